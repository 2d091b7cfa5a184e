using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1993.Joints;

/// <summary>Two equal RHS, mitred and butt-welded: a corner or a ridge.</summary>
[Inputs]
public sealed partial record RhsKneeJointInput : ICheckInput<RhsKneeJointResult>
{
    /// <summary>Both members from the catalogue. The first dimension lies in the plane of the joint.</summary>
    [Symbol("chord", Catalogue = Catalogues.Section)] public string? Section { get; init; }

    /// <summary>Steel of the members and the plate, such as S355.</summary>
    [Symbol("grade", Catalogue = Catalogues.Grade)] public string? Grade { get; init; }

    /// <summary>Width of the members, across the plane of the joint.</summary>
    [Symbol("b_0", Required = true), Positive] public Length? Width { get; init; }

    /// <summary>Depth of the members, in the plane of the joint.</summary>
    [Symbol("h_0", Required = true), Positive] public Length? Depth { get; init; }

    /// <summary>Wall thickness.</summary>
    [Symbol("t_0", Required = true), Positive] public Length? Thickness { get; init; }

    /// <summary>Yield strength.</summary>
    [Symbol("f_y0", Required = true), Positive] public Pressure? YieldStrength { get; init; }

    /// <summary>Hot-finished or cold-formed. It sets the corner radii.</summary>
    [Symbol("finish", Default = "cold")] public Finish? Finish { get; init; }

    /// <summary>Area. If left out, it follows from the dimensions.</summary>
    [Symbol("A_0"), Positive] public Area? Area { get; init; }

    /// <summary>Plastic modulus in the plane of the joint. If left out, it follows from the dimensions.</summary>
    [Symbol("W_pl_0"), Positive] public Volume? PlasticModulus { get; init; }

    /// <summary>Whether the members have assured through-thickness properties.</summary>
    [Symbol("through_thickness")] public bool HasThroughThicknessProperties { get; init; }

    /// <summary>Whether cold-formed corners are normalised or tested for welding.</summary>
    [Symbol("corners_weldable")] public bool AreCornersWeldable { get; init; }

    /// <summary>Angle between the members: 90 deg at a square corner, 180 deg if they are in line.</summary>
    [Symbol("theta"), Bounds(Above = 0, Max = 180)] public required Angle Angle { get; init; }

    /// <summary>Thickness of a division plate of the same steel, if there is one.</summary>
    [Symbol("t_p"), Positive] public Length? PlateThickness { get; init; }

    /// <summary>Design axial force in either member. Its sign is ignored.</summary>
    [Symbol("N_Ed")] public Force? AxialForce { get; init; }

    /// <summary>Design moment in the plane of the joint. Its sign is ignored.</summary>
    [Symbol("M_Ed")] public Torque? Moment { get; init; }

    /// <summary>Design shear force in either member. Its sign is ignored.</summary>
    [Symbol("V_Ed")] public Force? Shear { get; init; }

    static partial void Fill(InputFiller inputs)
    {
        var section = inputs.FillSection("chord", "b_0=b, h_0=h, t_0=t, finish", JointCatalogue.Rectangular);
        JointCatalogue.FillChordProperties(inputs, section, ("W_pl_0", "W_pl_y"));
        inputs.FillGrade("grade", "f_y0=f_y", "t_0");
    }

    static partial void Validate(Symbols x, InputErrors errors) =>
        errors.Unless(2 * x.t_0 < Min(x.b_0, x.h_0), "t_0", "must be less than half of the width and the depth");
}

/// <summary>The resistances of a knee joint.</summary>
[JsonQuantities]
public sealed record RhsKneeJointResult
{
    /// <summary>The share kappa of the section's resistance that the joint keeps.</summary>
    public required double Efficiency { get; init; }

    /// <summary>Plastic axial resistance N_pl_Rd of the section.</summary>
    public required Force AxialResistance { get; init; }

    /// <summary>Plastic moment resistance M_pl_Rd of the section.</summary>
    public required Torque MomentResistance { get; init; }

    /// <summary>Plastic shear resistance V_pl_Rd of the section.</summary>
    public required Force ShearResistance { get; init; }
}
