namespace CodeRules.Analysis;

/// <summary>Beam-columns against their closed forms, with k = sqrt(P/EI).</summary>
public class SecondOrderTests
{
    private const double L = 5;
    private const double EI = 4e6;
    private const double EA = 1e10;
    private const double Euler = Math.PI * Math.PI * EI / (L * L);

    private static readonly Node _pin = new(0, 0) { AlongX = Restraint.Held, AlongZ = Restraint.Held };
    private static readonly Node _clamp = _pin with { Rotation = Restraint.Held };

    [Theory]
    [InlineData(0.3, false)]
    [InlineData(0.9, false)]
    [InlineData(0.9, true)]
    public void A_strut_under_a_uniform_load_bows(double share, bool hinged)
    {
        const double q = 2e3;
        var P = share * Euler;
        var k = Math.Sqrt(P / EI);
        var model = Strut(hinged);

        var curves = Solve(new LoadCase(model).AddNodal(1, Direction.X, -P).AddDistributed(0, Heading.Z, -q, -q))!.Along(0);

        var M = q / (k * k) * (1 / Math.Cos(k * L / 2) - 1);
        AssertClose(M, curves.M.Greatest.Value);
        AssertClose((M - q * L * L / 8) / P, -curves.DeflectionFromChord.Least.Value);
        AssertClose(q * L / 2, curves.V.Start);
        AssertClose(-P, curves.N.At(1));
    }

    [Theory]
    [InlineData(2.5)]
    [InlineData(1.3)]
    public void A_point_load_may_stand_on_a_cut_or_between_two(double a)
    {
        const double F = 10e3;
        var P = 0.6 * Euler;
        var k = Math.Sqrt(P / EI);

        var curves = Solve(new LoadCase(Strut(false)).AddNodal(1, Direction.X, -P).AddPoint(0, Heading.Z, a, -F))!.Along(0);

        AssertClose(F * Math.Sin(k * a) * Math.Sin(k * (L - a)) / (k * Math.Sin(k * L)), curves.M.At(a));
        AssertClose(F, curves.V.Before(a) - curves.V.At(a));
    }

    [Fact]
    public void Tension_straightens_a_tie()
    {
        const double q = 2e3;
        var k = Math.Sqrt(2 * Euler / EI);
        var loads = new LoadCase(Strut(false)).AddNodal(1, Direction.X, 2 * Euler)
            .AddPartial(0, Heading.Z, new(0, -q), new(1.1, -q))
            .AddPartial(0, Heading.Z, new(1.1, -q), new(L, -q));

        AssertClose(q / (k * k) * (1 - 1 / Math.Cosh(k * L / 2)), Solve(loads)!.Along(0).M.Greatest.Value);
    }

    [Fact]
    public void A_cantilever_sways()
    {
        const double H = 3e3;
        var P = 0.2 * Euler;
        var k = Math.Sqrt(P / EI);
        var model = new FrameModel([_clamp, new(0, L)], [Member.Beam(0, 1, EA, EI)]);

        var solution = Solve(new LoadCase(model).AddNodal(1, Direction.Z, -P).AddNodal(1, Direction.X, H))!;

        AssertClose(H * Math.Tan(k * L) / k, solution.Reaction(0, Direction.Rotation));
        AssertClose(H * (Math.Tan(k * L) - k * L) / (P * k), solution.Displacement(1, Direction.X));
        AssertClose(-H, solution.Reaction(0, Direction.X));
        AssertClose(-P, solution.MeanAxialForce(0));
    }

    [Fact]
    public void A_leaning_bar_pushes_on_what_holds_it()
    {
        const double Spring = 1e5;
        var model = new FrameModel([_pin, new(0, L) { AlongX = Restraint.Spring(Spring) }], [Member.Bar(0, 1, EA)]);

        var solution = Solve(new LoadCase(model).AddNodal(1, Direction.Z, -Spring * L / 2).AddNodal(1, Direction.X, 1e3))!;

        AssertClose(2 * 1e3 / Spring, solution.Displacement(1, Direction.X));
        AssertClose(1e3, solution.Reaction(0, Direction.X));
    }

    [Theory]
    [InlineData(0.9998, true)]
    [InlineData(1.0002, false)]
    public void The_critical_load_of_a_clamped_strut_has_no_solution(double share, bool isStable)
    {
        Node[] nodes = [_clamp, new(L, 0) { AlongZ = Restraint.Held, Rotation = Restraint.Held }];
        var model = new FrameModel(nodes, [Member.Beam(0, 1, EA, EI)]);

        Assert.Equal(isStable, Solve(new LoadCase(model).AddNodal(1, Direction.X, -4 * share * Euler)) is not null);
    }

    [Fact]
    public void Its_solutions_cannot_be_combined()
    {
        var solution = Solve(new LoadCase(Strut(false)).AddNodal(1, Direction.X, -1e3))!;

        Assert.Throws<ArgumentException>(() => Solution.Combine((1, solution)));
    }

    private static FrameModel Strut(bool hinged) => new(
        [_pin, new(L, 0) { AlongZ = Restraint.Held }],
        [Member.Beam(0, 1, EA, EI) with { HingeAtStart = hinged, HingeAtEnd = hinged }]);

    private static Solution? Solve(LoadCase loads) => new SecondOrderSolver(FrameSolver.Factorise(loads.Model)).Solve(loads);

    private static void AssertClose(double expected, double actual) => Assert.Equal(expected, actual, 1e-3 * Math.Abs(expected));
}
