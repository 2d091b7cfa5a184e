using static CodeRules.Analysis.Models;

namespace CodeRules.Analysis;

public class ClosedFormTests
{
    [Fact]
    public void A_simple_span_under_a_uniform_load()
    {
        var solution = Solve(Down(Chain(Pinned(0), Roller(L)), 0));
        var beam = solution.Along(0);

        Near(Q * L / 2, solution.Reaction(1, Direction.Z));
        Near(-Q * L * L * L / (24 * EI), solution.Displacement(0, Direction.Rotation));
        Near(Q * L * L / 8, beam.M.Greatest.Value);
        Near(L / 2, beam.M.Greatest.X);
        Near(Q * 1.7 * (L - 1.7) / 2, beam.M.At(1.7));
        Near(Q * (L / 2 - 1.7), beam.V.At(1.7));
        Near(-5 * Q * Math.Pow(L, 4) / (384 * EI), beam.Deflection.Peak.Value);
        Assert.Equal(new(0, 0), beam.M.Least);
        Assert.Equal(0, beam.N.Peak.Value);
    }

    [Fact]
    public void A_triangular_load_has_its_peak_at_the_length_over_root_three()
    {
        var loads = new LoadCase(Chain(Pinned(0), Roller(L))).AddDistributed(0, Heading.Z, 0, -Q);

        var peak = Solve(loads).Along(0).M.Peak;

        Near(L / Math.Sqrt(3), peak.X);
        Near(Q * L * L / (9 * Math.Sqrt(3)), peak.Value);
    }

    [Fact]
    public void A_hinge_makes_a_clamped_beam_a_propped_cantilever()
    {
        var model = new FrameModel([Fixed(0), Fixed(L)], [Beam(0, 1) with { HingeAtEnd = true }]);

        var moment = Solve(Down(model, 0)).Along(0).M;

        Near(-Q * L * L / 8, moment.Start);
        Near(9 * Q * L * L / 128, moment.Greatest.Value);
        Near(5 * L / 8, moment.Greatest.X);
        Assert.Equal(0, moment.End);
    }

    [Fact]
    public void A_cantilever_on_a_spring_bends_and_turns()
    {
        const double K = 3e6;
        var model = Chain(Pinned(0) with { Rotation = Restraint.Spring(K) }, new(0, L));

        var solution = Solve(new LoadCase(model).AddNodal(1, Direction.X, Q));

        Near(Q * L * L * L / (3 * EI) + Q * L * L / K, solution.Displacement(1, Direction.X));
        Near(Q * L, solution.Reaction(0, Direction.Rotation));
        Near(Q * L * L * L / (9 * Math.Sqrt(3) * EI), solution.Along(0).DeflectionFromChord.Peak.Value);
    }

    [Fact]
    public void Two_bars_share_a_load_and_their_node_has_no_rotation()
    {
        var model = new FrameModel([Pinned(0), new(4, 3), Pinned(8)], [Member.Bar(0, 1, EA), Member.Bar(1, 2, EA)]);

        var solution = Solve(new LoadCase(model).AddNodal(1, Direction.Z, -Q));

        Near(-Q / (2 * 0.6), solution.Along(1).N.Peak.Value);
        Near(-Q * 5 / (2 * 0.36 * EA), solution.Displacement(1, Direction.Z));
        Assert.True(solution.Along(1).N.IsConstant);
        Assert.False(model.HasRotation(1));
    }

    [Fact]
    public void A_column_under_its_weight_has_half_of_it_as_its_mean_force()
    {
        var solution = Solve(Down(Chain(Fixed(0), new(0, L)), 0));

        Near(-Q * L, solution.Along(0).N.Start);
        Near(-Q * L / 2, solution.MeanAxialForce(0));
    }

    [Theory]
    [InlineData(Heading.Z, 0, 5)]
    [InlineData(Heading.X, 5, 0)]
    [InlineData(Heading.ZProjected, 0, 4)]
    [InlineData(Heading.XProjected, 3, 0)]
    [InlineData(Heading.Normal, -3, -4)]
    [InlineData(Heading.Axial, -4, 3)]
    public void A_heading_gives_its_resultant(Heading heading, double alongX, double alongZ)
    {
        var solution = Solve(new LoadCase(Chain(Fixed(0), new(-4, 3))).AddDistributed(0, heading, Q, Q));

        Near(-Q * alongX, solution.Reaction(0, Direction.X));
        Near(-Q * alongZ, solution.Reaction(0, Direction.Z));
    }
}
