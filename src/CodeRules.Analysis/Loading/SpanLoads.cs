namespace CodeRules.Analysis;

/// <summary>The loads between the ends of one member, and what they do to a simple span of length L.</summary>
/// <param name="Start">The intensity at the member's start.</param>
/// <param name="End">That at its end. It is linear in between.</param>
internal readonly record struct SpanLoads(Local Start, Local End)
{
    public SpanLoads Plus(double factor, SpanLoads other) =>
        new(Start + factor * other.Start, End + factor * other.End);

    /// <summary>The shares that the two ends take.</summary>
    public (Local Start, Local End) Shares(double L) => (L / 6 * (2 * Start + End), L / 6 * (Start + 2 * End));

    /// <summary>The end moments that keep both ends from turning.</summary>
    public Basic ClampedEndForces(double L)
    {
        var M_start = -L * L * (3 * Start.Across + 2 * End.Across) / 60;
        var M_end = L * L * (2 * Start.Across + 3 * End.Across) / 60;
        return new(0, M_start, M_end);
    }

    /// <summary>The axial force that has a given mean.</summary>
    public Curve AxialForce(double L, double mean, double noise)
    {
        var N_start = mean + Shares(L).Start.Along;
        return new(new(N_start, -Start.Along * L, -(End.Along - Start.Along) * L / 2), L, noise);
    }

    /// <summary>The moment that has given end values.</summary>
    public Curve Moment(double L, double start, double end, double noise)
    {
        var load = new Curve(new(Start.Across, End.Across - Start.Across), L, 0);
        return load.IntegratedTwice(1, start, end, noise);
    }
}
