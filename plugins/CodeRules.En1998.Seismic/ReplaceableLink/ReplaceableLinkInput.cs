using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>The rules that a link follows.</summary>
public enum LinkMethod
{
    /// <summary>A very short link, bolted into a dual frame that re-centres. Pre-normative.</summary>
    Replaceable,

    /// <summary>EN 1998-1:2004, 6.8.</summary>
    En1998,
}

/// <summary>The limit state of a link rotation from a non-linear analysis.</summary>
public enum LinkLimitState
{
    /// <summary>Damage limitation.</summary>
    [Word("dl")] DamageLimitation,

    /// <summary>Significant damage.</summary>
    [Word("sd")] SignificantDamage,

    /// <summary>Near collapse.</summary>
    [Word("nc")] NearCollapse,
}

/// <summary>A horizontal I-section link of an eccentrically braced frame.</summary>
[Inputs]
public sealed partial record ReplaceableLinkInput : ICheckInput<ReplaceableLinkResult>
{
    /// <summary>Rules to follow. replaceable: a bolted link in a dual frame (pre-normative); en1998: the standard's link.</summary>
    [Symbol("method", Default = "replaceable")] public LinkMethod? Method { get; init; }

    /// <summary>Ductility class.</summary>
    [Symbol("ductility_class", Default = "dch")] public DuctilityClass? DuctilityClass { get; init; }

    /// <summary>An I or H section, such as HE 200 A. It fills d, b, t_f, t_w and r.</summary>
    [Symbol("section", Catalogue = "section")] public string? Section { get; init; }

    /// <summary>Depth of the section.</summary>
    [Symbol("d", Required = true), Positive] public Length? Depth { get; init; }

    /// <summary>Width of the flanges.</summary>
    [Symbol("b", Required = true), Positive] public Length? FlangeWidth { get; init; }

    /// <summary>Thickness of the flanges.</summary>
    [Symbol("t_f", Required = true), Positive] public Length? FlangeThickness { get; init; }

    /// <summary>Thickness of the web.</summary>
    [Symbol("t_w", Required = true), Positive] public Length? WebThickness { get; init; }

    /// <summary>Root radius or weld leg, for the section class only.</summary>
    [Symbol("r", Default = "0 mm"), NonNegative] public Length? RootRadius { get; init; }

    /// <summary>Steel grade, such as S355. It fills f_y.</summary>
    [Symbol("grade", Catalogue = "grade")] public string? Grade { get; init; }

    /// <summary>Yield strength.</summary>
    [Symbol("f_y", Required = true), Positive] public Pressure? YieldStrength { get; init; }

    /// <summary>Length of the link.</summary>
    [Symbol("e"), Positive] public required Length Length { get; init; }

    /// <summary>Smaller over greater end moment.</summary>
    [Symbol("alpha_M", Default = "1"), Bounds(Min = 0, Max = 1)] public double? EndMomentRatio { get; init; }

    /// <summary>Design axial force, of either sign.</summary>
    [Symbol("N_Ed", Default = "0 kN")] public Force? AxialForce { get; init; }

    /// <summary>Design shear force. If left out, it follows from M_Ed.</summary>
    [Symbol("V_Ed"), Positive] public Force? ShearForce { get; init; }

    /// <summary>Greater design end moment. If left out, it follows from V_Ed.</summary>
    [Symbol("M_Ed"), Positive] public Torque? EndMoment { get; init; }

    /// <summary>Plastic link rotation from the linear design.</summary>
    [Symbol("theta_p", Unit = "rad", Action = true), NonNegative] public Angle? PlasticRotation { get; init; }

    /// <summary>Span of the braced bay.</summary>
    [Symbol("L", Group = "bay"), Positive] public Length? Span { get; init; }

    /// <summary>Storey height.</summary>
    [Symbol("H", Group = "bay"), Positive] public Length? StoreyHeight { get; init; }

    /// <summary>Plastic part of the design storey drift; the whole drift is on the safe side. Used if theta_p is left out.</summary>
    [Symbol("d_r", Needs = "L, H"), NonNegative] public Length? PlasticDrift { get; init; }

    /// <summary>Spacing of the intermediate stiffeners.</summary>
    [Symbol("a_st"), Positive] public Length? StiffenerSpacing { get; init; }

