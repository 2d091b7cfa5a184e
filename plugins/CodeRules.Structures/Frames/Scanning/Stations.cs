using CodeRules.Analysis;

namespace CodeRules.Structures;

/// <summary>The places at which a member of a frame is verified.</summary>
internal static class Stations
{
    private const int Tenths = 10;
    private const double SamePlace = 1e-9;

    /// <summary>
    /// The ends, the tenth points, both sides of a point load, the ends of a partial load, and each extreme of M.
    /// </summary>
    /// <param name="curves">The member's forces.</param>
    /// <param name="L">Its length.</param>
    /// <param name="added">Moments at its ends whose straight diagram is added.</param>
    public static Station[] Of(MemberCurves curves, double L, EndMoments added)
    {
        if (added == default && curves.N.IsConstant && curves.M.IsConstant)
        {
            // All the stations are alike, as in a bar, so its ends stand for them.
            var start = new Station(0) { N = curves.N.Start, V_z = curves.V.Start, M_y = curves.M.Start };
            return [start, start with { x = L }];
        }

        var M = added == default ? curves.M : curves.M.PlusLine(added.Start, added.End);
        var V_added = (added.End - added.Start) / L;
        var keyPoints = M.KeyPoints;
        var stations = new List<Station>(Tenths + keyPoints.Count);
        var tenth = 1;
        var last = double.NegativeInfinity;
        foreach (var (x, _) in keyPoints)
        {
            for (; tenth * L / Tenths < x - SamePlace * L; tenth++)
            {
                Add(tenth * L / Tenths);
            }

            Add(x);
        }

        return [.. stations];

        void Add(double x)
        {
            if (x <= last + SamePlace * L)
            {
                return;
            }

            last = x;
            var before = new Station(x) { N = curves.N.Before(x), V_z = curves.V.Before(x) + V_added, M_y = M.At(x) };
            var after = before with { N = curves.N.At(x), V_z = curves.V.At(x) + V_added };
            stations.Add(before);
            if (after != before)
            {
                stations.Add(after);
            }
        }
    }
}

/// <summary>Moments at the two ends of a member, in N·m.</summary>
internal readonly record struct EndMoments(double Start, double End)
{
    public EndMoments Reversed() => new(-Start, -End);
}
