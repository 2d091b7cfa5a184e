using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1993.Joints;

/// <summary>A rectangular hollow chord. The braces stand on a face of width b_0.</summary>
[Inputs(Shared = true)]
public sealed partial record RhsChord
{
    /// <summary>The chord from the catalogue, such as RHS 200x100x8. Its first dimension lies in the plane of the joint.</summary>
    [Symbol("chord", Catalogue = "section")] public string? Section { get; init; }

    /// <summary>Width of the chord face that carries the braces.</summary>
    [Symbol("b_0", Required = true), Positive] public Length? Width { get; init; }

    /// <summary>Depth of the chord in the plane of the joint.</summary>
    [Symbol("h_0", Required = true), Positive] public Length? Depth { get; init; }

    /// <summary>Wall thickness of the chord.</summary>
    [Symbol("t_0", Required = true), Positive] public Length? Thickness { get; init; }

    /// <summary>Yield strength of the chord.</summary>
    [Symbol("f_y0", Required = true), Positive] public Pressure? YieldStrength { get; init; }

    /// <summary>Tensile strength of the chord, for the welds.</summary>
    [Symbol("f_u0"), Positive] public Pressure? TensileStrength { get; init; }

    /// <summary>Hot-finished or cold-formed. It sets the chord's buckling curve and the corner radii of all members.</summary>
    [Symbol("finish", Default = "cold")] public Finish? Finish { get; init; }

    /// <summary>Area of the chord. If left out, it follows from the dimensions.</summary>
    [Symbol("A_0"), Positive] public Area? Area { get; init; }

    /// <summary>Elastic modulus of the chord in the plane of the joint. If left out, it follows from the dimensions.</summary>
    [Symbol("W_el_0"), Positive] public Volume? ElasticModulus { get; init; }

    /// <summary>Whether the chord has assured through-thickness properties.</summary>
    [Symbol("through_thickness")] public bool HasThroughThicknessProperties { get; init; }

    /// <summary>Design moment in the chord at the joint, in its plane.</summary>
    [Symbol("M_0_Ed", Default = "0 kN*m")] public Torque? Moment { get; init; }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        errors.Unless(2 * x.t_0 < Min(x.b_0, x.h_0), "t_0", "must be less than half of the chord's width and depth");
        errors.Unless((x.f_u0 ?? x.f_y0) >= x.f_y0, "f_u0", "must not be less than f_y0");
    }
}
