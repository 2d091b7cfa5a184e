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

    /// <summary>A run for each segment that the support's bearing touches.</summary>
    public static IEnumerable<SectionRun> Over(Bridge bridge, Stage stage, Support support) => stage.IsOver(support)
        ? bridge.Touched(support, stage.PlaceOver(support)).Select(segment => On(bridge, stage, segment, support))
        : [];

    /// <summary>The runs over each bearing that touches the segment, at its ends, and where its moment peaks.</summary>
    public static IEnumerable<SectionRun> In(Bridge bridge, Stage stage, Segment segment, double longestBearing)
    {
        foreach (var support in stage.Under(segment, longestBearing / 2))
        {
            var outside = Math.Max(segment.Rear - stage.PlaceOver(support), stage.PlaceOver(support) - segment.Front);
            if (outside <= (support.BearingLength / 2) + Bridge.Same)
            {
                yield return On(bridge, stage, segment, support);
            }
        }

        yield return At(bridge, stage, segment, segment.Front, FrontEnd, null, 0);
        yield return At(bridge, stage, segment, segment.Rear, RearEnd, null, 0);
        foreach (var place in stage.ZeroShears(segment))
        {
            yield return At(bridge, stage, segment, place, ZeroShear, null, 0);
        }
    }

    private static SectionRun On(Bridge bridge, Stage stage, Segment segment, Support support)
    {
        var place = stage.PlaceOver(support);
        return At(bridge, stage, segment, place, support.Index, support.BearingLength, stage.Reaction(support));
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
