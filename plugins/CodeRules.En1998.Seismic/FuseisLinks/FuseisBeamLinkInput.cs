using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>The cross-section of a beam link.</summary>
public enum BeamLinkShape
{
    /// <summary>An I or H section.</summary>
    I,

    /// <summary>A rectangular or square hollow section.</summary>
    Rhs,

    /// <summary>A circular hollow section.</summary>
    Chs,
}

/// <summary>How the hinges of a beam link are kept away from its joints.</summary>
public enum BeamLinkVariant
{
    /// <summary>By a reduced section near each end.</summary>
    [Word("rbs")] ReducedSection,

    /// <summary>By strengthened ends.</summary>
    Strengthened,
}

/// <summary>A replaceable beam between two close columns.</summary>
[Inputs]
public sealed partial record FuseisBeamLinkInput : ICheckInput<FuseisBeamLinkResult>
{
    /// <summary>Name of a section. It fills the shape, the dimensions, the properties and the class.</summary>
    [Symbol("section", Catalogue = Catalogues.Section)] public string? Section { get; init; }

    /// <summary>Shape of the section. A square tube is rhs.</summary>
    [Symbol("shape", Required = true)] public BeamLinkShape? Shape { get; init; }

    /// <summary>Depth or diameter of the section.</summary>
    [Symbol("h", Required = true), Positive] public Length? Depth { get; init; }

    /// <summary>Width of the section.</summary>
    [Symbol("b"), Positive] public Length? Width { get; init; }

    /// <summary>Thickness of a flange.</summary>
    [Symbol("t_f"), Positive] public Length? FlangeThickness { get; init; }

    /// <summary>Thickness of a web.</summary>
    [Symbol("t_w"), Positive] public Length? WebThickness { get; init; }

    /// <summary>Area of the full section.</summary>
    [Symbol("A", Required = true), Positive] public Area? Area { get; init; }

    /// <summary>Shear area, to EN 1993-1-1, 6.2.6(3).</summary>
    [Symbol("A_v", Required = true), Positive] public Area? ShearArea { get; init; }

    /// <summary>Second moment of area of the full section.</summary>
    [Symbol("I_y", Required = true), Positive] public AreaMomentOfInertia? SecondMoment { get; init; }

    /// <summary>Plastic modulus of the full section.</summary>
    [Symbol("W_pl", Required = true), Positive] public Volume? PlasticModulus { get; init; }

    /// <summary>Class of the section in bending.</summary>
    [Symbol("section_class"), Bounds(Min = 1, Max = 4)] public int? SectionClass { get; init; }

    /// <summary>Reduced sections near the ends (rbs), or strengthened ends.</summary>
    [Symbol("variant", Default = "rbs")] public BeamLinkVariant? Variant { get; init; }

    /// <summary>Total width removed from each flange: both edges together, or a hole.</summary>
    [Symbol("b_cut"), Positive] public Length? CutWidth { get; init; }

    /// <summary>Plastic modulus of the reduced section, in place of b_cut.</summary>
    [Symbol("W_pl_RBS"), Positive] public Volume? ReducedModulus { get; init; }

    /// <summary>Second moment of area of the reduced section, in place of b_cut.</summary>
    [Symbol("I_RBS"), Positive] public AreaMomentOfInertia? ReducedSecondMoment { get; init; }

    /// <summary>Area of the reduced section, in place of b_cut.</summary>
    [Symbol("A_RBS"), Positive] public Area? ReducedArea { get; init; }

    /// <summary>Clear length between the faces of the columns.</summary>
    [Symbol("l_b"), Positive] public required Length ClearLength { get; init; }

    /// <summary>Distance between the centres of the reduced sections.</summary>
    [Symbol("l_RBS"), Positive] public Length? ReducedSectionDistance { get; init; }

    /// <summary>Length between the strengthened ends.</summary>
    [Symbol("l_net"), Positive] public Length? UnstrengthenedLength { get; init; }

    /// <summary>Length of one reduced zone, for the stiffness.</summary>
    [Symbol("l_cut"), Positive] public Length? CutLength { get; init; }

    /// <summary>Steel grade of the link. It fills f_y and f_u.</summary>
    [Symbol("grade", Catalogue = Catalogues.Grade)] public string? Grade { get; init; }

    /// <summary>Nominal yield strength of the link.</summary>
    [Symbol("f_y", Required = true), Positive] public Pressure? YieldStrength { get; init; }

    /// <summary>Nominal tensile strength of the link.</summary>
    [Symbol("f_u", Required = true), Positive] public Pressure? TensileStrength { get; init; }

    /// <summary>Measured yield strength. It sets gamma_ov.</summary>
    [Symbol("f_y_act"), Positive] public Pressure? MeasuredYieldStrength { get; init; }

    /// <summary>Modulus of elasticity.</summary>
    [Symbol("E", Default = "210000 MPa"), Positive] public Pressure? ElasticModulus { get; init; }

    /// <summary>The behaviour factor, and the building's regularity.</summary>
    public SeismicDesign? Design { get; init; }

    /// <summary>The actions on the link, and the resistances of its joints.</summary>
    public LinkActions? Actions { get; init; }

    /// <summary>Your own scale factor for the rotations of the backbone, in place of the yield rotation.</summary>
    [Symbol("theta_SF", Unit = "rad"), Positive] public Angle? RotationScale { get; init; }

    /// <summary>The columns and the storey.</summary>
    public LinkSystem? System { get; init; }

    static partial void Fill(InputFiller inputs) => BeamLinkSection.Fill(inputs);

    static partial void Validate(Symbols x, InputErrors errors) => BeamLinkSection.Validate(x, errors);
}

/// <summary>The properties of a FUSEIS beam link, and the forces that it passes on.</summary>
[JsonQuantities]
public sealed record FuseisBeamLinkResult
{
    /// <summary>Plastic moment M_pl_RBS_Rd of a hinge.</summary>
    public required Torque PlasticMoment { get; init; }

    /// <summary>That moment reduced for shear, M_Rd; null if the link yields in shear first.</summary>
    public Torque? MomentResistance { get; init; }

    /// <summary>Shear resistance V_storey_Rd of one system; null without n_links.</summary>
    public Force? StoreyResistance { get; init; }

    /// <summary>Transverse stiffness K_link; null for reduced sections without l_cut.</summary>
    public ForcePerLength? Stiffness { get; init; }

    /// <summary>Overstrength Omega; null without a moment.</summary>
    public double? Overstrength { get; init; }

    /// <summary>Design moment M_con_Ed of the joint to the column.</summary>
    public required Torque JointMoment { get; init; }

    /// <summary>Design shear V_con_Ed of that joint.</summary>
    public required Force JointShear { get; init; }

    /// <summary>Greatest behaviour factor q_max.</summary>
    public required double GreatestBehaviourFactor { get; init; }

    /// <summary>Moment against plastic rotation of each hinge, the same in both directions; null for strengthened ends.</summary>
    public Curve<Angle, Torque>? Backbone { get; init; }
}
