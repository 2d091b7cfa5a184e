using static CodeRules.Analysis.Models;

namespace CodeRules.Analysis;

public class RefusalTests
{
    [Fact]
    public void A_beam_on_rollers_slides()
    {
        var failure = Assert.Throws<AnalysisException>(() => FrameSolver.Factorise(Chain(Roller(0), Roller(L))));

        var mechanism = failure.Mechanism!;
        Assert.Equal([new(0, Direction.X), new(1, Direction.X)], mechanism.Freedoms);
        Near(mechanism.Movement(0, Direction.X), mechanism.Movement(1, Direction.X));
    }

    [Fact]
    public void A_moment_spins_a_hinge()
    {
        var model = new FrameModel([Pinned(0), Roller(L)], [Member.Bar(0, 1, EA)]);
        var solver = FrameSolver.Factorise(model);
        var loads = new LoadCase(model).AddNodal(1, Direction.Rotation, Q);

        var failure = Assert.Throws<AnalysisException>(() => solver.Solve(loads));

        Assert.Equal([new(1, Direction.Rotation)], failure.Mechanism!.Freedoms);
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void A_load_that_is_no_number_gives_no_solution(double size)
    {
        var loads = new LoadCase(Chain(Fixed(0), new(L, 0))).AddNodal(1, Direction.Z, size);

        Assert.Null(Assert.Throws<AnalysisException>(() => Solve(loads)).Mechanism);
    }

    [Theory]
    [InlineData(0, EI, "has no length")]
    [InlineData(2, EI, "a node that the model lacks")]
    [InlineData(1, -EI, "has a negative stiffness")]
    public void An_impossible_member_is_named(int end, double bending, string message)
    {
        Member[] members = [Member.Beam(0, end, EA, bending)];

        var failure = Assert.Throws<ArgumentException>(() => new FrameModel([Fixed(0), Roller(L)], members));

        Assert.Contains(message, failure.Message);
    }

    [Fact]
    public void A_bar_takes_no_load_between_its_nodes()
    {
        var model = new FrameModel([Pinned(0), Roller(L)], [Member.Bar(0, 1, EA)]);

        Assert.Throws<ArgumentException>(() => Down(model, 0));
    }
}
