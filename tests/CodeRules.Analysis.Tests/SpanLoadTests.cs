using static CodeRules.Analysis.Models;

namespace CodeRules.Analysis;

/// <summary>Partial and point loads.</summary>
public class SpanLoadTests
{
    private const double F = 27e3;

    private readonly FrameModel _span = Chain(Pinned(0), Roller(L));

    [Fact]
    public void A_force_on_a_clamped_beam()
    {
        const double A = 2, B = L - A;

        var beam = Solve(new LoadCase(Chain(Fixed(0), Fixed(L))).AddPoint(0, Heading.Z, A, -F)).Along(0);

        Near(-F * A * B * B / (L * L), beam.M.Start);
        Near(-F * A * A * B / (L * L), beam.M.End);
        Near(2 * F * A * A * B * B / (L * L * L), beam.M.Greatest.Value);
        Near(F * B * B * (3 * A + B) / (L * L * L), beam.V.Before(A));
        Near(-F * A * A * (A + 3 * B) / (L * L * L), beam.V.At(A));
        Near(-2 * F * A * A * B * B * B / (3 * EI * Math.Pow(3 * B + A, 2)), beam.Deflection.Peak.Value);
        Assert.Equal([0, A, A, L], beam.V.KeyPoints.Select(point => point.X));
        Assert.Equal([0, A, L], beam.M.KeyPoints.Select(point => point.X));
    }

    [Fact]
    public void A_load_on_half_a_span()
    {
        var beam = Solve(new LoadCase(_span).AddPartial(0, Heading.Z, new(0, -Q), new(L / 2, -Q))).Along(0);

        Near(9 * Q * L * L / 128, beam.M.Greatest.Value);
        Near(3 * L / 8, beam.M.Greatest.X);
        Near(-5 * Q * Math.Pow(L, 4) / (768 * EI), beam.Deflection.At(L / 2));
    }

    [Fact]
    public void Forces_of_two_cases_combine_and_a_level_moment_peaks_at_its_first_place()
    {
        var left = Solve(new LoadCase(_span).AddPoint(0, Heading.Z, L / 3, -F / 2));
        var right = Solve(new LoadCase(_span).AddPoint(0, Heading.Z, 2 * L / 3, F));

        var beam = Solution.Combine((2, left), (-1, right)).Along(0);

        Near(F * L / 3, beam.M.Greatest.Value);
        Near(L / 3, beam.M.Greatest.X);
        Near(-23 * F * L * L * L / (648 * EI), beam.Deflection.Peak.Value);
        Assert.Equal(0, beam.V.At(L / 2));
    }

    [Fact]
    public void Opposite_forces_apart_by_round_off_cancel()
    {
        var loads = new LoadCase(_span).AddPoint(0, Heading.Z, 0.3, F).AddPoint(0, Heading.Z, 0.1 + 0.2, -F);

        Assert.Equal(0, Solve(loads).Along(0).V.Peak.Value);
    }

    [Fact]
    public void Forces_that_balance_each_other_leave_no_reaction()
    {
        var loads = new LoadCase(_span)
            .AddPoint(0, Heading.Z, 0.7, F)
            .AddPoint(0, Heading.Z, 1.8, -2 * F)
            .AddPoint(0, Heading.Z, 2.9, F);

        var solution = Solve(loads);

        Assert.Equal(0, solution.Reaction(0, Direction.Z));
        Near(1.1 * F, solution.Along(0).M.Peak.Value);
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(true, true)]
    public void The_results_are_those_of_the_member_cut_at_its_loads(bool hingeAtStart, bool hingeAtEnd)
    {
        double[] places = [0, 1, 2, 4.5, 5];
        Node[] nodes = [Fixed(0), .. places[1..^1].Select(x => new Node(-0.8 * x, 0.6 * x)), Fixed(-4, 3)];
        var first = Beam(0, 1) with { HingeAtStart = hingeAtStart };
        var last = Beam(3, 4) with { HingeAtEnd = hingeAtEnd };
        var cut = Solve(new LoadCase(new(nodes, [first, Beam(1, 2), Beam(2, 3), last]))
            .AddDistributed(1, Heading.ZProjected, -4e3, -2e3)
            .AddDistributed(2, Heading.ZProjected, -2e3, 3e3)
            .AddNodal(2, Direction.X, F));

        var whole = Solve(new LoadCase(new([nodes[0], nodes[4]], [first with { HingeAtEnd = hingeAtEnd }]))
            .AddPartial(0, Heading.ZProjected, new(1, -4e3), new(4.5, 3e3))
            .AddPoint(0, Heading.X, 2, F)).Along(0);

        for (var i = 0; i < 4; i++)
        {
            var piece = cut.Along(i);
            var x = places[i] + 0.3;
            Near(piece.N.At(0.3), whole.N.At(x));
            Near(piece.V.At(0.3), whole.V.At(x));
            Near(piece.M.At(0.3), whole.M.At(x));
            Near(piece.Deflection.At(0.3), whole.Deflection.At(x));
        }
    }

    [Fact]
    public void A_load_off_its_member_is_refused()
    {
        var loads = new LoadCase(_span);

        Assert.Throws<ArgumentException>(() => loads.AddPoint(0, Heading.Z, L, F));
        Assert.Throws<ArgumentException>(() => loads.AddPoint(0, Heading.ZProjected, 1, F));
        Assert.Throws<ArgumentException>(() => loads.AddPartial(0, Heading.Z, new(1, Q), new(L + 1, Q)));
        Assert.Throws<ArgumentException>(() => loads.AddPartial(0, Heading.Z, new(2, Q), new(2, Q)));
    }
}
