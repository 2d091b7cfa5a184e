using UnitsNet;
using static CodeRules.Statics.Frames;

namespace CodeRules.Statics;

/// <summary>The sums of the loads, which are worked out apart from the solver, against its reactions.</summary>
public class MemberLoadTests
{
    private static readonly Engine _engine = ReferenceTests.Suite.Engine;

    private static readonly MemberLoad _trapezoid = Down(Beam("1", "2"), 4) with
    {
        IntensityAtEnd = ForcePerLength.FromKilonewtonsPerMeter(9),
    };

    public static TheoryData<LoadDirection> Directions => [.. Enum.GetValues<LoadDirection>()];

    [Theory, MemberData(nameof(Directions))]
    public void The_reactions_balance_partial_loads(LoadDirection direction)
    {
        var load = _trapezoid with { Direction = direction };

        AssertBalanced(
            load with { From = Length.FromMeters(1), To = Length.FromMeters(3.5) },
            load with { From = Length.FromMeters(2) },
            load with { To = Length.FromMeters(5 + 1e-12), IntensityAtEnd = null });
    }

    [Theory]
    [InlineData(LoadDirection.Z)]
    [InlineData(LoadDirection.X)]
    [InlineData(LoadDirection.Normal)]
    [InlineData(LoadDirection.Axial)]
    public void The_reactions_balance_a_force(LoadDirection direction) => AssertBalanced(new MemberLoad
    {
        Member = "1-2",
        Force = Force.FromKilonewtons(12),
        Place = Length.FromMeters(2),
        Direction = direction,
    });

    [Fact]
    public void A_post_held_at_both_ends_has_tension_and_compression()
    {
        var post = _engine.Evaluate(new PlaneFrameInput
        {
            Nodes = [Node("A", 0, 0, Support.Pinned), Node("B", 0, 8, Support.Pinned)],
            Members = [Beam("B", "A")],
            MemberLoads = [Down(Beam("B", "A"), 25)],
        }).Result.Members["B-A"];

        Assert.Equal(-100, post.MinimumAxialForce.Kilonewtons, 1e-9);
        Assert.Equal(100, post.MaximumAxialForce.Kilonewtons, 1e-9);
    }

    private static void AssertBalanced(params MemberLoad[] loads)
    {
        var calculation = _engine.Run(new PlaneFrameInput
        {
            Nodes = [Node("1", 7, 2, Support.Fixed), Node("2", 3, 5, Support.Pinned)],
            Members = [Beam("1", "2")],
            MemberLoads = loads,
        });

        Assert.Equal(Status.Computed, calculation.Status);
        Assert.NotEqual(0, calculation.Find("M_loads")!.Value.SI);
        Assert.All(["sum_F_x", "sum_F_z", "sum_M"], name => Assert.Equal(0, calculation.Find(name)!.Value.SI, 1e-6));
    }
}
