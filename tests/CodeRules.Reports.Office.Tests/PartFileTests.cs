using static CodeRules.Nesting.NestRules;

namespace CodeRules.Reports.Office.Tests;

public class PartFileTests
{
    private static readonly Calculation _incomplete = Bay("80 kN", new Given("V_Ed", "5 kN"));
    private static readonly Calculation _tooShort = Bay("77 kN", new Given("L", "0.5 m"));

    [Theory]
    [InlineData(OfficeFormat.Docx), InlineData(OfficeFormat.Xlsx)]
    public void Files_with_parts_and_gaps_are_valid(OfficeFormat format) =>
        Files.Validate(format, Files.Write(format, new() { Depth = ReportDepth.Full }, Bay(), _incomplete, _tooShort));

    [Fact]
    public void A_workbook_names_the_gap_and_says_that_the_parts_are_constants()
    {
        var sheets = Grid.Read(Files.Write(OfficeFormat.Xlsx, null, _incomplete, Bay()));

        Assert.Equal(["INCOMPLETE", "V_Ed", "PASS"], [sheets[0]["C3"], sheets[0]["H3"], sheets[0]["C4"]]);
        Assert.DoesNotContain("PASS", sheets[1].Cells["B3"].Formula);
        Assert.StartsWith("Given and not verified: V_Ed.", (string)sheets[1]["D3"]);
        Assert.StartsWith("The values of the parts are constants", (string)sheets[2]["D5"]);
    }

    [Needs(NeedsAttribute.LibreOffice)]
    public async Task A_sheet_with_parts_gives_its_verdict_and_voids_it_after_any_change()
    {
        const string Governing = "rig/B/tension (combination snow, x = 1.5 m, stage lifting)";
        var trials = new Trials(new());
        Array.ForEach(
            [Bay(), Bay("130 kN"), _incomplete, _tooShort, Bay("80 kN", new Given("L", "11 m"))], trials.Unchanged);
        trials.Shows(Bay(), null, sheet => Assert.Equal("governed by " + Governing, sheet["D4"]));
        trials.Shows(
            _tooShort, null, sheet => Assert.Equal("requirement not met: rig/A/long (combination wind)", sheet["D4"]));
        trials.Objects(Bay(), "F_Ed", 150.0, "is changed, and the parts do not follow it");
        trials.Objects(Bay("130 kN"), Governing, 0.5, "is overwritten");
        await trials.Run();
    }
}
