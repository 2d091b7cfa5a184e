namespace CodeRules.BoxGirders;

/// <summary>The influence i_1 + y i_2 of a unit force on the deck, as pressures and tandems meet it.</summary>
internal sealed class InfluenceSurface
{
    // Lengths of the deck, each with its integrals of i_1 and i_2. Each is loaded across where it is adverse.
    private readonly List<(double Force, double Torque)> _slices = [];

    // Positions of a tandem, each with the sums of i_1 and i_2 under its axles.
    private readonly List<(double Force, double Torque, double X)> _tandems = [];

    public static InfluenceSurface OfForce(LineSummary line) => new InfluenceSurface().Add(line, 1, 0);

    public static InfluenceSurface OfTorque(LineSummary line) => new InfluenceSurface().Add(line, 0, 1);

    /// <summary>The surface a i_1 + y b i_2, of two lines with the same points, for abs(y) up to the reach.</summary>
    public static InfluenceSurface Of(InfluenceLine force, double a, InfluenceLine torque, double b, double reach)
    {
        // Far away the two are loaded apart. That is on the safe side, and warping has died out there.
        var surface = new InfluenceSurface().Add(force.FarAway, a, 0).Add(torque.FarAway, 0, b);
        surface.AddSlices(force, a, torque, b, reach);
        surface.AddTandems(force, a, torque, b, reach);
        return surface;
    }

    /// <summary>The effect of a unit pressure on the adverse part of a strip, for the sense +1 or -1.</summary>
    public double UnderPressure(double left, double right, int sense)
    {
        var sum = 0.0;
        foreach (var (force, torque) in _slices)
        {
            sum += InfluenceLine.MeanPositive(sense * (force + left * torque), sense * (force + right * torque));
        }

        return sum * (right - left);
    }

    /// <summary>The effect of a tandem of unit axles at its worst place along the line y.</summary>
    public AxlesAt UnderTandem(double y, int sense)
    {
        AxlesAt worst = default;
        foreach (var (force, torque, x) in _tandems)
        {
            var effect = sense * (force + y * torque);
            if (effect > worst.Effect)
            {
                worst = new(effect, x);
            }
        }

        return worst;
    }

    private InfluenceSurface Add(LineSummary line, double asForce, double asTorque)
    {
        _slices.Add((asForce * line.Positive, asTorque * line.Positive));
        _slices.Add((asForce * line.Negative, asTorque * line.Negative));
        _tandems.Add((asForce * line.Greatest.Effect, asTorque * line.Greatest.Effect, line.Greatest.X));
        _tandems.Add((asForce * line.Least.Effect, asTorque * line.Least.Effect, line.Least.X));
        return this;
    }

    /// <summary>
    /// Slices whose influence has one sign across the whole deck are loaded alike, and so are added up.
    /// </summary>
    private void AddSlices(InfluenceLine force, double a, InfluenceLine torque, double b, double reach)
    {
        var places = force.X;
        var positive = (Force: 0.0, Torque: 0.0);
        var negative = (Force: 0.0, Torque: 0.0);
        for (var i = 0; i < places.Length; i++)
        {
            var length = (places[Math.Min(i + 1, places.Length - 1)] - places[Math.Max(i - 1, 0)]) / 2;
            var ofForce = length * a * force.Values[i];
            var ofTorque = length * b * torque.Values[i];
            if (Math.Abs(ofForce) < reach * Math.Abs(ofTorque))
            {
                _slices.Add((ofForce, ofTorque));
                continue;
            }

            ref var sum = ref ofForce > 0 ? ref positive : ref negative;
            sum.Force += ofForce;
            sum.Torque += ofTorque;
        }

        _slices.Add(positive);
        _slices.Add(negative);
    }

    /// <summary>Keeps the positions that can be the worst: no other is worse wherever the lane lies.</summary>
    private void AddTandems(InfluenceLine force, double a, InfluenceLine torque, double b, double reach)
    {
        var ofForce = force.Crossing(InfluenceLine.Tandem);
        var ofTorque = torque.Crossing(InfluenceLine.Tandem);
        var sureGreatest = 0.0;
        var sureLeast = 0.0;
        for (var i = 0; i < ofForce.Length; i++)
        {
            var spread = reach * Math.Abs(b * ofTorque[i]);
            sureGreatest = Math.Max(sureGreatest, a * ofForce[i] - spread);
            sureLeast = Math.Min(sureLeast, a * ofForce[i] + spread);
        }

        for (var i = 0; i < ofForce.Length; i++)
        {
            var spread = reach * Math.Abs(b * ofTorque[i]);
            if (a * ofForce[i] + spread >= sureGreatest || a * ofForce[i] - spread <= sureLeast)
            {
                _tandems.Add((a * ofForce[i], b * ofTorque[i], force.PositionIn(i, InfluenceLine.Tandem)));
            }
        }
    }
}
