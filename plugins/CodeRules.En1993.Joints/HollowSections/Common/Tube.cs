using System.Diagnostics.CodeAnalysis;
using CodeRules.Catalogue;

namespace CodeRules.En1993.Joints;

/// <summary>
/// The section properties of a member whose own were not given. Their y axis is that of bending in the joint's plane.
/// </summary>
internal static class Tube
{
    /// <summary>The gross section follows from the nominal dimensions.</summary>
    public const string Reference = "EN 1993-1-1, 6.2.2.1";

    /// <summary>Logs the area and the second moments, with a qualifier.</summary>
    public static SectionProperties Work(Calc calc, string qualifier, SectionDimensions size)
    {
        using var scope = calc.Scope(qualifier);
        var isThick = size.Shape == SectionShape.Rhs
            && calc.Holds(IsThick(size), null, "The standard corner radii may not fit");
        return new(calc, isThick ? WithCornersThatFit(size) : size);
    }

    /// <summary>The same with no log, as a table of sections has them.</summary>
    [SuppressMessage("CodeRules", "CR101", Justification = "The caller logs the properties as looked up.")]
    public static SectionProperties Unlogged(SectionDimensions size) =>
        new(default, size.Shape == SectionShape.Rhs && IsThick(size).Unlogged ? WithCornersThatFit(size) : size);

    public static Value CircularArea(Value d, Value t) => Pi * (d - t) * t;

    private static Condition IsThick(SectionDimensions size) => 6 * size.t_w > Min(size.b, size.h);

    /// <summary>The standard radii of a very thick wall can exceed half of the outline that they round.</summary>
    private static SectionDimensions WithCornersThatFit(SectionDimensions size)
    {
        var standard = new SectionProperties(default, size);
        var half = Min(size.b, size.h) / 2;
        return size with { r_o = Min(standard.r_o, half), r_i = Min(standard.r_i, half - size.t_w) };
    }
}
