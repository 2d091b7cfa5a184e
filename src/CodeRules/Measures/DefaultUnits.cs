using System.Collections.Concurrent;
using System.Globalization;

namespace CodeRules;

/// <summary>For each dimension: its name, the unit that it is shown in, and its coherent SI unit.</summary>
internal sealed record DefaultUnits(string Name, Unit Display, Unit Coherent)
{
    private static readonly Dictionary<long, DefaultUnits> _named = new[]
    {
        Named("a pure number", "", ""),
        Named("a length", "mm", "m"),
        Named("an area", "mm^2", "m^2"),
        Named("a section modulus", "cm^3", "m^3"),
        Named("a second moment of area", "cm^4", "m^4"),
        Named("a warping constant", "cm^6", "m^6"),
        Named("a force", "kN", "N"),
        Named("a moment", "kN*m", "N*m"),
        Named("a stress", "MPa", "Pa"),
        Named("a force per length", "kN/m", "N/m"),
        Named("a mass", "kg", "kg"),
        Named("a time", "s", "s"),
        Named("an acceleration", "m/s^2", "m/s^2"),
        Named("a density", "kg/m^3", "kg/m^3"),
        Named("a mass per length", "kg/m", "kg/m"),
    }.ToDictionary(row => row.Display.Dimension.Packed);

    private static readonly ConcurrentDictionary<long, DefaultUnits> _composed = new();

    public static DefaultUnits Of(Dimension dimension) =>
        _named.TryGetValue(dimension.Packed, out var named) ? named : _composed.GetOrAdd(dimension.Packed, Compose);

    public static string Describe(Dimension dimension) => Of(dimension).Name;

    private static DefaultUnits Named(string name, string display, string coherent) => new(name, Unit.Parse(display), Unit.Parse(coherent));

    private static DefaultUnits Compose(long packed)
    {
        var d = new Dimension(packed);
        var ofForce = d.Mass != 0 && d.Time == -2 * d.Mass;
        var coherent = ofForce ? Text(("N", d.Mass), ("m", d.Length - d.Mass)) : Text(("kg", d.Mass), ("m", d.Length), ("s", d.Time));
        var display = ofForce
            ? new Unit(Text(("kN", d.Mass), ("m", d.Length - d.Mass)), Math.Pow(1000, d.Mass), d)
            : new Unit(coherent, 1, d);
        return new($"a quantity in {display}", display, new Unit(coherent, 1, d));
    }

    private static string Text(params (string Symbol, double Exponent)[] terms)
    {
        static string Term(string symbol, double exponent) =>
            exponent == 1 ? symbol : symbol + "^" + exponent.ToString("G12", CultureInfo.InvariantCulture);

        var above = string.Join("*", terms.Where(term => term.Exponent > 0).Select(term => Term(term.Symbol, term.Exponent)));
        var below = string.Concat(terms.Where(term => term.Exponent < 0).Select(term => "/" + Term(term.Symbol, -term.Exponent)));
        return (above.Length == 0 ? "1" : above) + below;
    }
}
