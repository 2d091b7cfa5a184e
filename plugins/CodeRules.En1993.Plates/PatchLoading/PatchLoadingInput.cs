using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1993.Plates;

/// <summary>The generations of EN 1993-1-5.</summary>
public enum Edition
{
    /// <summary>EN 1993-1-5:2006 + AC:2009.</summary>
    [Word("2006")] First,

    /// <summary>EN 1993-1-5:2024.</summary>
    [Word("2024")] Second,
}

/// <summary>How a transverse force enters and leaves the web (Figure 6.1).</summary>
public enum LoadType
{
    /// <summary>Through one flange, and resisted by shear in the web.</summary>
    A,

    /// <summary>Through one flange and straight out through the other.</summary>
    B,

    /// <summary>Through one flange next to an unstiffened end.</summary>
    C,
}

/// <summary>The longitudinal stress in the loaded flange.</summary>
public enum FlangeStress
{
    /// <summary>Compression.</summary>
    Compression,

    /// <summary>Tension.</summary>
    Tension,

    /// <summary>Both flanges are loaded, one in compression and one in tension.</summary>
    Both,
}

/// <summary>Which resistance is taken where both values of m_2 in (6.9) agree with their own slenderness.</summary>
public enum WebTermChoice
{
    /// <summary>That with m_2 = 0.</summary>
    Lower,

    /// <summary>That with the web's term, as SCI AD 378 advises.</summary>
    Higher,
}

/// <summary>A web under a transverse force that comes in through a flange, with no transverse stiffener under it.</summary>
[Inputs]
public sealed partial record PatchLoadingInput : ICheckInput<PatchLoadingResult>
{
    /// <summary>Generation of the standard.</summary>
    [Symbol("edition", Default = "2006")] public Edition? Edition { get; init; }

    /// <summary>Load type of Figure 6.1. a: resisted by shear in the web; b: straight through the web; c: next to an unstiffened end.</summary>
    [Symbol("load_type", Default = "a")] public LoadType? LoadType { get; init; }

    /// <summary>A rolled I or H section, which fills the web and the flange.</summary>
    [Symbol("section", Catalogue = Catalogues.Section)] public string? Section { get; init; }

    /// <summary>A steel grade, which fills the yield strength for the thickness.</summary>
    [Symbol("grade", Catalogue = Catalogues.Grade)] public string? Grade { get; init; }

    /// <summary>Clear depth of the web between the flanges.</summary>
    [Symbol("h_w", Required = true), Positive] public Length? WebDepth { get; init; }

    /// <summary>Thickness of the web.</summary>
    [Symbol("t_w", Required = true), Positive] public Length? WebThickness { get; init; }

    /// <summary>Width of the loaded flange. Type b: of the weaker one. Unequal outstands: t_w plus each, cut to 15 eps_f t_f.</summary>
    [Symbol("b_f", Required = true), Positive] public Length? FlangeWidth { get; init; }

    /// <summary>Thickness of the loaded flange.</summary>
    [Symbol("t_f", Required = true), Positive] public Length? FlangeThickness { get; init; }

    /// <summary>Yield strength of the web.</summary>
    [Symbol("f_yw", Required = true), Positive] public Pressure? WebYieldStrength { get; init; }

    /// <summary>Yield strength of the flange.</summary>
    [Symbol("f_yf", Default = "f_yw"), Positive] public Pressure? FlangeYieldStrength { get; init; }

    /// <summary>Modulus of elasticity.</summary>
    [Symbol("E", Default = "210000 MPa"), Positive] public Pressure? ElasticModulus { get; init; }

    /// <summary>Length of stiff bearing. Spread at 1:1 through solid packs; 0 for a roller or a tilted bearing.</summary>
    [Symbol("s_s"), NonNegative] public required Length BearingLength { get; init; }

    /// <summary>Spacing of the transverse stiffeners. Leave it out if there are none.</summary>
    [Symbol("a"), Positive] public Length? PanelLength { get; init; }

    /// <summary>Distance from the girder's end to the near edge of the bearing. For type c.</summary>
    [Symbol("c"), NonNegative] public Length? EndDistance { get; init; }

    /// <summary>The longitudinal stiffener nearest the loaded flange.</summary>
    public LongitudinalStiffener? Stiffener { get; init; }

    /// <summary>Whether to count no more of the flange than 15 eps_f t_f on each side of the web.</summary>
    [Symbol("limit_flange_width", Default = "true")] public bool? LimitFlangeWidth { get; init; }

    /// <summary>Design transverse force, pressing on the web. Without it, only the resistance is given.</summary>
    [Symbol("F_Ed"), NonNegative] public Force? TransverseForce { get; init; }

    /// <summary>Design bending moment at the force.</summary>
    [Symbol("M_Ed", Needs = "F_Ed")] public Torque? BendingMoment { get; init; }

