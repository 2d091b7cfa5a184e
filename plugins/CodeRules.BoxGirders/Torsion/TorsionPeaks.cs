namespace CodeRules.BoxGirders;

/// <summary>The stations at which the effects have their greatest magnitudes.</summary>
internal sealed record TorsionPeaks(Place Torque, Place WarpingTorque, Place Bimoment, Place Twist, Place[] Flows)
{
    public static TorsionPeaks Search(TorsionConstants k, TorsionStations stations)
    {
        Greatest torque = default, warpingTorque = default, bimoment = default, twist = default;
        var flows = new Greatest[WarpingFlow.Places.Length];
        var p = k.Flow is { } flow ? Array.ConvertAll(flow.p, value => value.SI) : new double[flows.Length];
        var bredt = 1 / (2 * k.Walls.A_0.SI);
        foreach (var at in stations.All())
        {
            torque.See(at.T, at.Place);
            warpingTorque.See(at.T_w, at.Place);
            bimoment.See(at.B, at.Place);
            twist.See(at.Theta, at.Place);
            for (var i = 0; i < flows.Length; i++)
            {
                flows[i].See(at.T * bredt + at.T_w * p[i], at.Place);
            }
        }

        return new(torque.At, warpingTorque.At, bimoment.At, twist.At, Array.ConvertAll(flows, peak => peak.At));
    }

    private struct Greatest
    {
        // Of two peaks that differ only by rounding, as on a symmetric span, the left one is reported.
        private const double Margin = 1 + 1e-13;

        private double _size;

        public Place At { get; private set; }

        public void See(double value, Place place)
        {
            if (Math.Abs(value) > _size * Margin)
            {
                _size = Math.Abs(value);
                At = place;
            }
        }
    }
}