    /// <summary>Thickness of an intermediate stiffener.</summary>
    [Symbol("t_st", Group = "stiffener"), Positive] public Length? StiffenerThickness { get; init; }

    /// <summary>Width of an intermediate stiffener.</summary>
    [Symbol("b_st", Group = "stiffener"), Positive] public Length? StiffenerWidth { get; init; }

    /// <summary>Number of sides of the web that have intermediate stiffeners.</summary>
    [Symbol("st_sides", Group = "stiffener"), Bounds(Min = 1, Max = 2)] public int? StiffenedSides { get; init; }

    /// <summary>Thickness of an end stiffener.</summary>
    [Symbol("t_st_end", Group = "end stiffener"), Positive] public Length? EndStiffenerThickness { get; init; }

    /// <summary>Width of one of the pair of end stiffeners.</summary>
    [Symbol("b_st_end", Group = "end stiffener"), Positive] public Length? EndStiffenerWidth { get; init; }

    /// <summary>Shear resistance of the link's connection; the elastic one for a replaceable link.</summary>
    [Symbol("V_j_Rd"), Positive] public Force? JointShearResistance { get; init; }

    /// <summary>Moment resistance of the link's connection; the elastic one for a replaceable link.</summary>
    [Symbol("M_j_Rd"), Positive] public Torque? JointMomentResistance { get; init; }

    /// <summary>Behaviour factor used in the analysis.</summary>
    [Symbol("q"), Positive] public double? BehaviourFactor { get; init; }

    /// <summary>The ratio alpha_u/alpha_1 of the frame.</summary>
    [Symbol("alpha_u_1", Default = "1.2"), Positive] public double? RedundancyRatio { get; init; }

    /// <summary>Whether the backbone uses the expected strength gamma_ov f_y.</summary>
    [Symbol("expected_strength", Default = "true")] public bool? ExpectedStrength { get; init; }

    /// <summary>Link rotation from a non-linear analysis.</summary>
    [Symbol("gamma_Ed", Unit = "rad"), NonNegative] public Angle? AnalysedRotation { get; init; }

    /// <summary>Limit state of gamma_Ed. dl: damage limitation; sd: significant damage; nc: near collapse.</summary>
    [Symbol("limit_state", Default = "sd")] public LinkLimitState? LimitState { get; init; }

    /// <summary>Area of one brace.</summary>
    [Symbol("A_br", Group = "dual frame", Needs = "L, H"), Positive] public Area? BraceArea { get; init; }

    /// <summary>Plastic moment of a beam of the moment frames.</summary>
    [Symbol("M_pl_b", Group = "dual frame"), Positive] public Torque? FrameBeamResistance { get; init; }

    /// <summary>Second moment of area of a beam of the moment frames.</summary>
    [Symbol("I_b", Group = "dual frame"), Positive] public AreaMomentOfInertia? FrameBeamInertia { get; init; }

    /// <summary>Second moment of area of a column of the moment frames.</summary>
    [Symbol("I_c", Group = "dual frame"), Positive] public AreaMomentOfInertia? FrameColumnInertia { get; init; }

    /// <summary>Number of one-bay moment frames that work with this braced bay.</summary>
    [Symbol("n_MRF", Default = "2"), Positive] public int? MomentFrames { get; init; }

    /// <summary>Span of the moment frames.</summary>
    [Symbol("L_MRF", Default = "L"), Positive] public Length? MomentFrameSpan { get; init; }

    static partial void Fill(InputFiller inputs)
    {
        inputs.FillSection("section", "d=h, b, t_f, t_w, r", [SectionShape.I]);
        inputs.FillGrade("grade", "f_y", "t_f, t_w");
    }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        errors.Unless(x.b > x.t_w + 2 * x.r, "b", "must exceed t_w + 2 r, or the flanges have no outstand");
        errors.Unless(x.d > 2 * (x.t_f + x.r), "d", "must exceed 2 (t_f + r), or there is no web");
        if (x.L is { } L)
        {
            errors.Unless(L > x.e, "L", "must exceed the link's length e");
        }

        if (x.method.Value == LinkMethod.En1998)
        {
            errors.RefuseIfGiven("is for the method replaceable only", "gamma_Ed", "A_br");
        }
    }
}
