using static CodeRules.Analysis.Models;

namespace CodeRules.Analysis;

public class CombinationTests
{
    private readonly FrameModel _twoSpans = Chain(Pinned(0), Roller(L), Roller(2 * L));

    [Fact]
    public void A_sum_has_its_own_extremes_and_not_the_sum_of_those_of_its_terms()
    {
        var solver = FrameSolver.Factorise(_twoSpans);
        var left = solver.Solve(Down(_twoSpans, 0));
        var right = solver.Solve(Down(_twoSpans, 1));

        var both = Solution.Combine((1.5, left), (1.5, right));

        Near(49 * Q * L * L / 512, left.Along(0).M.Greatest.Value);
        Near(1.5 * 9 * Q * L * L / 128, both.Along(0).M.Greatest.Value);
        Near(3 * L / 8, both.Along(0).M.Greatest.X);
        Near(1.5 * 1.25 * Q * L, both.Reaction(1, Direction.Z));
        Near(1.5 * Q * L * L * L / (48 * EI), both.Displacement(2, Direction.Rotation));
    }

    [Fact]
    public void Terms_that_cancel_leave_no_round_off()
    {
        var left = Solve(Down(_twoSpans, 0));

        var nothing = Solution.Combine((0.1, left), (0.2, left), (-0.3, left));

        Assert.Equal(0, nothing.Along(0).M.Peak.Value);
        Assert.Equal(0, nothing.Along(0).Deflection.Peak.Value);
        Assert.Equal(0, nothing.Reaction(1, Direction.Z));
    }

    [Fact]
    public void A_solution_keeps_the_loads_that_it_was_solved_for()
    {
        var loads = Down(_twoSpans, 0);
        var solution = Solve(loads);

        loads.AddDistributed(0, Heading.Z, Q, Q);

        Near(49 * Q * L * L / 512, solution.Along(0).M.Greatest.Value);
    }

    [Fact]
    public void Threads_share_a_solver()
    {
        var solver = FrameSolver.Factorise(_twoSpans);

        Parallel.For(1, 200, i =>
        {
            var solution = solver.Solve(new LoadCase(_twoSpans).AddDistributed(0, Heading.Z, -i, -i));
            Near(-i * L * L / 16, solution.Along(0).M.End);
        });
    }

    [Fact]
    public void Models_are_not_mixed()
    {
        var other = Down(Chain(Pinned(0), Roller(L), Roller(3 * L)), 0);

        Assert.Throws<ArgumentException>(() => FrameSolver.Factorise(_twoSpans).Solve(other));
        Assert.Throws<ArgumentException>(() => Solution.Combine((1, Solve(other)), (1, Solve(Down(_twoSpans, 0)))));
        Assert.Throws<ArgumentException>(() => Solution.Combine());
    }
}
