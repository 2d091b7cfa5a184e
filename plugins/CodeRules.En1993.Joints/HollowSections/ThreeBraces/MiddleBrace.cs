using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1993.Joints;

/// <summary>The middle brace of a KT joint on an RHS chord, and its weld.</summary>
[Inputs]
public sealed partial record MiddleBrace
{
    /// <summary>The middle brace from the catalogue. Its first dimension lies in the plane of the joint.</summary>
    [Symbol("brace_3", Catalogue = Catalogues.Section)] public string? Section { get; init; }

    /// <summary>Width of an RHS middle brace, across the plane of the joint.</summary>
    [Symbol("b_3"), Positive] public Length? Width { get; init; }

    /// <summary>Depth of an RHS middle brace, in the plane of the joint.</summary>
    [Symbol("h_3"), Positive] public Length? Depth { get; init; }

    /// <summary>Diameter of a CHS middle brace.</summary>
    [Symbol("d_3"), Positive] public Length? Diameter { get; init; }

    /// <summary>Wall thickness of the middle brace.</summary>
    [Symbol("t_3", Required = true), Positive] public Length? Thickness { get; init; }

    /// <summary>Angle between the middle brace and the chord, on the side of brace 1.</summary>
    [Symbol("theta_3", Default = "90 deg"), Bounds(Above = 0, Below = 180)] public Angle? Angle { get; init; }

    /// <summary>Yield strength of the middle brace.</summary>
    [Symbol("f_y3", Required = true), Positive] public Pressure? YieldStrength { get; init; }

    /// <summary>Tensile strength of the middle brace, for its weld.</summary>
    [Symbol("f_u3"), Positive] public Pressure? TensileStrength { get; init; }

    /// <summary>Throat of the middle brace's fillet weld. Leave it out for a full-penetration butt weld.</summary>
    [Symbol("a_w3"), Positive] public Length? WeldThroat { get; init; }
}

/// <summary>The middle brace of a KT joint on a CHS chord, and its weld.</summary>
[Inputs]
public sealed partial record ChsMiddleBrace
{
    /// <summary>The middle brace from the catalogue, such as CHS 60.3x3.2.</summary>
    [Symbol("brace_3", Catalogue = Catalogues.Section)] public string? Section { get; init; }

    /// <summary>Diameter of the middle brace.</summary>
    [Symbol("d_3", Required = true), Positive] public Length? Diameter { get; init; }

    /// <summary>Wall thickness of the middle brace.</summary>
    [Symbol("t_3", Required = true), Positive] public Length? Thickness { get; init; }

    /// <summary>Angle between the middle brace and the chord, on the side of brace 1.</summary>
    [Symbol("theta_3", Default = "90 deg"), Bounds(Above = 0, Below = 180)] public Angle? Angle { get; init; }

    /// <summary>Yield strength of the middle brace.</summary>
    [Symbol("f_y3", Required = true), Positive] public Pressure? YieldStrength { get; init; }

    /// <summary>Tensile strength of the middle brace, for its weld.</summary>
    [Symbol("f_u3"), Positive] public Pressure? TensileStrength { get; init; }

    /// <summary>Throat of the middle brace's fillet weld. Leave it out for a full-penetration butt weld.</summary>
    [Symbol("a_w3"), Positive] public Length? WeldThroat { get; init; }
}
