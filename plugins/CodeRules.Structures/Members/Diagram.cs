namespace CodeRules.Structures;

/// <summary>The greatest compression and moment of the members that buckle together with one, as magnitudes.</summary>
internal readonly record struct RunForces(double N_c, double M_y);

/// <summary>
/// The forces along one member under one combination, without round-off, and the shapes of its moments.
/// </summary>
internal sealed record Diagram(
    string Combination, Station[] Stations, Coverage Coverage, MomentFit Major, MomentFit Minor)
{
    /// <summary>
    /// Stations that stand for peaks between the real ones. They count for the forces, not for the shapes.
    /// </summary>
    public Station[] HiddenPeaks { get; init; } = [];

    /// <summary>Set if the member buckles as one of a run, whose forces then count in place of its own.</summary>
    public RunForces? Run { get; init; }

    /// <summary>The greatest compression, as a magnitude; 0 if there is none.</summary>
    public double N_c => Run?.N_c ?? Math.Max(Compression(Stations), Compression(HiddenPeaks));

    /// <summary>Whether there is anything to buckle under.</summary>
    public bool CanBuckle => N_c > 0 || Peak(Axis.Y) > 0 || Peak(Axis.Z) > 0;

    /// <summary>Where the magnitude of M_y is greatest.</summary>
    public double PlaceOfPeak() => Stations.Concat(HiddenPeaks).FirstGreatest(station => Math.Abs(station.M_y)).x;

    /// <summary>The greatest magnitude of a moment.</summary>
    public double Peak(Axis axis)
    {
        if (axis == Axis.Y && Run is { } run)
        {
            return run.M_y;
        }

        var peak = axis == Axis.Y ? Major.M_peak : Minor.M_peak;
        foreach (var station in HiddenPeaks)
        {
            peak = Math.Max(peak, Math.Abs(station.Moment(axis)));
        }

        return peak;
    }

    private static double Compression(Station[] stations)
    {
        var greatest = 0.0;
        foreach (var station in stations)
        {
            greatest = Math.Max(greatest, -station.N);
        }

        return greatest;
    }
}
