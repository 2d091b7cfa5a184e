using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1993.Plates;

/// <summary>Whether the end of a panel can anchor its tension field (9.3.1).</summary>
public enum EndPost
{
    /// <summary>It cannot.</summary>
    NonRigid,

    /// <summary>It can. So can the neighbours of an inner panel, and an inner support.</summary>
    Rigid,
}

/// <summary>One web panel of an I-girder with transverse stiffeners at its supports.</summary>
[Inputs]
public sealed partial record ShearBucklingInput : ICheckInput<ShearBucklingResult>
{
    /// <summary>A rolled I or H section, which fills the web and the flange.</summary>
    [Symbol("section", Catalogue = Catalogues.Section)] public string? Section { get; init; }

    /// <summary>A steel grade, which fills the yield strength for the thickness.</summary>
    [Symbol("grade", Catalogue = Catalogues.Grade)] public string? Grade { get; init; }

    /// <summary>Clear depth of the web between the flanges.</summary>
    [Symbol("h_w", Required = true), Positive] public Length? WebDepth { get; init; }

    /// <summary>Thickness of the web.</summary>
    [Symbol("t_w", Required = true), Positive] public Length? WebThickness { get; init; }

    /// <summary>Yield strength of the web.</summary>
    [Symbol("f_yw", Required = true), Positive] public Pressure? WebYieldStrength { get; init; }

    /// <summary>Spacing of the transverse stiffeners. Leave it out if they stand at the supports only.</summary>
    [Symbol("a"), Positive] public Length? PanelLength { get; init; }

    /// <summary>The end post. Rigid also for an inner panel and at an inner support.</summary>
    [Symbol("end_post", Default = "non-rigid")] public EndPost? EndPost { get; init; }

    /// <summary>Width of flange 1.</summary>
    [Symbol("b_f", Needs = "t_f"), Positive] public Length? FlangeWidth { get; init; }

    /// <summary>Thickness of flange 1.</summary>
    [Symbol("t_f", Needs = "b_f"), Positive] public Length? FlangeThickness { get; init; }

    /// <summary>Width of flange 2.</summary>
    [Symbol("b_f2", Default = "b_f", Needs = "b_f, t_f"), Positive] public Length? SecondFlangeWidth { get; init; }

    /// <summary>Thickness of flange 2.</summary>
    [Symbol("t_f2", Default = "t_f", Needs = "b_f, t_f"), Positive] public Length? SecondFlangeThickness { get; init; }

    /// <summary>Yield strength of both flanges.</summary>
    [Symbol("f_yf", Default = "f_yw"), Positive] public Pressure? FlangeYieldStrength { get; init; }

    /// <summary>A single longitudinal stiffener, measured from either flange.</summary>
    public LongitudinalStiffener? Stiffener { get; init; }

    /// <summary>Number of longitudinal stiffeners, where they are given by their sum.</summary>
    [Symbol("n_sl", Group = "stiffeners"), Bounds(Min = 1)] public int? StiffenerCount { get; init; }

    /// <summary>Sum of the second moments of area of the longitudinal stiffeners. Enter all of it: the formulas hold the reduction of 5.3(4).</summary>
    [Symbol("I_sl", Group = "stiffeners"), Positive] public AreaMomentOfInertia? StiffenersSecondMoment { get; init; }

    /// <summary>Clear depth of the deepest sub-panel.</summary>
    [Symbol("h_wi", Group = "stiffeners"), Positive] public Length? SubPanelDepth { get; init; }

    /// <summary>Greatest design shear force in the panel. Without it, only the resistance is given.</summary>
    [Symbol("V_Ed")] public Force? ShearForce { get; init; }

    /// <summary>Greatest design bending moment in the panel. Without it, the flanges add no shear resistance.</summary>
    [Symbol("M_Ed", Needs = "b_f, t_f")] public Torque? BendingMoment { get; init; }

    /// <summary>Design axial force, tension positive.</summary>
    [Symbol("N_Ed", Needs = "M_Ed")] public Force? AxialForce { get; init; }

    /// <summary>
    /// Utilisation of the effective section by direct stress (4.6). If left out, it follows from M_Ed.
    /// </summary>
    [Symbol("eta_1"), NonNegative] public double? DirectStressUtilisation { get; init; }

    static partial void Fill(InputFiller inputs) => Girder.Fill(inputs);

    static partial void Validate(Symbols x, InputErrors errors)
    {
        LongitudinalStiffener.ValidateIn(x.Stiffener, x.h_w, x.a, errors);
        errors.Unless((x.b_f ?? x.t_w) >= x.t_w, "b_f", "must not be less than t_w");
        errors.Unless((x.b_f2 ?? x.t_w) >= x.t_w, "b_f2", "must not be less than t_w");
        if (x.h_wi is not { } h_wi)
        {
            return;
        }

        errors.Unless(h_wi < x.h_w, "h_wi", "must be less than h_w");
        if (x.Stiffener.b_1 is not null)
        {
            errors.Add("b_1", "cannot stand beside n_sl, I_sl and h_wi: give the longitudinal stiffeners in one way only");
        }

        if (x.a is null)
        {
            errors.Add("a", "is missing: it is needed with a longitudinal stiffener");
        }
    }
}

/// <summary>The shear resistance of a web panel.</summary>
[JsonQuantities]
public sealed record ShearBucklingResult
{
    /// <summary>Design resistance V_b_Rd.</summary>
    public required Force Resistance { get; init; }

    /// <summary>The web's share V_bw_Rd.</summary>
    public required Force WebResistance { get; init; }

    /// <summary>The flanges' share V_bf_Rd.</summary>
    public required Force FlangeResistance { get; init; }

    /// <summary>Slenderness lambda_w.</summary>
    public required double Slenderness { get; init; }

    /// <summary>Reduction factor chi_w.</summary>
    public required double ReductionFactor { get; init; }
}
