namespace CodeRules.Analysis;

/// <summary>A load on a stretch of a member.</summary>
/// <param name="From">Where it starts, from the start of the member.</param>
/// <param name="To">Where it ends.</param>
/// <param name="Start">Its intensity where it starts.</param>
/// <param name="End">That where it ends. It is linear in between.</param>
internal readonly record struct PartialLoad(double From, double To, Local Start, Local End)
{
    private static readonly (double Place, double Weight)[] _gaussPoints =
    [
        (0.5 - Math.Sqrt(0.15), 5.0 / 18),
        (0.5, 8.0 / 18),
        (0.5 + Math.Sqrt(0.15), 5.0 / 18),
    ];

    public PartialLoad Times(double factor) => new(From, To, factor * Start, factor * End);

    public Local At(double x)
    {
        var u = (x - From) / (To - From);
        return Start + u * (End - Start);
    }

    /// <summary>
    /// Three forces that do the same to the member's ends. This is exact: the load times an influence line is of the
    /// fourth degree at most, and Gauss's rule with three points holds to the fifth.
    /// </summary>
    public IEnumerable<PointLoad> EquivalentForces()
    {
        foreach (var (place, weight) in _gaussPoints)
        {
            var x = From + place * (To - From);
            yield return new(x, weight * (To - From) * At(x));
        }
    }
}
