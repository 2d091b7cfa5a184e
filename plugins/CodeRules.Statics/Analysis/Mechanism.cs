namespace CodeRules.Statics;

/// <summary>A movement of a frame that strains nothing.</summary>
/// <param name="Movement">By unknown, to any scale.</param>
/// <param name="Unknowns">Those that move, the greatest first.</param>
internal sealed record Mechanism(double[] Movement, int[] Unknowns)
{
    private const double LeastPivot = 1e-10, LeastShare = 0.01;

    /// <summary>Finds one from the geometry alone, so that unlike stiffnesses cannot mislead; else a hinge that a moment would spin.</summary>
    public static Mechanism? Of(Frame frame) => FreeMovement(frame) is { } movement ? new(movement, Translations(movement)) : Spinning(frame);

    private static double[]? FreeMovement(Frame frame)
    {
        var springs = frame.Springs.Select((k, unknown) => k > 0 ? Math.Pow(Lever(frame, unknown), 2) : 0).ToArray();
        var stiffness = new Stiffness(frame, member => (1, member.Length * member.Length / 12), springs);
        if (stiffness.Matrix.Factorise(Floors(frame, stiffness.Matrix)) is { } loose)
        {
            return stiffness.Matrix.NullVector(loose);
        }

        // In a large frame round-off can lift a pivot that should be zero. Irregular loads on every unknown then find no balance.
        var probe = Enumerable.Range(1, frame.Unknowns).Select(i => (1 + Math.Sin((double)i * i)) * Lever(frame, i - 1)).ToArray();
        var response = stiffness.Solve(probe, new Basic[frame.Members.Length]);
        return response.IsBalanced || !response.Displacements.All(u => Math.Abs(u) <= double.MaxValue) ? null : response.Displacements;
    }

    private static double Lever(Frame frame, int unknown) => Frame.IsRotation(unknown) ? frame.MeanLength : 1;

    // Each member gives a translation a stiffness of 1 at most. Against that, bars in line are found whichever way the line runs.
    private static double[] Floors(Frame frame, SparseMatrix matrix) =>
        [.. Enumerable.Range(0, frame.Unknowns).Select(i => LeastPivot * Math.Max(matrix.Diagonal(i), Frame.IsRotation(i) ? 0 : 1))];

    private static int[] Translations(double[] movement)
    {
        var translations = Enumerable.Range(0, movement.Length).Where(unknown => !Frame.IsRotation(unknown)).ToArray();
        var greatest = translations.Max(unknown => Math.Abs(movement[unknown]));
        return [.. translations.Where(unknown => Share(unknown) > LeastShare).OrderByDescending(Share)];

        // Rounded, so that equal movements are named in the order of the input.
        double Share(int unknown) => Math.Round(Math.Abs(movement[unknown]) / greatest, 6);
    }

    private static Mechanism? Spinning(Frame frame)
    {
        var hinges = Enumerable.Range(0, frame.Unknowns).Where(unknown => !frame.Exists(unknown) && frame.NodalLoads[unknown] != 0).ToArray();
        return hinges.Length == 0 ? null : new(new double[frame.Unknowns], hinges);
    }
}
