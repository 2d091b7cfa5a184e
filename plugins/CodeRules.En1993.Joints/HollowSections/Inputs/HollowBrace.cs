using UnitsNet;

namespace CodeRules.En1993.Joints;

/// <summary>The section of a brace.</summary>
public enum BraceShape
{
    /// <summary>Rectangular or square hollow section.</summary>
    Rhs,

    /// <summary>Circular hollow section.</summary>
    Chs,
}

/// <summary>A hollow brace and its weld. The joint adds the brace's number to each symbol: <c>b_1</c>, <c>f_y2</c>.</summary>
[Inputs(Shared = true)]
public sealed partial record HollowBrace
{
    /// <summary>The brace from the catalogue, such as SHS 100x5 or CHS 88.9x4. Its first dimension lies in the plane of the joint.</summary>
    [Symbol("brace_", Catalogue = "section")] public string? Section { get; init; }

    /// <summary>Width of an RHS brace, across the plane of the joint.</summary>
    [Symbol("b_"), Positive] public Length? Width { get; init; }

    /// <summary>Depth of an RHS brace, in the plane of the joint.</summary>
    [Symbol("h_"), Positive] public Length? Depth { get; init; }

    /// <summary>Diameter of a CHS brace.</summary>
    [Symbol("d_"), Positive] public Length? Diameter { get; init; }

    /// <summary>Wall thickness of the brace.</summary>
    [Symbol("t_", Required = true), Positive] public Length? Thickness { get; init; }

    /// <summary>Angle between the brace and the chord.</summary>
    [Symbol("theta_"), Bounds(Above = 0, Max = 90)] public required Angle Angle { get; init; }

    /// <summary>Yield strength of the brace.</summary>
    [Symbol("f_y", Required = true), Positive] public Pressure? YieldStrength { get; init; }

    /// <summary>Tensile strength of the brace, for its weld and for shear in an overlap.</summary>
    [Symbol("f_u"), Positive] public Pressure? TensileStrength { get; init; }

    /// <summary>Throat of the brace's fillet weld. Leave it out for a full-penetration butt weld.</summary>
    [Symbol("a_w"), Positive] public Length? WeldThroat { get; init; }

    /// <summary>What only the joint can judge, because it knows the shape of its braces and the width of its chord.</summary>
    internal static void ValidateOn(RhsJointMembers.Symbols joint, Symbols x, int number, InputErrors errors)
    {
        var brace = new Brace(x, number, joint.brace_shape.Value, force: null);
        if (brace.IsCircular && x.d_ is null)
        {
            errors.Add(brace.Name("d_#"), "is missing: a CHS brace needs its diameter");
        }
        else if (!brace.IsCircular && x is { b_: null, h_: null } && errors.IsGiven(brace.Name("d_#")))
        {
            errors.Add("brace_shape", brace.Name("must be chs for a brace that is given by its diameter d_#"));
        }
        else if (!brace.IsCircular && (x.b_ is null || x.h_ is null))
        {
            errors.Require(brace.Name("b_#"), brace.Name("h_#"));
        }
        else
        {
            errors.Unless(2 * brace.t < Min(brace.b, brace.h), brace.Name("t_#"), "must be less than half of the brace's width and depth");
            errors.Unless(brace.b <= joint.Chord.b_0, brace.Name(brace.IsCircular ? "d_#" : "b_#"), "must not exceed the chord's width b_0");
        }

        errors.Unless((x.f_u ?? x.f_y) >= x.f_y, brace.Name("f_u#"), brace.Name("must not be less than f_y#"));
    }

    /// <summary>For the checks that size the weld.</summary>
    internal static void ValidateWeld(Symbols x, int number, InputErrors errors)
    {
        if (x is { a_w: not null, f_u: null })
        {
            errors.Add($"f_u{number}", $"is missing: it is needed with a_w{number}");
        }
    }
}
