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

    internal static void ValidateOn(RhsJointMembers.Symbols joint, Symbols x, int number, InputErrors errors)
    {
        var brace = Brace.Of(x, number, joint.brace_shape.Value);
        BraceErrors.ValidateOnRectangular(brace, (x.b_, x.h_, x.d_), joint.Chord.b_0, errors);
    }

    internal static void ValidateWeld(Symbols x, int number, InputErrors errors) =>
        BraceErrors.ValidateWeld(x.a_w, x.f_u, number, errors);
}
