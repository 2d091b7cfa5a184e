using UnitsNet;

namespace CodeRules.Launching;

/// <summary>
/// What the check of the girder needs at one section. With a bearing length there is a reaction. The numbers are whole
/// N and N*m, so that a run which repeats is known as the same.
/// </summary>
internal readonly record struct Loading(
    int Segment, EndPost EndPost, double? BearingLength, double F, double V, double M)
{
    public GirderInput ToInput(Bridge bridge) => bridge.Segments[Segment].Input with
    {
        EndPost = EndPost,
        BendingMoment = Torque.FromNewtonMeters(M),
        ShearForce = Force.FromNewtons(V),
        BearingLength = BearingLength is { } length ? Length.FromMeters(length) : null,
        TransverseForce = BearingLength is null ? null : Force.FromNewtons(F),
    };
}

/// <summary>
/// One section at one position. Its <c>Site</c> is the index of the support under it, or one of the constants.
/// </summary>
internal sealed record SectionRun(double Position, double Place, int Site, Loading Loading)
{
    public const int FrontEnd = -1;
    public const int RearEnd = -2;
    public const int ZeroShear = -3;

    public bool IsOverSupport => Site >= 0;

    /// <summary>The index of the farthest support whose reaction counts too, if the run is of a group.</summary>
    public int? Partner { get; init; }

    /// <summary>The runs for each segment that the support's bearing loads.</summary>
    public static IEnumerable<SectionRun> Over(Bridge bridge, Stage stage, Support support) => stage.IsOver(support)
        ? bridge.Touched(support, stage.PlaceOver(support)).SelectMany(segment => On(bridge, stage, segment, support))
        : [];

    /// <summary>The runs over each bearing that loads the segment, at its ends, and where its moment peaks.</summary>
    public static IEnumerable<SectionRun> In(Bridge bridge, Stage stage, Segment segment, double longestBearing)
    {
        var loaded = segment.Loaded;
        foreach (var support in stage.Under(loaded, longestBearing / 2))
        {
            var outside = Math.Max(loaded.Rear - stage.PlaceOver(support), stage.PlaceOver(support) - loaded.Front);
            if (outside <= (support.BearingLength / 2) + Bridge.Same)
            {
                foreach (var run in On(bridge, stage, segment, support))
                {
                    yield return run;
                }
            }
        }

        yield return At(bridge, stage, segment, segment.Front, FrontEnd, null, 0);
        yield return At(bridge, stage, segment, segment.Rear, RearEnd, null, 0);
        foreach (var place in stage.ZeroShears(segment))
        {
            yield return At(bridge, stage, segment, place, ZeroShear, null, 0);
        }
    }

    /// <summary>
    /// The bearing alone, and each group that it ends and that is shorter than a panel. A group acts as one force,
    /// whose length is the distance of its outer centres (EN 1993-1-5, 6.3(2)).
    /// </summary>
    private static IEnumerable<SectionRun> On(Bridge bridge, Stage stage, Segment segment, Support support)
    {
        var place = stage.PlaceOver(support);
        var alone = At(bridge, stage, segment, place, support.Index, support.BearingLength, stage.Reaction(support));
        yield return alone;

        for (var direction = -1; direction <= 1; direction += 2)
        {
            var group = alone.Loading;
            for (var i = support.Index + direction; i >= 0 && i < bridge.Supports.Count; i += direction)
            {
                var other = bridge.Supports[i];
                var distance = Math.Abs(other.X - support.X);
                if (distance >= segment.PanelLength - Bridge.Same || !stage.IsOver(other))
                {
                    break;
                }

                group = Joined(group, stage, other) with { BearingLength = distance };
                yield return alone with { Loading = group, Partner = i };
            }
        }
    }

    /// <summary>A group has the sum of its reactions, and the greatest shear and moment over any of them.</summary>
    private static Loading Joined(Loading group, Stage stage, Support other)
    {
        var place = stage.PlaceOver(other);
        var moment = Math.Round(stage.Moment(place));
        return group with
        {
            F = group.F + Math.Round(stage.Reaction(other)),
            V = Math.Max(group.V, Math.Round(stage.Shear(place))),
            M = Math.Abs(moment) > Math.Abs(group.M) ? moment : group.M,
        };
    }

    private static SectionRun At(
        Bridge bridge, Stage stage, Segment segment, double place, int site, double? bearingLength, double reaction)
    {
        var loading = new Loading(
            segment.Row, bridge.EndPostAt(segment, place), bearingLength,
            Math.Round(reaction), Math.Round(stage.Shear(place)), Math.Round(stage.Moment(place)));
        return new(stage.Position, place, site, loading);
    }
}
