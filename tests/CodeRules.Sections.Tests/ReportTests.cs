using CodeRules.Cases;
using CodeRules.Log;
using CodeRules.Reports;
using static CodeRules.Sections.ReferenceTests;

namespace CodeRules.Sections;

public class ReportTests
{
    [Theory]
    [InlineData("sections/properties")]
    public Task The_example_keeps_its_report(string check)
    {
        var calculation = Suite.Engine.Run(CaseFile.ExampleOf(Suite.Engine.Find(check, out _)!));

        Assert.Equal(Status.Computed, calculation.Status);
        return Verify(calculation.ToText()).UseFileName(check.Split('/')[1]);
    }

    [Fact]
    public void Every_case_that_is_worked_out_is_drawn() => Assert.All(
        Suite.Ids.Select(Suite.Run).Where(calculation => calculation.Status is not (Status.Invalid or Status.OutsideRange)),
        calculation => Assert.NotEmpty(calculation.Entries.OfType<FigureEntry>()));
}
