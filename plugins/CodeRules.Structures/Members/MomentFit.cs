namespace CodeRules.Structures;

/// <summary>The shapes of a moment diagram that the check of a member knows.</summary>
internal enum MomentShape
{
    None,
    Straight,
    Uniform,
    Point,
}

/// <summary>How well the stations describe a member.</summary>
internal enum Coverage
{
    Full,

    /// <summary>Two neighbours are so far apart that only a straight diagram can be told.</summary>
    Coarse,

    /// <summary>They start or stop far from an end.</summary>
    Short,

    /// <summary>They are bounds, which do not act together.</summary>
    Envelope,
}

/// <summary>The shape that the moments about one axis follow: a straight line, plus a parabola or a triangle.</summary>
internal readonly record struct MomentFit
{
    private const double Misfit = 0.02;
    private const double WidestStep = 0.3;

    public MomentShape Shape { get; private init; }

    /// <summary>The greatest magnitude at any station.</summary>
    public double M_peak { get; private init; }

    /// <summary>The greatest departure from the straight line between the ends, over <see cref="M_peak"/>.</summary>
    public double r { get; private init; }

    public double M_1 { get; private init; }

    public double M_2 { get; private init; }

    /// <summary>The height of the parabola or triangle.</summary>
    public double M_0 { get; private init; }

    /// <summary>The moment at mid-length.</summary>
    public double M_s => (M_1 + M_2) / 2 + M_0;

    /// <param name="stations">At least one, by rising x.</param>
    /// <param name="L">The member's length.</param>
    public static Coverage CoverageOf(Station[] stations, double L)
    {
        var reach = Math.Min(WidestStep * L, 1);
        if (!Tolerance.AtMost(Math.Max(stations[0].x, L - stations[stations.Length - 1].x), reach))
        {
            return Coverage.Short;
        }

        for (var i = 1; i < stations.Length; i++)
        {
            if (!Tolerance.AtMost(stations[i].x - stations[i - 1].x, WidestStep * L))
            {
                return Coverage.Coarse;
            }
        }

        return Coverage.Full;
    }

    public static MomentFit Of(Station[] stations, Axis axis, double L, Coverage coverage)
    {
        var line = new MomentFit { M_1 = stations[0].Moment(axis), M_2 = stations[stations.Length - 1].Moment(axis) };
        var M_peak = 0.0;
        var shear = Extent.None;
        var d_peak = 0.0;
        var u_peak = 0.0;
        foreach (var station in stations)
        {
            M_peak = Math.Max(M_peak, Math.Abs(station.Moment(axis)));
            shear = shear.With(station.Shear(axis));
            var u = PlaceOf(station, stations);
            var d = station.Moment(axis) - line.At(u);
            if (!Tolerance.AtMost(Math.Abs(d), Math.Abs(d_peak)))
            {
                d_peak = d;
                u_peak = u;
            }
        }

        line = line with { M_peak = M_peak, r = M_peak == 0 ? 0 : Math.Abs(d_peak) / M_peak };
        var hasNoLoad = shear.Greatest - shear.Least <= 4 * Misfit * M_peak / L;
        if (line.r <= Misfit && (coverage == Coverage.Full || (coverage == Coverage.Coarse && hasNoLoad)))
        {
            return (line with { Shape = MomentShape.Straight }).ScaledToPeak();
        }

        if (coverage != Coverage.Full)
        {
            return line;
        }

        return line.Fitted(MomentShape.Uniform, d_peak, u_peak, stations, axis)
            ?? line.Fitted(MomentShape.Point, d_peak, u_peak, stations, axis)
            ?? line;
    }

    /// <summary>u: 0 at the first station, and 1 at the last.</summary>
    private static double PlaceOf(in Station station, Station[] stations)
    {
        var span = stations[stations.Length - 1].x - stations[0].x;
        return span > 0 ? (station.x - stations[0].x) / span : 0;
    }

    /// <summary>The moment from the load between the ends, over that at mid-length.</summary>
    private static double g(MomentShape shape, double u) =>
        shape == MomentShape.Uniform ? 4 * u * (1 - u) : 1 - Math.Abs(1 - 2 * u);

    private double At(double u) => M_1 * (1 - u) + M_2 * u + M_0 * g(Shape, u);

    private MomentFit? Fitted(MomentShape shape, double d_peak, double u_peak, Station[] stations, Axis axis)
    {
        if (g(shape, u_peak) <= 0)
        {
            return null;
        }

        var fit = this with { Shape = shape, M_0 = d_peak / g(shape, u_peak) };
        foreach (var station in stations)
        {
            if (Math.Abs(station.Moment(axis) - fit.At(PlaceOf(station, stations))) > Misfit * M_peak)
            {
                return null;
            }
        }

        return fit.ScaledToPeak();
    }

    /// <summary>A shape that fits within its tolerance must still reach the greatest moment.</summary>
    private MomentFit ScaledToPeak()
    {
        var vertex = Shape == MomentShape.Uniform ? 0.5 + (M_2 - M_1) / (8 * M_0) : 0.5;
        var inside = At(Math.Max(0, Math.Min(1, vertex)));
        var greatest = Math.Max(Math.Max(Math.Abs(M_1), Math.Abs(M_2)), Math.Abs(inside));
        if (greatest >= M_peak)
        {
            return this;
        }

        var scale = M_peak / greatest;
        return this with { M_1 = scale * M_1, M_2 = scale * M_2, M_0 = scale * M_0 };
    }
}
