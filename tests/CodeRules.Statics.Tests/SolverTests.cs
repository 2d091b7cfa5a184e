using UnitsNet;
using static CodeRules.Statics.Frames;

namespace CodeRules.Statics;

/// <summary>Large and ill-conditioned frames against closed forms.</summary>
public class SolverTests
{
    private static readonly Engine _engine = ReferenceTests.Suite.Engine;

    [Theory]
    [InlineData(Support.Fixed, Support.Free, "N5000", 1.0 / 8, 1.0 / 2)]
    [InlineData(Support.Free, Support.Fixed, "N0", 1.0 / 8, 1.0 / 2)]
    [InlineData(Support.Pinned, Support.RollerX, "N2500", 5.0 / 384, 1.0 / 8)]
    [InlineData(Support.Fixed, Support.Fixed, "N2500", 1.0 / 384, 1.0 / 12)]
    public void A_beam_in_5000_pieces_keeps_its_closed_form(Support start, Support end, string node, double deflection, double moment)
    {
        var result = _engine.Evaluate(Chain(5000, start, end)).Result;

        Assert.Equal(1, -result.Nodes[node].VerticalDisplacement.Meters / (deflection * 1e3 * 1e4 / EI), 1e-6);
        Assert.Equal(1, result.GreatestMoment!.Value.NewtonMeters / (moment * 1e3 * 1e2), 1e-6);
    }

    [Fact]
    public void A_long_truss_has_the_chord_force_of_a_beam()
    {
        var result = _engine.Evaluate(Truss(1250)).Result;

        Assert.Equal(1, -result.Members["N1249-N1251"].AxialForce.Kilonewtons / (5 * 2500.0 * 2500 / 8 / 1.5), 1e-9);
        Assert.Null(result.GreatestMoment);
    }

    [Theory]
    [InlineData("N0-N1")]
    [InlineData("N600-N601")]
    [InlineData("N1249-N1251")]
    [InlineData("N2000-N2002")]
    public void A_long_truss_without_one_bar_is_a_mechanism_even_unloaded(string bar)
    {
        var truss = Truss(1250);

        var outcome = _engine.Evaluate(truss with { Members = [.. truss.Members.Where(member => member.Id != bar)], NodalLoads = null });

        Assert.Contains("mechanism: free movement u_z.", Assert.Single(outcome.Messages).Text);
    }

    [Fact]
    public void The_numbering_changes_no_result()
    {
        var (one, other) = (_engine.Evaluate(Building(6, 9, seed: 1)).Result, _engine.Evaluate(Building(6, 9, seed: 2)).Result);

        Assert.All(one.Members, member =>
            Assert.Equal(member.Value.Bending!.MomentAtEnd.NewtonMeters, other.Members[member.Key].Bending!.MomentAtEnd.NewtonMeters, 1e-6));
        Assert.Equal(6 * 9 * 6 * 20, one.Nodes.Values.Sum(node => node.VerticalReaction?.Kilonewtons ?? 0), 1e-6);
    }

    [Fact]
    public void A_nearly_rigid_link_is_no_mechanism_and_has_its_exact_force()
    {
        FrameMember[] members = [Beam("A", "B"), Beam("B", "C") with { ElasticModulus = Pressure.FromMegapascals(2.1e14) }];

        var result = _engine.Evaluate(new PlaneFrameInput
        {
            Nodes = [Node("A", 0, 0, Support.Fixed), Node("B", 0, 4), Node("C", 2, 4)], Members = members, MemberLoads = [Down(members[1], 10)],
        }).Result;

        Assert.Equal(-20, result.Members["B-C"].Bending!.MomentAtStart.KilonewtonMeters, 1e-8);
        Assert.Equal(-20e3 * 4 / EI, result.Nodes["B"].Rotation!.Value.Radians, 1e-10);
    }

    [Fact]
    public void Stiffnesses_beyond_the_arithmetic_are_refused()
    {
        FrameMember[] members = [Beam("A", "B"), Beam("B", "C") with { ElasticModulus = Pressure.FromMegapascals(1e30) }];

        var outcome = _engine.Evaluate(new PlaneFrameInput
        {
            Nodes = [Node("A", 0, 0, Support.Fixed), Node("B", 0, 4), Node("C", 2, 5)], Members = members, MemberLoads = [Down(members[1], 10)],
        });

        Assert.Contains("too unlike", Assert.Single(outcome.Messages, message => message.Severity == Severity.Error).Text);
    }

    [Fact]
    public void Bars_out_of_line_by_round_off_are_a_mechanism()
    {
        var outcome = _engine.Evaluate(new PlaneFrameInput
        {
            Nodes = [Node("A", 0, 0.3, Support.Pinned), Node("B", 2, 0.1 + 0.2), Node("C", 4, 0.3, Support.Pinned)],
            Members = [Beam("A", "B") with { Type = MemberType.Bar }, Beam("B", "C") with { Type = MemberType.Bar }],
        });

        Assert.Contains("free movement u_z.B.", Assert.Single(outcome.Messages).Text);
    }
}
