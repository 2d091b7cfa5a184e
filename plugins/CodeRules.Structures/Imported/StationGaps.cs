namespace CodeRules.Structures;

/// <summary>Finds where the stations of a member cannot show its greatest forces.</summary>
internal static class StationGaps
{
    private const double WidestStep = 0.3;
    private const double NoticeableMoment = 0.05;

    /// <summary>Looks at forces that are free of round-off.</summary>
    public static void Find(MemberScan scan, SteelKind steel, ForceBounds bounds)
    {
        var isShort = MomentFit.CoverageOf(bounds.Least, scan.Member.L) == Coverage.Short;
        if (isShort && (Array.Exists(bounds.Least, Bends) || Array.Exists(bounds.Greatest, Bends)))
        {
            scan.AddGap("stations", "The stations start or stop far from an end: export the forces at both ends too");
        }

        if (LacksShear(bounds, Axis.Y, steel.M_y_yield) || LacksShear(bounds, Axis.Z, steel.M_z_yield))
        {
            scan.AddGap("shear", "A moment varies while its shear is 0, which may hide a peak: give the shears too");
        }
    }

    /// <summary>A load case cannot be interpolated over a long interval in which a load acts.</summary>
    public static void FindCoarseCases(MemberScan scan, SteelKind steel, IReadOnlyList<GivenDiagram> cases)
    {
        var places = StationMaths.PlacesOf(cases.Select(diagram => diagram.Stations));
        foreach (var stations in cases.Select(diagram => diagram.Stations))
        {
            for (var i = 1; i < stations.Length; i++)
            {
                var a = stations[i - 1];
                var b = stations[i];
                var isLong = !Tolerance.AtMost(b.x - a.x, WidestStep * scan.Member.L);
                var isLoaded = steel.WithoutRoundOff(b.Plus(-1, a)) is not { V_y: 0, V_z: 0 };
                if (isLong && isLoaded && places.Any(x => Math.Min(x - a.x, b.x - x) > StationMaths.SamePlace))
                {
                    scan.AddGap("stations", "A load case has too few stations to be added to the others: export more");
                }
            }
        }
    }

    private static bool Bends(Station at) => at is not { V_y: 0, V_z: 0, M_y: 0, M_z: 0 };

    private static bool LacksShear(ForceBounds bounds, Axis axis, double M_yield)
    {
        var least = Extent.None;
        var greatest = Extent.None;
        for (var i = 0; i < bounds.Least.Length; i++)
        {
            if (bounds.Least[i].Shear(axis) != 0 || bounds.Greatest[i].Shear(axis) != 0)
            {
                return false;
            }

            least = least.With(bounds.Least[i].Moment(axis));
            greatest = greatest.With(bounds.Greatest[i].Moment(axis));
        }

        var variation = Math.Max(least.Greatest - least.Least, greatest.Greatest - greatest.Least);
        return variation > NoticeableMoment * M_yield;
    }
}
