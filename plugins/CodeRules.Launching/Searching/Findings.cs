namespace CodeRules.Launching;

/// <summary>The extremes in a stretch of the beam over all positions.</summary>
internal sealed record Envelope(Peak GreatestMoment, Peak LeastMoment, Peak GreatestShear)
{
    public static Envelope Of(Travel travel, Stretch stretch)
    {
        var sampled = travel.Samples.Select(stage => stage.ForcesIn(stretch)).ToArray();
        var hogging = Greatest(forces => -forces.LeastMoment);
        return new(
            Greatest(forces => forces.GreatestMoment),
            hogging with { Value = 0 - hogging.Value },
            Greatest(forces => forces.GreatestShear));

        Peak Greatest(Converter<Forces, double> part) =>
            travel.Greatest(stage => part(stage.ForcesIn(stretch)), Array.ConvertAll(sampled, part))
                .GetValueOrDefault();
    }
}

internal sealed record SegmentFindings(Segment Segment, Envelope Forces, Governing Governing);

internal sealed record SupportFindings(Support Support, Peak GreatestReaction, Peak LeastReaction, Peak LeastMoment)
{
    /// <summary>Null if only the nose reaches the support.</summary>
    public required Governing? Governing { get; init; }

    /// <summary>Null unless the tip arrives during the launching.</summary>
    public required double? TipLift { get; init; }
}

/// <summary>All that the search finds. The supports are those that come under the beam.</summary>
internal sealed record Findings(
    Bridge Bridge, IReadOnlyList<SegmentFindings> Segments, IReadOnlyList<SupportFindings> Supports, Peak TipDepth)
{
    /// <summary>The method that the log names for each of these values.</summary>
    public const string Method = "search";

    /// <summary>The segment with the greatest utilisation.</summary>
    public SegmentFindings Worst => Segments.OrderByDescending(one => one.Governing.Utilisation).First();

    public static Findings Of(Calc calc, Travel travel, RunSearch search)
    {
        var bridge = travel.Bridge;
        var total = bridge.Segments.Count + bridge.Supports.Count;
        var segments = new List<SegmentFindings>();
        var supports = new List<SupportFindings>();
        foreach (var segment in bridge.Segments)
        {
            segments.Add(new(segment, Envelope.Of(travel, segment), search.In(segment)));
            calc.ReportProgress("segments and supports", segments.Count, total);
        }

        foreach (var support in bridge.Supports.Where(support => travel.Samples.Any(stage => stage.IsOver(support))))
        {
            supports.Add(At(travel, search, support));
            calc.ReportProgress("segments and supports", segments.Count + support.Index + 1, total);
        }

        return new(bridge, segments, supports, travel.Greatest(stage => 0 - stage.TipHeight).GetValueOrDefault());
    }

    private static SupportFindings At(Travel travel, RunSearch search, Support support)
    {
        var greatest = travel.Greatest(stage => stage.IsOver(support) ? stage.Reaction(support) : Travel.Absent);
        var least = travel.Least(stage => stage.IsOver(support) ? stage.CharacteristicReaction(support) : null);
        var moment = travel.Least(stage => stage.IsOver(support) ? stage.Moment(stage.PlaceOver(support)) : null);
        return new(support, greatest.GetValueOrDefault(), least.GetValueOrDefault(), moment.GetValueOrDefault())
        {
            Governing = search.Over(support),
            TipLift = TipLift(travel, support),
        };
    }

    private static double? TipLift(Travel travel, Support support)
    {
        var bridge = travel.Bridge;
        var arrival = bridge.PositionOf(bridge.Beam.Length, support);
        return arrival > bridge.Start + Bridge.Same && arrival <= bridge.End + Bridge.Same
            ? support.Level - travel.At(Math.Max(bridge.Start, arrival - Positions.Beside)).TipHeight
            : null;
    }
}
