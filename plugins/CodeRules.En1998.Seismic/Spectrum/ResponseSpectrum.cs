using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>The elastic and the design spectrum of one component, whose ground acceleration is <c>a</c>.</summary>
internal sealed record ResponseSpectrum(Value a, Value S, Value T_B, Value T_C, Value T_D, bool IsVertical)
{
    /// <summary>The spectra end here, in seconds.</summary>
    public const double LongestPeriod = 4;

    private const int PointsPerSecond = 20;

    public Value Elastic(Steps calc, Value T, Value eta)
    {
        var c = IsVertical ? 3.0 : 2.5;
        var (formula, horizontal, vertical) =
            calc.Holds(T <= T_B) ? (a * S * (1 + T / T_B * (c * eta - 1)), "(3.2)", "(3.8)")
            : calc.Holds(T <= T_C) ? (a * S * c * eta, "(3.3)", "(3.9)")
            : calc.Holds(T <= T_D) ? (a * S * c * eta * T_C / T, "(3.4)", "(3.10)")
            : (a * S * c * eta * T_C * T_D / Square(T), "(3.5)", "(3.11)");
        return calc.Step("S_e", formula, IsVertical ? vertical : horizontal, "Elastic spectral acceleration");
    }

    public Value LowerBound(Calc calc) =>
        calc.Step("S_d_min", calc.Parameter(SiteSpectrum.Beta) * a, "3.2.2.5(4)", "Lower bound of the design spectrum beyond the plateau");

    public Value Design(Steps calc, Value T, Value q, Value S_d_min)
    {
        var (formula, reference) =
            calc.Holds(T <= T_B) ? (a * S * (Exact(2) / 3 + T / T_B * (2.5 / q - Exact(2) / 3)), "(3.13)")
            : calc.Holds(T <= T_C) ? (a * S * 2.5 / q, "(3.14)")
            : calc.Holds(T <= T_D) ? (Max(a * S * 2.5 / q * T_C / T, S_d_min), "(3.15)")
            : (Max(a * S * 2.5 / q * T_C * T_D / Square(T), S_d_min), "(3.16)");
        return calc.Step("S_d", formula, reference, "Design spectral acceleration");
    }

    public static Value Displacement(Value acceleration, Value T) => acceleration * Square(T / (2 * Pi));

    public Curve<Duration, Acceleration> ElasticCurve(Value eta) => Sample("Elastic spectrum", "S_e", T => Elastic(default, T, eta));

    public Curve<Duration, Acceleration> DesignCurve(Value q, Value S_d_min) => Sample("Design spectrum", "S_d", T => Design(default, T, q, S_d_min));

    // The corners are among the points, and between them the spectra are straight or convex: a chord never lies below them.
    private Curve<Duration, Acceleration> Sample(string title, string symbol, Func<Value, Value> ordinate)
    {
        var grid = Enumerable.Range(0, (int)(LongestPeriod * PointsPerSecond) + 1).Select(i => (double)i / PointsPerSecond);
        var periods = grid.Concat([T_B.SI, T_C.SI, T_D.SI]).Where(T => T <= LongestPeriod).Select(T => Math.Round(T, 12)).Distinct().OrderBy(T => T);
        return periods.Aggregate(Curves.Spectrum(title, symbol), (curve, T) => curve.Through(T * sec, ordinate(T * sec)));
    }
}
