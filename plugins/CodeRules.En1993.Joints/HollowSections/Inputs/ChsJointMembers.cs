using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1993.Joints;

/// <summary>What every welded joint on a circular hollow chord has: the chord, a first brace and their steel.</summary>
[Inputs]
public sealed partial record ChsJointMembers
{
    /// <summary>Steel of all members, such as S355.</summary>
    [Symbol("grade", Catalogue = Catalogues.Grade)] public string? Grade { get; init; }

    /// <summary>The chord.</summary>
    public required ChsChord Chord { get; init; }

    /// <summary>Brace 1. In an overlap joint it is the overlapping one.</summary>
    [Part("{0}1")] public required ChsBrace Brace { get; init; }

    /// <summary>Correlation factor of the welds (Table 4.1). If left out, it follows from the strengths.</summary>
    [Symbol("beta_w"), Positive] public double? CorrelationFactor { get; init; }

    static partial void Fill(InputFiller inputs)
    {
        inputs.FillSection("chord", "d_0=d, t_0=t", JointCatalogue.Circular);
        inputs.FillGrade("grade", "f_y0=f_y, f_u0=f_u", "t_0");
        JointCatalogue.FillCircularBrace(inputs, 1);
    }

    static partial void Validate(Symbols x, InputErrors errors) =>
        BraceErrors.ValidateOnCircular(Joints.Brace.Of(x.Brace, 1), x.Chord.d_0, errors);
}

/// <summary>A circular hollow chord.</summary>
[Inputs]
public sealed partial record ChsChord
{
    /// <summary>The chord from the catalogue, such as CHS 168.3x8.</summary>
    [Symbol("chord", Catalogue = Catalogues.Section)] public string? Section { get; init; }

    /// <summary>Diameter of the chord.</summary>
    [Symbol("d_0", Required = true), Positive] public Length? Diameter { get; init; }

    /// <summary>Wall thickness of the chord.</summary>
    [Symbol("t_0", Required = true), Positive] public Length? Thickness { get; init; }

    /// <summary>Yield strength of the chord.</summary>
    [Symbol("f_y0", Required = true), Positive] public Pressure? YieldStrength { get; init; }

    /// <summary>Tensile strength of the chord, for the welds.</summary>
    [Symbol("f_u0"), Positive] public Pressure? TensileStrength { get; init; }

    /// <summary>Area of the chord. If left out, it follows from the dimensions.</summary>
    [Symbol("A_0"), Positive] public Area? Area { get; init; }

    /// <summary>Elastic modulus of the chord. If left out, it follows from the dimensions.</summary>
    [Symbol("W_el_0"), Positive] public Volume? ElasticModulus { get; init; }

    /// <summary>Whether the chord has assured through-thickness properties.</summary>
    [Symbol("through_thickness")] public bool HasThroughThicknessProperties { get; init; }

    /// <summary>Design moment in the chord at the joint, in its plane.</summary>
    [Symbol("M_0_Ed", Default = "0 kN*m")] public Torque? Moment { get; init; }

    /// <summary>Design moment in the chord at the joint, out of its plane.</summary>
    [Symbol("M_op_0_Ed", Default = "0 kN*m")] public Torque? OutOfPlaneMoment { get; init; }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        errors.Unless(2 * x.t_0 < x.d_0, "t_0", "must be less than half of the chord's diameter");
        errors.Unless((x.f_u0 ?? x.f_y0) >= x.f_y0, "f_u0", "must not be less than f_y0");
    }
}

/// <summary>A CHS brace on a CHS chord, and its weld. The joint adds the brace's number to each symbol.</summary>
[Inputs]
public sealed partial record ChsBrace
{
    /// <summary>The brace from the catalogue, such as CHS 88.9x4.</summary>
    [Symbol("brace_", Catalogue = Catalogues.Section)] public string? Section { get; init; }

    /// <summary>Diameter of the brace.</summary>
    [Symbol("d_", Required = true), Positive] public Length? Diameter { get; init; }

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
}
