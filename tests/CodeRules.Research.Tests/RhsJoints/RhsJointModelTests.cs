using CodeRules.Cases;
using CodeRules.Log;
using CodeRules.Reports;
using UnitsNet;

namespace CodeRules.Research;

public class RhsJointModelTests
{
    private const string Id = "research/rhs-joint-ty";

    private static readonly Engine _engine = RhsReferenceTests.Suite.Engine;

    [Fact]
    public Task The_example_passes_and_keeps_its_report()
    {
        var calculation = _engine.Run(CaseFile.ExampleOf(_engine.Find(Id, out _)!));

        Assert.Equal(Status.Pass, calculation.Status);
        return Verify(calculation.ToText()).UseFileName("rhs-joint-ty");
    }

    [Fact]
    public void Every_valid_case_is_drawn() => Assert.All(
        RhsReferenceTests.Suite.Cases.Select(_engine.Run).Where(calculation => calculation.Status != Status.Invalid),
        calculation => Assert.Single(calculation.Entries.OfType<FigureEntry>()));

    [Theory]
    [InlineData("combined", "b_0 h_0 t_0 f_y0 b_1 h_1 t_1 theta_1 f_y1")]
    [InlineData("weld-aware", "b_0 h_0 t_0 f_y0 b_1 h_1 t_1 theta_1 f_y1 a_w1")]
    [InlineData("deformation-limit", "b_0 curve")]
    public void Each_method_asks_for_its_own_inputs(string method, string missing) =>
        Assert.Equal(missing.Split(' '), _engine.Run(new Case(Id, [new("method", method)])).Errors.Select(error => error.Input));

    [Theory]
    [InlineData("SHS 100x5", "b_1")]
    [InlineData("CHS 48.3x4", "brace_shape")]
    public void The_members_are_validated_where_they_are_needed(string brace, string input)
    {
        Given[] inputs = [new("method", "combined"), new("chord", "SHS 80x3"), new("brace_1", brace), new("grade", "S235"), new("theta_1", "90 deg")];

        Assert.Equal(input, Assert.Single(_engine.Run(new Case(Id, inputs)).Errors).Input);
    }

    [Fact]
    public void A_long_curve_logs_only_the_points_that_count()
    {
        var curve = Enumerable.Range(1, 5000).Select(i => new LoadPoint { Deformation = Length.FromMillimeters(i / 700.0), Force = Force.FromNewtons(10 * i) });

        var calculation = _engine.Run(new RhsJointModelInput
        {
            Method = RhsJointMethod.DeformationLimit, Members = new() { Chord = new() { Width = Length.FromMillimeters(100) } }, Curve = [.. curve],
        });

        Assert.Equal(21, calculation.Result.Resistance!.Value.Kilonewtons, 9);
        Assert.Equal(7, calculation.Result.ServiceLoad!.Value.Kilonewtons, 9);
        Assert.InRange(calculation.Values.Count(), 1, 40);
    }
}
