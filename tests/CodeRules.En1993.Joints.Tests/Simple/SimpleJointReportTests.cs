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
        Assert.True(calculation.IsComplete);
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

    [Fact]
    public void A_force_in_service_on_a_pin_that_is_not_replaceable_leaves_the_result_incomplete()
    {
        var calculation = Run("pin", "d: 50 mm, d_0: 52 mm, bolt_class: 8.8, grade: S355, t_a: 18 mm, t_b: 30 mm, "
            + "gap: 2 mm, lug_type: none, F_Ed: 600 kN, F_Ed_ser: 90000 kN");

        Assert.False(calculation.IsComplete);
        Assert.Equal(["F_Ed_ser"], Assert.Single(calculation.NotChecked).Given);
    }

    [Theory]
    [InlineData("fillet-weld", "L: 700 mm, F_L_Ed: 50 kN", "longer than 150 a", true)]
    [InlineData("fillet-weld", "L: 700 mm, F_L_Ed: 50 kN, L_j: 700 mm", "longer than 150 a", false)]
    [InlineData("fillet-weld", "L: 600 mm, F_L_Ed: 50 kN", "longer than 150 a", false)]
    [InlineData("fillet-weld", "L: 200 mm, M_Ed: 1 kN*m", "allow for its eccentricity", true)]
    [InlineData("fillet-weld", "L: 200 mm, F_T_Ed: 9 kN, hollow: true", "allow for its eccentricity", false)]
    [InlineData("fillet-weld", "L: 200 mm, F_T_Ed: 9 kN, n: 2", "allow for its eccentricity", false)]
    [InlineData("bolted-lap-joint", "bolt_class: 8.8", "hardened washers", true)]
    [InlineData("bolted-lap-joint", "bolt_class: 5.6", "hardened washers", false)]
    [InlineData("bolted-lap-joint", "bolt_class: 8.8, n_s: 2", "hardened washers", false)]
    public void What_the_inputs_cannot_tell_is_warned_of(string check, string inputs, string warning, bool isExpected)
    {
        var common = check == "fillet-weld" ? "a: 4 mm" : "bolt: M20, t: 10 mm, e_1: 40 mm, e_2: 40 mm";

        var calculation = Run(check, $"grade: S355, {common}, {inputs}");

        Assert.NotEqual(Status.Invalid, calculation.Status);
        Assert.Equal(isExpected, calculation.Messages.Any(message => message.Text.Contains(warning)));
    }

    private static Calculation Run(string check, string inputs) =>
        _engine.Run(CaseFile.Parse($"check: en1993-1-8/{check}\ninputs: {{{inputs}}}").Cases[0]);
}
