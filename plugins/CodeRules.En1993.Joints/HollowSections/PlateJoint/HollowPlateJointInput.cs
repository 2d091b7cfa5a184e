using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1993.Joints;

/// <summary>How a plate stands on a chord.</summary>
public enum PlateOrientation
{
    /// <summary>Across the chord.</summary>
    Transverse,

    /// <summary>Along the chord.</summary>
    Longitudinal,
}

/// <summary>A plate that is welded square to a hollow chord: a cleat or a support.</summary>
[Inputs]
public sealed partial record HollowPlateJointInput : ICheckInput<HollowPlateJointResult>
{
    /// <summary>Steel of the chord and the plate, such as S355.</summary>
    [Symbol("grade", Catalogue = Catalogues.Grade)] public string? Grade { get; init; }

    /// <summary>The chord and its forces.</summary>
    public required HollowChord Chord { get; init; }

    /// <summary>The chord's moment out of the plane, and its corners.</summary>
    public RhsChordDetails? ChordDetails { get; init; }

    /// <summary>Whether the plate stands across the chord or along it.</summary>
    [Symbol("orientation")] public required PlateOrientation Orientation { get; init; }

    /// <summary>Length of a transverse plate, across the chord.</summary>
    [Symbol("b_1"), Positive] public Length? Width { get; init; }

    /// <summary>Length of a longitudinal plate, along the chord.</summary>
    [Symbol("h_1"), Positive] public Length? Depth { get; init; }

    /// <summary>Thickness of the plate.</summary>
    [Symbol("t_1"), Positive] public required Length Thickness { get; init; }

    /// <summary>Yield strength of the plate.</summary>
    [Symbol("f_y1", Required = true), Positive] public Pressure? YieldStrength { get; init; }

    /// <summary>Tensile strength of the plate, for its weld.</summary>
    [Symbol("f_u1"), Positive] public Pressure? TensileStrength { get; init; }

    /// <summary>Throat of each of the two fillet welds. Leave it out for a full-penetration butt weld.</summary>
    [Symbol("a_w1"), Positive] public Length? WeldThroat { get; init; }

    /// <summary>Correlation factor of the welds (Table 4.1). If left out, it follows from the strengths.</summary>
    [Symbol("beta_w"), Positive] public double? CorrelationFactor { get; init; }

    /// <summary>Whether the force crosses the chord, to a plate or to braces on the other side.</summary>
    [Symbol("through")] public bool IsThrough { get; init; }

    /// <summary>Design force in the plate, normal to the chord. Its sign is ignored.</summary>
    [Symbol("N_1_Ed")] public Force? NormalForce { get; init; }

    /// <summary>Design moment in the plane of the plate. Its sign is ignored.</summary>
    [Symbol("M_1_Ed")] public Torque? Moment { get; init; }

    /// <summary>Design force in the plate, parallel to the chord's face. Its sign is ignored.</summary>
    [Symbol("V_1_Ed")] public Force? Shear { get; init; }

    static partial void Fill(InputFiller inputs)
    {
        inputs.FillGrade("grade", "f_y0=f_y, f_u0=f_u", "t_0");
        inputs.FillGrade("grade", "f_y1=f_y, f_u1=f_u", "t_1");
    }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        errors.Unless((x.f_u1 ?? x.f_y1) >= x.f_y1, "f_u1", "must not be less than f_y1");
        BraceErrors.ValidateWeld(x.a_w1, x.f_u1, 1, errors);
        if (!errors.IsGiven("orientation"))
        {
            return;
        }

        var isTransverse = x.orientation.Value == PlateOrientation.Transverse;
        errors.Require(isTransverse ? "b_1" : "h_1");
        var chordWidth = x.Chord.chord_shape.Value == BraceShape.Chs ? x.Chord.d_0 : x.Chord.b_0;
        if (chordWidth is { } b_0 && (isTransverse ? x.b_1 : x.t_1) is { } across)
        {
            errors.Unless(across <= b_0, isTransverse ? "b_1" : "t_1", "must not exceed the chord's width");
        }
    }
}

/// <summary>The resistances of a plate on a hollow chord.</summary>
[JsonQuantities]
public sealed record HollowPlateJointResult
{
    /// <summary>Design resistance N_1_Rd to a force normal to the chord.</summary>
    public required Force Resistance { get; init; }

    /// <summary>The id of the failure mode that gives that resistance, such as <c>chord-face</c>.</summary>
    public required string Mode { get; init; }

    /// <summary>Design resistance M_1_Rd to a moment in the plane of the plate.</summary>
    public required Torque MomentResistance { get; init; }

    /// <summary>Least throat a_w1_req of each fillet weld; null without the plate's tensile strength.</summary>
    public Length? RequiredThroat { get; init; }
}
