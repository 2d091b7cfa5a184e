using CodeRules.Cases;
using CodeRules.Log;
using CodeRules.Reports;
using static CodeRules.Launching.ReferenceTests;

namespace CodeRules.Launching;

public class ReportTests
{
    [Fact]
    public Task The_example_keeps_its_report()
    {
        var calculation = Example();
        var report = calculation.ToText();

        Assert.Equal((Status.Pass, true), (calculation.Status, calculation.IsComplete));

        // The report of the part is that of the girder, which has a snapshot of its own.
        return Verify(report[..report.IndexOf("Part G", StringComparison.Ordinal)]).UseFileName("launching");
    }

    [Fact]
    public void Only_the_governing_segment_is_printed_in_full() => Assert.Equal(
        ["S1"], Suite.Run("launch-004").Parts.Where(part => !part.IsBrief).Select(part => part.Id));

    [Fact]
    public void The_research_models_are_marked_and_change_no_verdict()
    {
        var calculation = Example(new Given("research_models", "true"));
        var rows = calculation.Entries.OfType<TableEntry>().Single(table => table.Name == "research-models").Rows;

        Assert.Equal(Example().Utilisation, calculation.Utilisation);
        Assert.Equal("standard", rows[0][1].Word);
        Assert.All(rows.Skip(1), row => Assert.Equal("research", row[1].Word));

        // Bergfelt (1971): 0.045 E t_w^2.
        Assert.Equal(0.045 * 210000 * 12 * 12, rows.Single(row => row[0].Word == "bergfelt-1971")[3].SI, 1e-3);
    }

    [Theory]
    [InlineData("launch-b05", "at the position 20 m")]
    [InlineData("launch-011", "lifts off the support P3")]
    [InlineData("launch-008", "M_b_Rd")]
    [InlineData("launch-007", "F_Rd_nose")]
    public void A_message_says_what_is_wrong(string id, string text) =>
        Assert.Contains(Suite.Run(id).Messages, message => message.Text.Contains(text));

    private static Calculation Example(params Given[] more)
    {
        var example = CaseFile.ExampleOf(Suite.Engine.Find("structure/launching", out _)!);
        return Suite.Engine.Run(example with { Inputs = [.. example.Inputs, .. more] });
    }
}
