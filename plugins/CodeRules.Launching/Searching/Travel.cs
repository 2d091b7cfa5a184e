namespace CodeRules.Launching;

/// <summary>The greatest value of something over a launching, and the position at which it occurs.</summary>
internal readonly record struct Peak(double Value, double Position);

/// <summary>All the stages of a launching, and the extremes over their continuous range.</summary>
internal sealed class Travel(Bridge bridge, CancellationToken cancellation)
{
    /// <summary>What a quantity gives at a stage where it does not exist.</summary>
    public const double Absent = double.NegativeInfinity;

    /// <summary>Halving ends at this distance.</summary>
    public const double Finest = 1e-3;

    // It also ends where a peak is this flat.
    private const double Flat = 1e-4;
    private const int PeaksRefined = 4;

    private readonly Dictionary<double, Stage> _between = [];

    public Bridge Bridge => bridge;

    public IReadOnlyList<Stage> Samples { get; private set; } = Positions.Of(bridge)
        .ConvertAll(position => new Stage(bridge, position));

    /// <summary>Adds samples at positions that have none.</summary>
    public void Sample(IEnumerable<double> positions)
    {
        cancellation.ThrowIfCancellationRequested();
        var added = positions.Except(Samples.Select(stage => stage.Position)).Select(At);
        Samples = [.. Samples.Concat(added).OrderBy(stage => stage.Position)];
    }

    public Stage At(double position)
    {
        if (!_between.TryGetValue(position, out var stage))
        {
            stage = new(bridge, position);
            _between[position] = stage;
        }

        return stage;
    }

    /// <summary>
    /// The first stage that is out of balance, if one is. Between two jumps, tipping only grows or falls.
    /// </summary>
    public Stage? FirstUnbalanced()
    {
        var first = Enumerable.Range(0, Samples.Count).Where(i => !Samples[i].IsBalanced).DefaultIfEmpty(-1).First();
        if (first <= 0)
        {
            return first == 0 ? Samples[0] : null;
        }

        var holds = Samples[first - 1];
        var tips = Samples[first];
        while (tips.Position - holds.Position > Finest)
        {
            var middle = At((holds.Position + tips.Position) / 2);
            holds = middle.IsBalanced ? middle : holds;
            tips = middle.IsBalanced ? tips : middle;
        }

        return tips;
    }

    /// <returns>Null if the quantity exists at no stage.</returns>
    public Peak? Greatest(Func<Stage, double> quantity) => Greatest(quantity, [.. Samples.Select(quantity)]);

    /// <summary>As the other, where the quantity's values at the samples are known.</summary>
    public Peak? Greatest(Func<Stage, double> quantity, double[] values)
    {
        cancellation.ThrowIfCancellationRequested();
        var tops = new List<int>();
        for (var i = 0; i < values.Length; i++)
        {
            var before = i == 0 ? Absent : values[i - 1];
            if (values[i] > before && (i == values.Length - 1 || values[i] >= values[i + 1]))
            {
                tops.Add(i);
            }
        }

        Peak? best = null;
        foreach (var top in tops.OrderByDescending(i => values[i]).Take(PeaksRefined))
        {
            var peak = Refine(top, values[top], quantity);
            best = best is { } known && known.Value >= peak.Value ? known : peak;
        }

        return best;
    }

    public Peak? Least(Func<Stage, double?> quantity) =>
        Greatest(stage => -quantity(stage) ?? Absent) is { } peak ? peak with { Value = 0 - peak.Value } : null;

    /// <summary>
    /// Climbs from a sample that is no lower than its neighbours to the peak between them, by halving.
    /// </summary>
    public Peak Refine(int sample, double value, Func<Stage, double> quantity)
    {
        var peak = new Peak(value, Samples[sample].Position);
        var before = Samples[Math.Max(0, sample - 1)].Position;
        var after = Samples[Math.Min(Samples.Count - 1, sample + 1)].Position;
        while (Math.Max(peak.Position - before, after - peak.Position) > Finest)
        {
            var left = Towards(before);
            var right = Towards(after);
            var margin = Flat * Math.Abs(peak.Value);
            var isFlat = Math.Abs(left.Value - peak.Value) <= margin && Math.Abs(right.Value - peak.Value) <= margin;
            if (left.Value > peak.Value && left.Value >= right.Value)
            {
                after = peak.Position;
                peak = left;
            }
            else if (right.Value > peak.Value)
            {
                before = peak.Position;
                peak = right;
            }
            else
            {
                before = left.Position;
                after = right.Position;
            }

            if (isFlat)
            {
                break;
            }
        }

        return peak;

        Peak Towards(double bound)
        {
            var middle = (peak.Position + bound) / 2;
            return Math.Abs(bound - peak.Position) <= Finest ? peak : new(quantity(At(middle)), middle);
        }
    }
}
