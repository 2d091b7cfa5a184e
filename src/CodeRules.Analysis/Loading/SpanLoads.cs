namespace CodeRules.Analysis;

/// <summary>The loads between the ends of one member, and what they do to those ends. L is its length.</summary>
/// <param name="Start">Of the loads over the whole length, the intensity at the start.</param>
/// <param name="End">That at the end. It is linear in between.</param>
/// <param name="Partial">The loads on a stretch.</param>
/// <param name="Points">The single forces.</param>
internal sealed record SpanLoads(Local Start, Local End, PartialLoad[] Partial, PointLoad[] Points)
{
    public static SpanLoads None { get; } = new(default, default, [], []);

    /// <summary>The partial and point loads, as forces that do the same to the ends.</summary>
    private PointLoad[] Forces =>
        Partial.Length == 0 ? Points : [.. Points, .. Partial.SelectMany(load => load.EquivalentForces())];

    /// <summary>No load on any of so many members.</summary>
    public static SpanLoads[] NoneOn(int members) => [.. Enumerable.Repeat(None, members)];

    public SpanLoads Plus(double factor, SpanLoads other)
    {
        if (factor == 0 || ReferenceEquals(other, None))
        {
            return this;
        }

        return new(
            Start + factor * other.Start,
            End + factor * other.End,
            other.Partial.Length == 0 ? Partial : [.. Partial, .. other.Partial.Select(load => load.Times(factor))],
            other.Points.Length == 0 ? Points : [.. Points, .. other.Points.Select(load => load.Times(factor))]);
    }

    /// <summary>The shares that the ends of a simple span take.</summary>
    public (Local Start, Local End) Shares(double L)
    {
        var start = L / 6 * (2 * Start + End);
        var end = L / 6 * (Start + 2 * End);
        foreach (var (x, force) in Forces)
        {
            start += (L - x) / L * force;
            end += x / L * force;
        }

        return (start, end);
    }

    /// <summary>The end moments that keep both ends from turning.</summary>
    public Basic ClampedEndForces(double L)
    {
        var M_start = -L * L * (3 * Start.Across + 2 * End.Across) / 60;
        var M_end = L * L * (2 * Start.Across + 3 * End.Across) / 60;
        foreach (var (a, force) in Forces)
        {
            var b = L - a;
            M_start -= force.Across * a * b * b / (L * L);
            M_end += force.Across * a * a * b / (L * L);
        }

        return new(0, M_start, M_end);
    }

    /// <summary>The size of the partial and point loads, which may balance each other and never reach a node.</summary>
    public double GreatestForce()
    {
        var greatest = 0.0;
        foreach (var (_, force) in Forces)
        {
            greatest = Math.Max(greatest, Math.Max(Math.Abs(force.Along), Math.Abs(force.Across)));
        }

        return greatest;
    }
}
