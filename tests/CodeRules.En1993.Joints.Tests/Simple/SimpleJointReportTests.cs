using CodeRules.Cases;
using CodeRules.Log;
using CodeRules.Reports;

namespace CodeRules.En1993.Joints;

public class SimpleJointReportTests
{
    private static readonly Engine _engine = SimpleJointReferenceTests.Suite.Engine;

    [Theory]
    [InlineData("bolted-lap-joint")]
    [InlineData("pin")]
    [InlineData("fillet-weld")]
    public Task The_example_passes_and_keeps_its_report(string check)
    {
        var calculation = _engine.Run(CaseFile.ExampleOf(_engine.Find("en1993-1-8/" + check, out _)!));

        Assert.Equal(Status.Pass, calculation.Status);
        return Verify(calculation.ToText()).UseFileName(check);
    }

    [Fact]
    public void Every_valid_case_is_drawn() => Assert.All(
        SimpleJointReferenceTests.Suite.Cases.Select(_engine.Run).Where(calculation => calculation.Status != Status.Invalid),
        calculation => Assert.Single(calculation.Entries.OfType<FigureEntry>()));

    [Theory]
    [InlineData("lj-005", "bolt-group gross-section net-section block-tearing")]
    [InlineData("pn-002", "shear bearing bending shear-bending")]
    [InlineData("fw-004", "weld normal-stress")]
    public void Without_an_action_each_verification_is_listed_as_left_out(string id, string expected) =>
        Assert.Equal(expected.Split(' '), SimpleJointReferenceTests.Suite.Run(id).NotChecked.Select(entry => entry.Id));
}
