namespace CodeRules.Analysis;

/// <summary>Small frames, and a comparison for exact results.</summary>
internal static class Models
{
    public const double EA = 9.6e8, EI = 1.2e7, L = 6, Q = 1e4;

    public static Node Roller(double x, double z = 0) => new(x, z) { AlongZ = Restraint.Held };

    public static Node Pinned(double x, double z = 0) => Roller(x, z) with { AlongX = Restraint.Held };

    public static Node Fixed(double x, double z = 0) => Pinned(x, z) with { Rotation = Restraint.Held };

    public static Member Beam(int start, int end) => Member.Beam(start, end, EA, EI);

    /// <summary>A beam from each node to the next.</summary>
    public static FrameModel Chain(params Node[] nodes) =>
        new(nodes, Enumerable.Range(1, nodes.Length - 1).Select(i => Beam(i - 1, i)));

    public static LoadCase Down(FrameModel model, int member) =>
        new LoadCase(model).AddDistributed(member, Heading.Z, -Q, -Q);

    public static Solution Solve(LoadCase loads) => FrameSolver.Factorise(loads.Model).Solve(loads);

    /// <summary>Nine digits agree, and a zero is exact.</summary>
    public static void Near(double expected, double actual) =>
        Assert.Equal(expected, actual, 1e-9 * Math.Abs(expected));
}
