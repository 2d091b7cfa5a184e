using CodeRules.En1993.Joints;
using UnitsNet;

namespace CodeRules.Research;

public class ModelsAtNodeTests
{
    private static readonly TrussMember _chord = new()
    {
        Id = "A", IsChord = true, Direction = Angle.Zero, Length = Length.FromMeters(2),
        Section = "SHS 80x3", Grade = "S235",
    };

    private static readonly TrussMember _post = _chord with
    {
        Id = "V",
        IsChord = false,
        Direction = Angle.FromDegrees(90),
        Section = "SHS 50x4",
        AxialForce = Force.FromKilonewtons(-10),
        WeldThroat = Length.FromMillimeters(4),
    };

    [Fact]
    public void A_model_stands_beside_the_standard_for_the_joint_of_a_node()
    {
        var model = RhsJointModelInput.Of(JointOf(_post), RhsJointMethod.WeldAware)!;

        var result = RhsReferenceTests.Suite.Engine.Evaluate(model).Result;

        Assert.Equal(Face(50.0 / 80), result.StandardResistance!.Value.Newtons, 5);
        Assert.Equal(Face((50 + 8 * Math.Sqrt(2)) / 74), result.Resistance!.Value.Newtons, 5);

        static double Face(double beta) => 235 * 9 / (1 - beta) * (2 * beta + 4 * Math.Sqrt(1 - beta));
    }

    [Fact]
    public void A_model_that_does_not_apply_gives_no_input()
    {
        var bent = JointOf(_post with { Moment = Torque.FromNewtonMeters(99) });
        var buttWelded = JointOf(_post with { WeldThroat = null });

        Assert.NotNull(RhsJointModelInput.Of(buttWelded, RhsJointMethod.Combined));
        Assert.Null(RhsJointModelInput.Of(buttWelded, RhsJointMethod.WeldAware));
        Assert.Null(RhsJointModelInput.Of(JointOf(_post), RhsJointMethod.DeformationLimit));
        Assert.Null(RhsJointModelInput.Of(JointOf(_post with { Section = "CHS 48.3x4" }), RhsJointMethod.Combined));
        Assert.Null(RhsJointModelInput.Of(bent, RhsJointMethod.Combined));
    }

    private static RhsJointTyInput JointOf(TrussMember brace)
    {
        var other = _chord with { Id = "B", Direction = Angle.FromDegrees(180) };
        var node = new TrussNodeInput { Members = [_chord, other, brace] };
        return Assert.Single(Engine.With<En1993Part18>().Evaluate(node).Result.TyJoints);
    }
}
