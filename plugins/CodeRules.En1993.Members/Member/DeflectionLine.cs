namespace CodeRules.En1993.Members;

/// <summary>The deflection of a span from its chord, times E I/L^2, at a fraction u of its length.</summary>
internal readonly struct DeflectionLine(double M_1, double M_2, double M_0, SpanLoad load)
{
    private const int Intervals = 16;
    private const int Halvings = 18;

    /// <summary>
    /// Where the deflection is greatest in size. There is at least one place where its slope is zero.
    /// </summary>
    public static double PlaceOfGreatest(double M_1, double M_2, double M_0, SpanLoad load)
    {
        var line = new DeflectionLine(M_1, M_2, M_0, load);
        var best = 0.5;
        var wasRising = line.Slope(0) > 0;
        for (var i = 1; i <= Intervals; i++)
        {
            var end = (double)i / Intervals;
            var isRising = line.Slope(end) > 0;
            if (isRising != wasRising)
            {
                var place = line.Level(end - 1.0 / Intervals, end, wasRising);
                best = Math.Abs(line.At(place)) > Math.Abs(line.At(best)) ? place : best;
            }

            wasRising = isRising;
        }

        return best;
    }

    private double Level(double start, double end, bool risesAtStart)
    {
        for (var i = 0; i < Halvings; i++)
        {
            var middle = (start + end) / 2;
            if (Slope(middle) > 0 == risesAtStart)
            {
                start = middle;
            }
            else
            {
                end = middle;
            }
        }

        return (start + end) / 2;
    }

    private double At(double u)
    {
        var v = Math.Min(u, 1 - u);
        var free = load == SpanLoad.Uniform ? v * (1 - 2 * v * v + v * v * v) / 3 : v * (3 - 4 * v * v) / 12;
        return M_1 * u * (1 - u) * (2 - u) / 6 + M_2 * u * (1 - u * u) / 6 + M_0 * free;
    }

    /// <summary>Six times the slope.</summary>
    private double Slope(double u)
    {
        var v = Math.Min(u, 1 - u);
        var free = load == SpanLoad.Uniform ? 2 - 12 * v * v + 8 * v * v * v : 1.5 - 6 * v * v;
        return M_1 * (2 - 6 * u + 3 * u * u) + M_2 * (1 - 3 * u * u) + M_0 * (u < 0.5 ? free : -free);
    }
}
