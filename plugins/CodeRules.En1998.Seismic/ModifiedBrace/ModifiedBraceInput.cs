using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>The limit state of the storey drift of a bay with modified braces.</summary>
public enum BraceLimitState
{
    /// <summary>Serviceability.</summary>
    [Word("sls")] Serviceability,

    /// <summary>Ultimate.</summary>
    [Word("uls")] Ultimate,

    /// <summary>Near collapse.</summary>
    [Word("cpls")] NearCollapse,
}

/// <summary>
/// One pin-ended welded H brace of an X-braced bay with a splitting beam: reduced sections (RS) yield, and a modified section (MS) at mid-length bends.
/// </summary>
[Inputs]
public sealed partial record ModifiedBraceInput : ICheckInput<ModifiedBraceResult>
{
    /// <summary>Flange width of the reduced section.</summary>
    [Symbol("b_f"), Positive] public required Length FlangeWidth { get; init; }

    /// <summary>Flange thickness of both sections.</summary>
    [Symbol("t_f"), Positive] public required Length FlangeThickness { get; init; }

    /// <summary>Clear web depth of both sections.</summary>
    [Symbol("h_w"), Positive] public required Length WebDepth { get; init; }

    /// <summary>Web thickness of the reduced section.</summary>
    [Symbol("t_w"), Positive] public required Length WebThickness { get; init; }

    /// <summary>Flange width of the modified section.</summary>
    [Symbol("b_f_MS"), Positive] public required Length ModifiedFlangeWidth { get; init; }

    /// <summary>Web thickness of the modified section.</summary>
    [Symbol("t_w_MS"), Positive] public required Length ModifiedWebThickness { get; init; }

    /// <summary>Length of the modified section.</summary>
    [Symbol("l_MS"), Positive] public required Length ModifiedLength { get; init; }

    /// <summary>Length of the brace, pin to pin.</summary>
    [Symbol("l_d"), Positive] public required Length Length { get; init; }

    /// <summary>Steel grade, usually S235. It fills f_y.</summary>
    [Symbol("grade", Catalogue = "grade")] public string? Grade { get; init; }

    /// <summary>Yield strength.</summary>
    [Symbol("f_y", Required = true), Positive] public Pressure? YieldStrength { get; init; }

    /// <summary>Modulus of elasticity.</summary>
    [Symbol("E", Default = "210000 MPa"), Positive] public Pressure? ElasticModulus { get; init; }

    /// <summary>Column spacing of the braced bay.</summary>
    [Symbol("B"), Positive] public required Length BayWidth { get; init; }

    /// <summary>Storey height.</summary>
    [Symbol("H"), Positive] public required Length StoreyHeight { get; init; }

    /// <summary>Angle of the brace to the horizontal. If left out, that of the bay's diagonal.</summary>
    [Symbol("alpha"), Bounds(Above = 0, Below = 90)] public Angle? Inclination { get; init; }

    /// <summary>Buckling length factor from a buckling analysis, referred to l_d and the reduced section. If left out, that of the stepped strut.</summary>
    [Symbol("mu"), Positive] public double? BucklingLengthFactor { get; init; }

    /// <summary>Seismic tension in the brace, second-order effects included. Not with V_Ed.</summary>
    [Symbol("N_Ed"), Positive] public Force? Tension { get; init; }

    /// <summary>Seismic storey shear of this bay, second-order effects included. Not with N_Ed.</summary>
    [Symbol("V_Ed"), Positive] public Force? StoreyShear { get; init; }

    /// <summary>Least Omega of all braces. If left out, this brace's.</summary>
    [Symbol("Omega_min"), Positive] public double? LeastOverstrength { get; init; }

    /// <summary>Inelastic storey drift at the limit state.</summary>
    [Symbol("d_r", Action = true), Positive] public Length? Drift { get; init; }

    /// <summary>Limit state of d_r. sls: serviceability; uls: ultimate; cpls: near collapse.</summary>
    [Symbol("limit_state", Default = "uls")] public BraceLimitState? LimitState { get; init; }

    /// <summary>Equivalent number of full cycles at d_r.</summary>
    [Symbol("n_cycles", Needs = "d_r"), Positive] public double? Cycles { get; init; }

    /// <summary>Whether the slenderness limits are waived, as in a building of up to two storeys.</summary>
    [Symbol("slenderness_exempt")] public bool SlendernessExempt { get; init; }

    /// <summary>Least resistance of the pin, its bearing, the gusset and the welds.</summary>
    [Symbol("R_d_con"), Positive] public Force? ConnectionResistance { get; init; }

    /// <summary>Net area of the strong section at the pin hole.</summary>
    [Symbol("A_SS_net"), Positive] public Area? StrongSectionNetArea { get; init; }

    /// <summary>Lateral-torsional slenderness of the splitting beam.</summary>
    [Symbol("lambda_LT_sb"), Positive] public double? SplittingBeamSlenderness { get; init; }

    /// <summary>Design moment resistance of the column, reduced for its axial force.</summary>
    [Symbol("M_Rc", Group = "frame"), Positive] public Torque? ColumnResistance { get; init; }

    /// <summary>Design moment resistance of the splitting beam.</summary>
    [Symbol("M_Rb", Group = "frame"), Positive] public Torque? SplittingBeamResistance { get; init; }

    /// <summary>Behaviour factor used in the analysis.</summary>
    [Symbol("q"), Bounds(Min = 1)] public double? BehaviourFactor { get; init; }

    static partial void Fill(InputFiller inputs) => inputs.FillGrade("grade", "f_y", "t_f, t_w, t_w_MS");

    static partial void Validate(Symbols x, InputErrors errors)
    {
        errors.Unless(x.l_MS < x.l_d, "l_MS", "must be less than l_d");
        errors.Unless(x.t_w < x.b_f, "t_w", "must be less than b_f");
        errors.Unless(x.t_w_MS <= x.b_f_MS, "t_w_MS", "must not exceed b_f_MS");
        if (x.N_Ed is not null)
        {
            errors.RefuseIfGiven("must not be given with N_Ed, which would follow from it", "V_Ed");
        }
    }
}
