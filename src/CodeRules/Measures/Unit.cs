using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using CodeRules.Log;

namespace CodeRules;

/// <summary>A unit of measure, such as <c>kN*m</c>. <see cref="Units"/> holds the usual ones.</summary>
[JsonConverter(typeof(Json.UnitJson))]
public sealed class Unit : IEquatable<Unit>
{
    internal Unit(string text, double size, Dimension dimension, bool isAngle = false, bool isStandard = true)
    {
        Text = text;
        Size = size;
        Dimension = dimension;
        IsAngle = isAngle;
        IsStandard = isStandard;
    }

    /// <summary>The unit of a pure number, whose text is empty.</summary>
    public static Unit One { get; } = new("", 1, Dimension.None);

    /// <summary>The unit as files spell it: <c>kN*m</c>, <c>cm^4</c>.</summary>
    public string Text { get; }

    /// <summary>Its size in coherent SI units.</summary>
    public double Size { get; }

    /// <summary>Its dimension.</summary>
    public Dimension Dimension { get; }

    /// <summary>Whether it is a unit of angle.</summary>
    public bool IsAngle { get; }

    /// <summary>Whether results and traces may use it. <c>%</c>, <c>mrad</c> and US customary units are for input and display only.</summary>
    public bool IsStandard { get; }

    /// <summary>A constant with its unit: <c>235 * MPa</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value operator *(double number, Unit unit) =>
        new(number * unit.Size, unit.Dimension.Packed, Tracing.Active ? unit.Constant(number) : null);

    /// <summary>The result of an empirical formula, in the unit that its source states.</summary>
    public static Value operator *(Value number, Unit unit) => number * (1 * unit);

    /// <summary>Reads a unit as engineers type it: <c>kN*m</c>, <c>kNm</c>, <c>N/mm²</c>, <c>cm4</c>.</summary>
    /// <exception cref="FormatException">It is no unit.</exception>
    public static Unit Parse(string text) => TryParse(text, out var unit) ? unit : throw new FormatException($"'{text}' is not a known unit");

    /// <summary>Reads a unit as engineers type it.</summary>
    public static bool TryParse(string text, [NotNullWhen(true)] out Unit? unit) => (unit = UnitGrammar.Read(text)) is not null;

    /// <summary>The unit in which a value of this dimension is shown unless its step names another.</summary>
    public static Unit DisplayFor(Dimension dimension) => DefaultUnits.Of(dimension).Display;

    /// <summary>The coherent SI unit of a dimension.</summary>
    public static Unit CoherentFor(Dimension dimension) => DefaultUnits.Of(dimension).Coherent;

    /// <summary>A size in SI units, rounded for display in this unit: "1200 mm".</summary>
    public string Format(double si) => Text.Length == 0 ? Numbers.Format(si) : Numbers.Format(si / Size) + " " + Text;

    /// <inheritdoc/>
    public bool Equals(Unit? other) => Text == other?.Text;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Unit);

    /// <inheritdoc/>
    public override int GetHashCode() => Text.GetHashCode();

    /// <inheritdoc/>
    public override string ToString() => Text;

    private Formula? Constant(double number) => IsStandard && Text.Length > 0
        ? new QuantityFormula(number, this)
        : Formula.Of(number * Size, Dimension.Packed, null);
}
