using CodeRules.Cases;
using CodeRules.Log;
using CodeRules.Reports;
using static CodeRules.BoxGirders.Boxes;

namespace CodeRules.BoxGirders;

public class ReportTests
{
    // The steps of the spacing repeat those of distortion.
    [Theory]
    [InlineData("distortion", ReportDepth.Normal)]
    [InlineData("cross-frame", ReportDepth.Normal)]
    [InlineData("warping-torsion", ReportDepth.Normal)]
    [InlineData("cross-frame-spacing", ReportDepth.Summary)]
    [InlineData("bridge", ReportDepth.Normal)]
    public Task The_example_passes_and_keeps_its_report(string check, ReportDepth depth)
    {
        var calculation = Rules.Run(CaseFile.ExampleOf(Rules.Find("box-girder/" + check, out _)!));

        Assert.Equal(Status.Pass, calculation.Status);
        Assert.True(calculation.IsComplete);
        return Verify(calculation.ToText(new() { Depth = depth })).UseFileName(check);
    }

    [Fact]
    public Task The_load_model_keeps_its_report() =>
        Verify(Rules.Run(CaseFile.ExampleOf(Rules.Find("en1991-2/load-model-1", out _)!)).ToText())
            .UseFileName("load-model-1");

    [Fact]
    public void Every_case_that_is_worked_out_is_drawn() => Assert.All(
        ReferenceTests.Without("bridge.json").Cases.Select(Rules.Run)
            .Where(calculation => calculation.Status is not (Status.Invalid or Status.OutsideRange)),
        calculation => Assert.NotEmpty(calculation.Entries.OfType<FigureEntry>()));
}
