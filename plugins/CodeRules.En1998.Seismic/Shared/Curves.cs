using CodeRules.Contracts;
using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>Starts a curve, given its title and the symbols of its axes.</summary>
internal static class Curves
{
    private static readonly object[] _axes =
    [
        new CurveAxis<Length>("", mm, value => value),
        new CurveAxis<Force>("", kN, value => value),
        new CurveAxis<Angle>("", rad, value => value),
        new CurveAxis<Torque>("", kNm, value => value),
        new CurveAxis<Duration>("", sec, value => value),
        new CurveAxis<Acceleration>("", m_per_s2, value => value),
    ];

    public static Curve<Length, Force> ForceDisplacement(string title, string x, string y) =>
        Of<Length, Force>(title, x, y);

    public static Curve<Angle, Torque> MomentRotation(string title, string x, string y) =>
        Of<Angle, Torque>(title, x, y);

    public static Curve<Angle, Force> ForceRotation(string title, string x, string y) => Of<Angle, Force>(title, x, y);

    public static Curve<Duration, Acceleration> Spectrum(string title, string y) =>
        Of<Duration, Acceleration>(title, "T", y);

    /// <summary>The axis of a quantity, in the unit that such curves are shown in.</summary>
    public static CurveAxis<T> Axis<T>(string symbol) => _axes.OfType<CurveAxis<T>>().First() with { Symbol = symbol };

    public static double SizeOf<T>(T quantity) => quantity switch
    {
        Length length => SI.Of(length),
        Force force => SI.Of(force),
        Angle angle => SI.Of(angle),
        Torque moment => SI.Of(moment),
        Duration period => SI.Of(period),
        Acceleration acceleration => SI.Of(acceleration),
        _ => throw new NotSupportedException($"No curve has an axis of {typeof(T).Name}."),
    };

    private static Curve<TX, TY> Of<TX, TY>(string title, string x, string y) => new(title, Axis<TX>(x), Axis<TY>(y));
}

/// <summary>An axis of a curve: its symbol, the unit that it is shown in, and how a value becomes its quantity.</summary>
internal readonly record struct CurveAxis<T>(string Symbol, Unit Unit, Func<Value, T> Convert)
{
    public string Title => $"{Symbol} [{Unit.Text}]";

    public T Typed(double size) => Convert(Value.FromSI(size, Unit.Dimension));

    public double SizeOf(Value value) => value.Dimension == Unit.Dimension || value.SI == 0
        ? value.SI
        : throw new InvalidOperationException($"the axis {Symbol} takes {Unit.Dimension}, not {value.Dimension}");
}