    /// <summary>Design axial force at the force.</summary>
    [Symbol("N_Ed", Needs = "F_Ed")] public Force? AxialForce { get; init; }

    /// <summary>Least effective elastic section modulus. Classes 1 to 3: W_el. A hybrid girder's is reduced for the web's yielding.</summary>
    [Symbol("W_eff"), Positive] public Volume? EffectiveModulus { get; init; }

    /// <summary>Effective area. Classes 1 to 3: the gross area.</summary>
    [Symbol("A_eff"), Positive] public Area? EffectiveArea { get; init; }

    /// <summary>Shift of the effective section's centroid.</summary>
    [Symbol("e_N", Default = "0 mm")] public Length? CentroidShift { get; init; }

    /// <summary>Utilisation by direct stress, from elsewhere. It wins over M_Ed and N_Ed.</summary>
    [Symbol("eta_1", Needs = "F_Ed"), NonNegative] public double? DirectStressUtilisation { get; init; }

    /// <summary>Longitudinal stress in the loaded flange. If left out: compression, and both for type b.</summary>
    [Symbol("loaded_flange")] public FlangeStress? LoadedFlange { get; init; }

    /// <summary>Design shear force at the force.</summary>
    [Symbol("V_Ed", Default = "0 kN")] public Force? ShearForce { get; init; }

    /// <summary>Transverse stress at the web's edge. If left out, it follows from F_Ed.</summary>
    [Symbol("sigma_z_Ed"), NonNegative] public Pressure? TransverseStress { get; init; }

    /// <summary>Shear resistance of the web, from elsewhere. If left out, it is worked out by clause 5.</summary>
    [Symbol("V_bw_Rd"), Positive] public Force? WebShearResistance { get; init; }

    /// <summary>The end post, for the shear resistance. Rigid also for an inner panel; never for type c.</summary>
    [Symbol("end_post", Default = "non-rigid")] public EndPost? EndPost { get; init; }

    /// <summary>Whether to verify the force with shear. Edition 2024 and annex DE always do.</summary>
    [Symbol("force_with_shear", Default = "false")] public bool? ForceWithShear { get; init; }

    /// <summary>M_Ed/M_pl_Rd, for the curved interactions. If left out, eta_1 stands in, which is safe.</summary>
    [Symbol("eta_1_bar"), NonNegative] public double? PlasticMomentUtilisation { get; init; }

    /// <summary>Which resistance to take where both values of m_2 hold.</summary>
    [Symbol("m_2_choice", Default = "lower")] public WebTermChoice? WebTermChoice { get; init; }

    /// <summary>What the load types ask of the distance c.</summary>
    internal static void ValidateEnd(LoadType type, Value? c, InputErrors errors)
    {
        if (c is null && type == Plates.LoadType.C)
        {
            errors.Add("c", "is missing: load type c needs the distance from the girder's end to the bearing");
        }

        if (c is not null && !errors.IsGiven("load_type"))
        {
            errors.Add("load_type", "is missing: with c, say whether the force is at an unstiffened end (type c)");
        }
    }

    static partial void Fill(InputFiller inputs) => Girder.Fill(inputs);

    static partial void Validate(Symbols x, InputErrors errors)
    {
        errors.Unless(x.b_f >= x.t_w, "b_f", "must not be less than t_w");
        LongitudinalStiffener.ValidateIn(x.Stiffener, x.h_w, x.a, errors);
        ValidateEnd(x.load_type.Value, x.c, errors);
        if (x is { eta_1_bar: not null, eta_1: null, M_Ed: null, N_Ed: null })
        {
            errors.Add("eta_1_bar", "needs eta_1, M_Ed or N_Ed beside it");
        }

        var N_Ed = x.N_Ed ?? 0 * kN;
        if (x is { eta_1: null, A_eff: null })
        {
            errors.Unless(N_Ed.Is(0), "A_eff", "is missing: it is needed with N_Ed, unless eta_1 is given");
        }

        if (x is { eta_1: null, W_eff: null })
        {
            errors.Unless((x.M_Ed ?? 0).Is(0) & (N_Ed * x.e_N).Is(0), "W_eff", "is missing: it is needed with M_Ed or e_N, unless eta_1 is given");
        }
    }
}

/// <summary>The resistance of a web to a transverse force.</summary>
[JsonQuantities]
public sealed record PatchLoadingResult
{
    /// <summary>Design resistance F_Rd.</summary>
    public required Force Resistance { get; init; }

    /// <summary>Elastic critical force F_cr.</summary>
    public required Force CriticalForce { get; init; }

    /// <summary>Effective loaded length l_y.</summary>
    public required Length LoadedLength { get; init; }

    /// <summary>Slenderness lambda_F.</summary>
    public required double Slenderness { get; init; }

    /// <summary>Reduction factor chi_F.</summary>
    public required double ReductionFactor { get; init; }
}
