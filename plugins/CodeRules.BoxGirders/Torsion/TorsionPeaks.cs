namespace CodeRules.BoxGirders;

/// <summary>The greatest absolute values at the stations, and the values at the two ends, in SI units.</summary>
internal sealed class TorsionPeaks
{
    public TorsionPeaks(TorsionConstants k, TorsionStations stations)
    {
        var p = k.Flow is { } flow ? Array.ConvertAll(flow.p, value => value.SI) : new double[Flows.Length];
        var bredt = 1 / (2 * k.Walls.A_0.SI);
        Left = stations.All().First();
        foreach (var at in stations.All())
        {
            (Torque, WarpingTorque) = (Greater(Torque, at.T), Greater(WarpingTorque, at.T_w));
            (Bimoment, Twist, Right) = (Greater(Bimoment, at.B), Greater(Twist, at.Theta), at);
            for (var i = 0; i < p.Length; i++)
            {
                Flows[i] = Greater(Flows[i], at.T * bredt + at.T_w * p[i]);
            }
        }

        static double Greater(double greatest, double value) => Math.Max(greatest, Math.Abs(value));
    }

    public Twisted Left { get; }
    public Twisted Right { get; }
    public double Torque { get; }
    public double WarpingTorque { get; }
    public double Bimoment { get; }
    public double Twist { get; }

    /// <summary>The shear flows at the <see cref="WarpingFlow.Places"/>.</summary>
    public double[] Flows { get; } = new double[WarpingFlow.Places.Length];
}
