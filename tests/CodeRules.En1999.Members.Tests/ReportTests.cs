using CodeRules.Cases;
using CodeRules.Log;
using CodeRules.Reports;
using static CodeRules.En1999.Members.ReferenceTests;

namespace CodeRules.En1999.Members;

public class ReportTests
{
    [Theory]
    [InlineData("en1999-1-1/axial-member")]
    public Task The_example_keeps_its_report(string check)
    {
        var calculation = Suite.Engine.Run(CaseFile.ExampleOf(Suite.Engine.Find(check, out _)!));

        Assert.Equal(Status.Pass, calculation.Status);
        return Verify(calculation.ToText()).UseFileName(check.Split('/')[1]);
    }

    [Fact]
    public void Every_case_that_is_worked_out_is_drawn() => Assert.All(
        Suite.Ids.Select(Suite.Run).Where(calculation => calculation.Status is not (Status.Invalid or Status.OutsideRange)),
        calculation => Assert.NotEmpty(calculation.Entries.OfType<FigureEntry>()));
}
