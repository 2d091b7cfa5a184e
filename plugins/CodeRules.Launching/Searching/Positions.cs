namespace CodeRules.Launching;

/// <summary>The positions that are sampled: every one at which a result can jump, and enough between them.</summary>
internal static class Positions
{
    /// <summary>How far to each side of a jump the beam is looked at.</summary>
    public const double Beside = 1e-4;

    private const double LongestStep = 0.5;

    public static List<double> Of(Bridge bridge)
    {
        var events = OfSupportChanges(bridge).Concat(OfSectionChanges(bridge))
            .Where(position => position > bridge.Start && position < bridge.End)
            .OrderBy(position => position)
            .Append(bridge.End);
        List<double> positions = [bridge.Start];
        foreach (var next in events)
        {
            var last = positions[positions.Count - 1];
            if (next - last > Bridge.Same / 2)
            {
                var steps = (int)Math.Ceiling((next - last) / LongestStep);
                positions.AddRange(
                    Enumerable.Range(1, steps - 1).Select(step => last + ((next - last) * step / steps)));
                positions.Add(next);
            }
        }

        return positions;
    }

    /// <summary>Where the tip lands or the tail leaves, all forces jump. So both sides are looked at.</summary>
    public static IEnumerable<double> OfSupportChanges(Bridge bridge) =>
        from support in bridge.Supports
        from end in (double[])[0, bridge.Beam.Length]
        from side in (double[])[-Beside, 0, Beside]
        select bridge.PositionOf(end, support) + side;

    /// <summary>
    /// Where a bearing or its edge meets another section or another end post. The forces go on smoothly there, and at
    /// the very position the worse of both sides counts, so the sides need no look of their own.
    /// </summary>
    private static IEnumerable<double> OfSectionChanges(Bridge bridge) =>
        from support in bridge.Supports
        from segment in bridge.Segments
        from place in Changes(bridge, segment, support.BearingLength / 2)
        select bridge.PositionOf(place, support);

    private static IEnumerable<double> Changes(Bridge bridge, Segment segment, double reach)
    {
        var from = segment.Loaded.Rear - reach;
        var to = segment.Loaded.Front + reach;
        double[] posts = [segment.PanelLength, bridge.GirderLength - segment.PanelLength];
        return posts.Take(bridge.Nose is null ? 2 : 1)
            .Where(place => place >= from && place <= to)
            .Concat([from, segment.Front, to]);
    }
}
