namespace CodeRules.BoxGirders;

/// <summary>The effect of a row of unit axles, and where its first axle stands. Zero if it is left out.</summary>
internal readonly record struct AxlesAt(double Effect, double X)
{
    public AxlesAt Times(double factor) => new(Effect * factor, X);
}

/// <summary>All that uniform loads and a tandem need to know of an influence line, or of a part of one.</summary>
/// <param name="Positive">The area of its positive parts.</param>
/// <param name="Negative">The area of its negative parts, which is negative.</param>
/// <param name="Greatest">The tandem where it has the greatest effect.</param>
/// <param name="Least">The tandem where it has the least effect.</param>
internal readonly record struct LineSummary(double Positive, double Negative, AxlesAt Greatest, AxlesAt Least)
{
    public LineSummary Times(double factor) => factor >= 0
        ? new(Positive * factor, Negative * factor, Greatest.Times(factor), Least.Times(factor))
        : new(Negative * factor, Positive * factor, Least.Times(factor), Greatest.Times(factor));

    public LineSummary With(LineSummary other) => new(
        Positive + other.Positive,
        Negative + other.Negative,
        other.Greatest.Effect > Greatest.Effect ? other.Greatest : Greatest,
        other.Least.Effect < Least.Effect ? other.Least : Least);
}

/// <summary>
/// An effect at one section against the position of a unit load. It is exact at its points and straight between them,
/// and has two points at a jump. Far spans are only summarised, so its size does not grow with the bridge.
/// </summary>
internal sealed record InfluenceLine(double[] X, double[] Values, LineSummary FarAway)
{
    public static readonly double[] Tandem = [0, LaneLoads.Wheelbase];

    /// <summary>The mean of the positive part of a straight line from p to q.</summary>
    public static double MeanPositive(double p, double q)
    {
        if (p >= 0 && q >= 0)
        {
            return (p + q) / 2;
        }

        var top = p > q ? p : q;
        return top <= 0 ? 0 : top * top / (2 * Math.Abs(p - q));
    }

    public LineSummary Summarise()
    {
        var positive = 0.0;
        var whole = 0.0;
        for (var i = 1; i < X.Length; i++)
        {
            positive += (X[i] - X[i - 1]) * MeanPositive(Values[i - 1], Values[i]);
            whole += (X[i] - X[i - 1]) * (Values[i - 1] + Values[i]) / 2;
        }

        var (greatest, least) = Extremes(Tandem);
        return new LineSummary(positive, whole - positive, greatest, least).With(FarAway);
    }

    /// <summary>
    /// The greatest and the least effect of a vehicle whose unit axles are this far behind its first.
    /// </summary>
    public (AxlesAt Greatest, AxlesAt Least) Extremes(double[] axles)
    {
        var effects = Crossing(axles);
        AxlesAt greatest = default;
        AxlesAt least = default;
        for (var trial = 0; trial < effects.Length; trial++)
        {
            if (effects[trial] > greatest.Effect)
            {
                greatest = new(effects[trial], PositionIn(trial, axles));
            }
            else if (effects[trial] < least.Effect)
            {
                least = new(effects[trial], PositionIn(trial, axles));
            }
        }

        return (greatest, least);
    }

    /// <summary>
    /// The effect of a vehicle with each of its axles at each point in turn. Its extremes are among these.
    /// </summary>
    public double[] Crossing(double[] axles)
    {
        var effects = new double[axles.Length * X.Length];
        for (var placed = 0; placed < axles.Length; placed++)
        {
            Array.Copy(Values, 0, effects, placed * X.Length, X.Length);
            for (var other = 0; other < axles.Length; other++)
            {
                if (other != placed)
                {
                    AddShifted(effects, placed * X.Length, axles[other] - axles[placed]);
                }
            }
        }

        return effects;
    }

    /// <summary>Where the first axle stands in a trial of <see cref="Crossing"/>.</summary>
    public double PositionIn(int trial, double[] axles) => X[trial % X.Length] - axles[trial / X.Length];

    /// <summary>Writes a multiple of another line into this one, and gives the index after it.</summary>
    public int Fill(int start, InfluenceLine? part, double factor)
    {
        if (part is null)
        {
            return start;
        }

        part.X.CopyTo(X, start);
        for (var i = 0; i < part.Values.Length; i++)
        {
            Values[start + i] = factor * part.Values[i];
        }

        return start + part.X.Length;
    }

    private void AddShifted(double[] effects, int offset, double shift)
    {
        var places = X;
        var values = Values;
        var after = 1;
        for (var i = 0; i < places.Length; i++)
        {
            var x = places[i] + shift;
            while (after < places.Length && places[after] <= x)
            {
                after++;
            }

            if (x >= places[0] && after < places.Length)
            {
                var share = (x - places[after - 1]) / (places[after] - places[after - 1]);
                effects[offset + i] += values[after - 1] + share * (values[after] - values[after - 1]);
            }
        }
    }
}
