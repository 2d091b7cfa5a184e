using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>Starts a curve, given its title and the symbols of its axes.</summary>
internal static class Curves
{
    public static Curve<Length, Force> ForceDisplacement(string title, string x, string y) => new(title, new(x, mm, v => v), new(y, kN, v => v));

    public static Curve<Angle, Torque> MomentRotation(string title, string x, string y) => new(title, new(x, rad, v => v), new(y, kNm, v => v));

    public static Curve<Angle, Force> ForceRotation(string title, string x, string y) => new(title, new(x, rad, v => v), new(y, kN, v => v));

    public static Curve<Duration, Acceleration> Spectrum(string title, string y) => new(title, new("T", sec, v => v), new(y, m_per_s2, v => v));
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
