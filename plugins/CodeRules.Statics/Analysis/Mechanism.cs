namespace CodeRules.Statics;

/// <summary>A movement of a frame that strains nothing.</summary>
/// <param name="Movement">By unknown, to any scale.</param>
/// <param name="Unknowns">Those that move, the greatest first.</param>
internal sealed record Mechanism(double[] Movement, int[] Unknowns)
{
    private const double LeastPivot = 1e-10, SoundPivot = 1e-6, LeastShare = 0.01;

    /// <summary>Finds one, or a hinge that a moment would spin.</summary>
    /// <param name="frame">The frame.</param>
    /// <param name="actual">Its own stiffness, if that could be factorised. Where it is plainly sound, it saves a second factorisation.</param>
    public static Mechanism? Of(Frame frame, Stiffness? actual) =>
        !IsPlainlyStable(frame, actual) && FreeMovement(frame) is { } movement && Translations(movement) is [_, ..] moving
            ? new(movement, moving)
            : Spinning(frame);

    private static bool IsPlainlyStable(Frame frame, Stiffness? actual) =>
        actual is not null && !actual.Scales().Where((scale, unknown) => actual.Matrix.Diagonal(unknown) <= SoundPivot * scale).Any()
        && Probe(frame, actual).IsBalanced;

    // On the geometry alone, so that unlike stiffnesses cannot mislead.
    private static double[]? FreeMovement(Frame frame)
    {
        var springs = frame.Springs.Select((k, unknown) => k > 0 ? Math.Pow(Lever(frame, unknown), 2) : 0).ToArray();
        var stiffness = new Stiffness(frame, member => (1, member.Length * member.Length / 12), springs);
        if (stiffness.Matrix.Factorise(Array.ConvertAll(stiffness.Scales(), scale => LeastPivot * scale)) is { } loose)
        {
            return stiffness.Matrix.NullVector(loose);
        }

        var response = Probe(frame, stiffness);
        return response.IsBalanced ? null : response.Displacements;
    }

    // In a large frame round-off can lift a pivot that should be zero. Irregular loads on every unknown then find no balance.
    private static Response Probe(Frame frame, Stiffness stiffness) => stiffness.Solve(
        [.. Enumerable.Range(1, frame.Unknowns).Select(i => (1 + Math.Sin((double)i * i)) * Lever(frame, i - 1))], new Basic[frame.Members.Length]);

    private static double Lever(Frame frame, int unknown) => Frame.IsRotation(unknown) ? frame.MeanLength : 1;

    private static int[] Translations(double[] movement)
    {
        var translations = Enumerable.Range(0, movement.Length).Where(unknown => !Frame.IsRotation(unknown)).ToArray();
        var greatest = translations.Select(unknown => Math.Abs(movement[unknown])).Aggregate(Math.Max);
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
