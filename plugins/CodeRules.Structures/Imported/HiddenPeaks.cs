namespace CodeRules.Structures;

/// <summary>
/// The moment may peak between two stations. Under loads that act one way, it exceeds the greater of its neighbours
/// by at most the change of the shear times a quarter of their distance.
/// </summary>
internal static class HiddenPeaks
{
    /// <summary>Stations midway that stand for such peaks, for the moments that no shape fits.</summary>
    public static Station[] Of(ForceBounds bounds, Diagram diagram)
    {
        var peaks = new List<Station>();
        for (var i = 1; i < bounds.Least.Length; i++)
        {
            var dx = bounds.Least[i].x - bounds.Least[i - 1].x;
            var V_z = diagram.Major.Shape == MomentShape.None ? ChangeOfShear(bounds, i, Axis.Y) : 0;
            var V_y = diagram.Minor.Shape == MomentShape.None ? ChangeOfShear(bounds, i, Axis.Z) : 0;
            if (dx > StationMaths.SamePlace && (bounds.IsEnvelope || V_z > 0 || V_y > 0))
            {
                Station[] ends = [bounds.Greatest[i - 1], bounds.Least[i - 1], bounds.Greatest[i], bounds.Least[i]];
                var larger = ends.Aggregate(StationMaths.Larger);
                var peak = larger with
                {
                    x = larger.x + dx / 2,
                    M_y = Raised(larger.M_y, V_z * dx / 4),
                    M_z = Raised(larger.M_z, V_y * dx / 4),
                };
                peaks.Add(peak with { N = ends.Min(end => end.N) });
                peaks.Add(peak with { N = ends.Max(end => end.N) });
            }
        }

        return [.. peaks];
    }

    /// <summary>Up to a station from the one before; 0 where no peak can lie between them.</summary>
    private static double ChangeOfShear(ForceBounds bounds, int i, Axis axis)
    {
        var V_a = bounds.Least[i - 1].Shear(axis);
        var V_b = bounds.Least[i].Shear(axis);
        if (!bounds.IsEnvelope)
        {
            return V_a * V_b < 0 ? Math.Abs(V_a - V_b) : 0;
        }

        var ofGreatest = bounds.Greatest[i - 1].Shear(axis) - bounds.Greatest[i].Shear(axis);
        return Math.Max(Math.Abs(V_a - V_b), Math.Abs(ofGreatest));
    }

    private static double Raised(double moment, double excess) => moment < 0 ? moment - excess : moment + excess;
}
