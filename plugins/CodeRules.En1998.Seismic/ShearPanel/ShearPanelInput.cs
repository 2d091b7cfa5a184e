using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>How the angle of a panel's tension field is found.</summary>
public enum TensionFieldAngle
{
    /// <summary>40 degrees from the vertical.</summary>
    Fixed,

    /// <summary>From the stiffness of the beams and posts.</summary>
    Computed,
}

/// <summary>The ends of the posts beside a shear panel.</summary>
public enum PostEnds
{
    /// <summary>Continuous past the beams.</summary>
    Continuous,

    /// <summary>Pinned at each beam.</summary>
    Pinned,
}

/// <summary>One storey of a thin unstiffened steel panel between beams and posts, in a dual frame.</summary>
[Inputs]
public sealed partial record ShearPanelInput : ICheckInput<ShearPanelResult>
{
    /// <summary>Distance between the centre lines of the posts.</summary>
    [Symbol("L"), Positive] public required Length Width { get; init; }

    /// <summary>Distance between the centre lines of the beams.</summary>
    [Symbol("h"), Positive] public required Length Height { get; init; }

    /// <summary>Clear width between the flanges of the posts. It must be given with V_Ed.</summary>
    [Symbol("L_cf", Default = "L"), Positive] public Length? ClearWidth { get; init; }

    /// <summary>Thickness of the panel.</summary>
    [Symbol("t_w"), Positive] public required Length Thickness { get; init; }

    /// <summary>Steel grade of the panel, such as S235. It fills f_y.</summary>
    [Symbol("grade", Catalogue = "grade")] public string? Grade { get; init; }

    /// <summary>Yield strength of the panel.</summary>
    [Symbol("f_y", Required = true), Positive] public Pressure? YieldStrength { get; init; }

    /// <summary>Thickness of the panel above the upper beam; 0 for a roof or base beam.</summary>
    [Symbol("t_w_above", Default = "0 mm"), NonNegative] public Length? ThicknessAbove { get; init; }

    /// <summary>Angle of the tension field. fixed: 40 deg; computed: from A_b, A_c and I_c.</summary>
    [Symbol("angle", Default = "fixed")] public TensionFieldAngle? Angle { get; init; }

    /// <summary>Area of a beam.</summary>
    [Symbol("A_b"), Positive] public Area? BeamArea { get; init; }

    /// <summary>Second moment of area of the beam, in the panel's plane.</summary>
    [Symbol("I_b"), Positive] public AreaMomentOfInertia? BeamInertia { get; init; }

    /// <summary>Area of a post; the mean of two unlike ones.</summary>
    [Symbol("A_c"), Positive] public Area? PostArea { get; init; }

    /// <summary>Second moment of area of a post, in the panel's plane.</summary>
    [Symbol("I_c"), Positive] public AreaMomentOfInertia? PostInertia { get; init; }

    /// <summary>Ends of the posts.</summary>
    [Symbol("vbe_ends", Default = "continuous")] public PostEnds? PostEnds { get; init; }

    /// <summary>Design shear of this panel, second-order effects included.</summary>
    [Symbol("V_Ed"), Positive] public Force? ShearForce { get; init; }

    /// <summary>Area of the equivalent tension brace of the preliminary model, in the panel's steel.</summary>
    [Symbol("A_brace"), Positive] public Area? EquivalentBraceArea { get; init; }

    /// <summary>Moment resistance of the beam, reduced for N_hbe.</summary>
    [Symbol("M_pl_b", Group = "beam"), Positive] public Torque? BeamResistance { get; init; }

    /// <summary>Moment resistance of the beam's end joints; 0 if they are pinned.</summary>
    [Symbol("M_j_Rd", Group = "beam"), NonNegative] public Torque? JointMomentResistance { get; init; }

    /// <summary>Gravity load on the beam.</summary>
    [Symbol("w_G", Default = "0 kN/m", Action = true), NonNegative] public ForcePerLength? GravityLoad { get; init; }

    /// <summary>Shear resistance of the beam's joint.</summary>
    [Symbol("V_j_Rd", Needs = "M_pl_b"), Positive] public Force? JointShearResistance { get; init; }

    /// <summary>Length of the panel's edge for each bolt.</summary>
    [Symbol("p_bolt", Group = "bolts"), Positive] public Length? BoltPitch { get; init; }

    /// <summary>Shear resistance of one bolt.</summary>
    [Symbol("F_v_Rd", Group = "bolts"), Positive] public Force? BoltShearResistance { get; init; }

    /// <summary>Bearing resistance of one bolt.</summary>
    [Symbol("F_b_Rd", Group = "bolts"), Positive] public Force? BoltBearingResistance { get; init; }

    /// <summary>Slip resistance of one bolt.</summary>
    [Symbol("F_s_Rd", Group = "bolts"), Positive] public Force? BoltSlipResistance { get; init; }

    /// <summary>Resistance of a welded edge.</summary>
    [Symbol("f_w_Rd"), Positive] public ForcePerLength? WeldResistance { get; init; }

    /// <summary>Number of strips in the model.</summary>
    [Symbol("n_strips", Default = "10"), Positive] public int? Strips { get; init; }

    /// <summary>Design storey drift.</summary>
    [Symbol("d_r", Action = true), NonNegative] public Length? Drift { get; init; }

    /// <summary>Plastic storey shear of the moment frames alone.</summary>
    [Symbol("F_y_MRF"), Positive] public Force? MomentFrameResistance { get; init; }

    /// <summary>Number of equal panels that work with the moment frames.</summary>
    [Symbol("n_panels", Default = "1"), Positive] public int? Panels { get; init; }

    /// <summary>Target displacement of the top at the ultimate limit state.</summary>
    [Symbol("d_t", Group = "re-centring", Action = true), Positive] public Length? TargetDisplacement { get; init; }

    /// <summary>Displacement of the top at first yield outside the panels, from a pushover analysis.</summary>
    [Symbol("d_rec", Group = "re-centring"), Positive] public Length? RecentringDisplacement { get; init; }

    /// <summary>Behaviour factor used in the analysis.</summary>
    [Symbol("q"), Positive] public double? BehaviourFactor { get; init; }

    /// <summary>Ductility class.</summary>
    [Symbol("ductility_class", Default = "dch")] public DuctilityClass? DuctilityClass { get; init; }

    static partial void Fill(InputFiller inputs) => inputs.FillGrade("grade", "f_y", "t_w");

    static partial void Validate(Symbols x, InputErrors errors)
    {
        errors.Unless(x.L_cf <= x.L, "L_cf", "must not exceed L");
        if (x.V_Ed is not null)
        {
            errors.Need("with V_Ed, because L in its place would overstate the resistance", "L_cf");
        }

        if (x.angle.Value == TensionFieldAngle.Computed)
        {
            errors.Need("to compute the angle", "A_b", "A_c", "I_c");
        }
    }
}
