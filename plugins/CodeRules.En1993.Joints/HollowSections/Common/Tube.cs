using CodeRules.Catalogue;

namespace CodeRules.En1993.Joints;

/// <summary>The section properties of a member whose own were not given. Their y axis is that of bending in the plane of the joint.</summary>
internal static class Tube
{
    /// <summary>Logs the properties that a formula needs, with the member's number as their qualifier.</summary>
    public static T Work<T>(Calc calc, string number, SectionDimensions size, Func<SectionProperties, T> needed)
    {
        using var scope = calc.Scope(number);
        var isThick = size.Shape == SectionShape.Rhs
            && calc.Holds(6 * size.t_w > Min(size.b, size.h), null, "The standard corner radii may not fit");
        return needed(new(calc, isThick ? WithCornersThatFit(size) : size));
    }

    /// <summary>The standard radii of a very thick wall can exceed half of the outline that they round.</summary>
    private static SectionDimensions WithCornersThatFit(SectionDimensions size)
    {
        var (standard, half) = (new SectionProperties(default, size), Min(size.b, size.h) / 2);
        return size with { r_o = Min(standard.r_o, half), r_i = Min(standard.r_i, half - size.t_w) };
    }
}
