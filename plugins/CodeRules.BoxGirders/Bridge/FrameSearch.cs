namespace CodeRules.BoxGirders;

/// <summary>The numbers of frames that a trial had in the spans, and what came of it.</summary>
internal sealed record FrameTrial(int[] Counts, string Outcome);

/// <summary>
/// Finds the least frames of the spans that have no given number. Each trial solves the whole bridge.
/// </summary>
internal sealed class FrameSearch(
    Girder girder, Combination loads, IReadOnlyList<Criterion> criteria, string[] ids, CancellationToken cancellation)
{
    public List<FrameTrial> Trials { get; } = [];

    /// <summary>Whether a span has too few frames.</summary>
    public bool IsShort(SpanEnvelope span) =>
        criteria.Any(criterion => criterion.SetsFrames && !Tolerance.AtMost(criterion.In(span)?.Value ?? 0, 1))
        || !Tolerance.AtMost(span.Greatest(cut => cut[Quantity.gamma_max]).Value, DistortionCriteria.GreatestAngle);

    /// <summary>The bridge with frames at these places, or null if it is too large to solve.</summary>
    public SpanEnvelope[]? Solve(IReadOnlyList<double[]> frames)
    {
        cancellation.ThrowIfCancellationRequested();
        return girder.Mesh(frames) is { } meshes
            ? [.. SpanModel.Solve(girder, meshes, loads).Select(span => new SpanEnvelope(span, cancellation))]
            : null;
    }

    /// <param name="given">Each span's number of frames, or null if it is to be found.</param>
    /// <param name="n_max">The most that a span may get.</param>
    /// <param name="s_max">The greatest spacing, which may be infinite.</param>
    public SpanEnvelope[]? Find(int?[] given, int n_max, double s_max)
    {
        int[] free = [.. Enumerable.Range(0, given.Length).Where(span => given[span] is null)];
        int[] start = [.. given.Select((count, span) => count ?? ForSpacing(span, n_max, s_max))];
        int[] counts = [.. start];
        while (true)
        {
            var bridge = Solve(counts);
            if (bridge is null || free.Length == 0)
            {
                return bridge;
            }

            int[] tooFew = [.. Enumerable.Range(0, bridge.Length).Where(span => IsShort(bridge[span]))];
            Record(counts, tooFew);
            var growing = tooFew.Where(span => given[span] is null && counts[span] < n_max).ToList();
            if (growing.Count == 0)
            {
                return tooFew.Length == 0 ? TakeOut(bridge, free, start, counts) : bridge;
            }

            growing.ForEach(span => counts[span]++);
        }
    }

    private int ForSpacing(int span, int n_max, double s_max)
    {
        var panels = Math.Ceiling(girder.LengthOf(span) / (s_max * (1 + SingleSpan.Resolution)));
        return (int)Math.Max(0, Math.Min(n_max, panels - 1));
    }

    private SpanEnvelope[]? Solve(int[] counts) =>
        Solve([.. counts.Select((count, span) => girder.EquallySpaced(span, count))]);

    /// <summary>A span may have got a frame only because its neighbour had too few at the time.</summary>
    private SpanEnvelope[] TakeOut(SpanEnvelope[] bridge, int[] free, int[] start, int[] counts)
    {
        foreach (var span in free)
        {
            while (counts[span] > start[span])
            {
                counts[span]--;
                if (Sufficient(counts, changed: span) is not { } lighter)
                {
                    counts[span]++;
                    break;
                }

                bridge = lighter;
            }
        }

        return bridge;
    }

    /// <summary>
    /// The bridge with these frames, unless a span is short. Those nearest the change are tried first.
    /// </summary>
    private SpanEnvelope[]? Sufficient(int[] counts, int changed)
    {
        if (Solve(counts) is not { } bridge)
        {
            return null;
        }

        var nearestFirst = Enumerable.Range(0, bridge.Length).OrderBy(span => Math.Abs(span - changed));
        int[] tooFew = [.. nearestFirst.Where(span => IsShort(bridge[span])).Take(1)];
        Record(counts, tooFew);
        return tooFew.Length == 0 ? bridge : null;
    }

    private void Record(int[] counts, int[] tooFew)
    {
        var names = string.Join(", ", tooFew.Select(span => ids[span]));
        var outcome = tooFew.Length == 0 ? "enough" : "too few in " + names;
        Trials.Add(new([.. counts], outcome));
    }
}
