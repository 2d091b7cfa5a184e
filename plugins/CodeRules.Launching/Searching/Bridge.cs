using CodeRules.Analysis;

namespace CodeRules.Launching;

/// <summary>A stretch of the beam, between two distances from its tail.</summary>
internal record Stretch(double Rear, double Front);

/// <summary>A segment, with the input that checks it under no action. <c>Row</c> counts from the front.</summary>
internal sealed record Segment(string Id, int Row, double Rear, double Front, GirderInput Input) : Stretch(Rear, Front)
{
    public double PanelLength => Input.Girder.PanelLength.GetValueOrDefault().Meters;

    /// <summary>
    /// Where a bearing loads this web: the segment itself, and each segment that is too short to fill a panel and may
    /// share one with it.
    /// </summary>
    public Stretch Loaded { get; init; } = new(Rear, Front);

    public Segment Among(IEnumerable<Segment> all)
    {
        var sharing = all.Where(other => other.MaySharePanelWith(this)).Append(this).ToList();
        return this with { Loaded = new(sharing.Min(one => one.Rear), sharing.Max(one => one.Front)) };
    }

    private bool MaySharePanelWith(Segment other)
    {
        var restOfPanel = PanelLength - (Front - Rear);
        var distance = Math.Max(other.Rear - Front, Rear - other.Front);
        return distance < restOfPanel - Bridge.Same;
    }
}

/// <summary>A support. <c>Index</c> counts in the order of x.</summary>
internal sealed record Support(string Id, int Index, double X, double BearingLength, double Level);

/// <summary>
/// A launching in plain numbers, in N and m. A <em>place</em> is a distance from the beam's tail. A <em>position</em>
/// is the x of the girder's front end.
/// </summary>
internal sealed record Bridge
{
    /// <summary>Places that are nearer to each other than this are the same.</summary>
    public const double Same = 1e-7;

    public required IReadOnlyList<Segment> Segments { get; init; }

    public required IReadOnlyList<Support> Supports { get; init; }

    public required Stretch? Nose { get; init; }

    public required RestingBeam Beam { get; init; }

    public required double Start { get; init; }

    public required double End { get; init; }

    /// <summary>The partial factor on the weights.</summary>
    public required double Factor { get; init; }

    public double GirderLength => Segments[0].Front;

    /// <summary>The position at which this place stands over the support.</summary>
    public double PositionOf(double place, Support support) => support.X + GirderLength - place;

    /// <summary>The place that stands over the support at this position.</summary>
    public double PlaceOver(Support support, double position) => support.X + GirderLength - position;

    /// <summary>The segments that a bearing loads, if it stands at this place.</summary>
    public IEnumerable<Segment> Touched(Support support, double place)
    {
        var reach = (support.BearingLength / 2) + Same;
        var first = Ordered.FirstWhere(Segments, segment => segment.Loaded.Rear <= place + reach);
        for (var i = first; i < Segments.Count && Segments[i].Loaded.Front >= place - reach; i++)
        {
            yield return Segments[i];
        }
    }

    /// <summary>
    /// The last panel at an end of the girder has no neighbour to anchor its tension field. A nose is one.
    /// </summary>
    public EndPost EndPostAt(Segment segment, double place)
    {
        var toEnd = Nose is null ? Math.Min(place, GirderLength - place) : place;
        return toEnd <= segment.PanelLength + Same ? EndPost.NonRigid : EndPost.Rigid;
    }
}

/// <summary>Searching by halving.</summary>
internal static class Ordered
{
    /// <summary>The index from which on all items meet the test, or their number.</summary>
    public static int FirstWhere<T>(IReadOnlyList<T> items, Func<T, bool> test)
    {
        var from = 0;
        var to = items.Count;
        while (from < to)
        {
            var middle = (from + to) / 2;
            if (test(items[middle]))
            {
                to = middle;
            }
            else
            {
                from = middle + 1;
            }
        }

        return from;
    }
}
