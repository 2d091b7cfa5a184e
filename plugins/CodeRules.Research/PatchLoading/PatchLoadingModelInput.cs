using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.Research;

/// <summary>The published predictions of the ultimate patch load.</summary>
public enum PatchLoadingMethod
{
    /// <summary>Ceranic (2022), for a plain or a stiffened web.</summary>
    [Word("ceranic-2022")] Ceranic2022,

    /// <summary>Granholm (1960), for a plain web.</summary>
    [Word("granholm-1960")] Granholm1960,

    /// <summary>Bergfelt (1971), for a plain web.</summary>
    [Word("bergfelt-1971")] Bergfelt1971,

    /// <summary>Skaloud and Drdacky (1975), for a plain web.</summary>
    [Word("skaloud-drdacky-1975")] SkaloudDrdacky1975,

    /// <summary>Bergfelt (1976), for a plain web.</summary>
    [Word("bergfelt-1976")] Bergfelt1976,

    /// <summary>Dubas and Gehri (1978), for a plain web.</summary>
    [Word("dubas-gehri-1978")] DubasGehri1978,

    /// <summary>Drdacky (1978), for a plain web.</summary>
    [Word("drdacky-1978")] Drdacky1978,

    /// <summary>Roberts and Rockey (1979), for a plain web.</summary>
    [Word("roberts-rockey-1979")] RobertsRockey1979,

    /// <summary>Markovic and Hajdin (1992), for a stiffened web.</summary>
    [Word("markovic-hajdin-1992")] MarkovicHajdin1992,

    /// <summary>Kutmanova and Skaloud (1992), for a stiffened web.</summary>
    [Word("kutmanova-skaloud-1992")] KutmanovaSkaloud1992,

    /// <summary>Graciano (2003), for a stiffened web.</summary>
    [Word("graciano-2003")] Graciano2003,

    /// <summary>Markovic (2003), for a plain or a stiffened web.</summary>
    [Word("markovic-2003")] Markovic2003,
}

/// <summary>A panel of an I-girder under a force that is centred between transverse stiffeners, with little bending.</summary>
[Inputs]
public sealed partial record PatchLoadingModelInput : ICheckInput<PatchLoadingModelResult>
{
    /// <summary>The prediction to use.</summary>
    [Symbol("method")] public required PatchLoadingMethod Method { get; init; }

    /// <summary>A rolled I or H section, which fills the web and the flange.</summary>
    [Symbol("section", Catalogue = Catalogues.Section)] public string? Section { get; init; }

    /// <summary>A steel grade, which fills the yield strength for the thickness.</summary>
    [Symbol("grade", Catalogue = Catalogues.Grade)] public string? Grade { get; init; }

    /// <summary>Clear depth of the web between the flanges.</summary>
    [Symbol("h_w", Required = true), Positive] public Length? WebDepth { get; init; }

    /// <summary>Thickness of the web.</summary>
    [Symbol("t_w", Required = true), Positive] public Length? WebThickness { get; init; }

    /// <summary>Whole width of the loaded flange.</summary>
    [Symbol("b_f", Required = true), Positive] public Length? FlangeWidth { get; init; }

    /// <summary>Thickness of the loaded flange.</summary>
    [Symbol("t_f", Required = true), Positive] public Length? FlangeThickness { get; init; }

    /// <summary>Yield strength of the web.</summary>
    [Symbol("f_yw", Required = true), Positive] public Pressure? WebYieldStrength { get; init; }

    /// <summary>Yield strength of the flange.</summary>
    [Symbol("f_yf", Default = "f_yw"), Positive] public Pressure? FlangeYieldStrength { get; init; }

    /// <summary>Modulus of elasticity.</summary>
    [Symbol("E", Default = "210000 MPa"), Positive] public Pressure? ElasticModulus { get; init; }

    /// <summary>Loaded length.</summary>
    [Symbol("s_s"), NonNegative] public required Length BearingLength { get; init; }

    /// <summary>Spacing of the transverse stiffeners. For ceranic-2022 and graciano-2003.</summary>
    [Symbol("a"), Positive] public Length? PanelLength { get; init; }

    /// <summary>Clear depth from the loaded flange to a longitudinal stiffener. The web is stiffened if this is given.</summary>
    [Symbol("b_1"), Positive] public Length? StiffenerPosition { get; init; }

    /// <summary>Outstand of the flat stiffener, on one face of the web. For ceranic-2022.</summary>
    [Symbol("b_sl", Needs = "b_1"), Positive] public Length? StiffenerOutstand { get; init; }

    /// <summary>Thickness of the flat stiffener. For ceranic-2022.</summary>
    [Symbol("t_sl", Needs = "b_1"), Positive] public Length? StiffenerThickness { get; init; }

    /// <summary>Ultimate load of the same girder, stiffener included, at s_s = 0. For markovic-2003.</summary>
    [Symbol("F_0"), Positive] public Force? PointLoadResistance { get; init; }

    /// <summary>Design transverse force.</summary>
    [Symbol("F_Ed", Needs = "gamma_R"), NonNegative] public Force? TransverseForce { get; init; }

    /// <summary>Your own partial factor. No method has a calibrated one.</summary>
    [Symbol("gamma_R"), Positive] public double? PartialFactor { get; init; }

    static partial void Fill(InputFiller inputs) => En1993.Plates.Girder.Fill(inputs);

    static partial void Validate(Symbols x, InputErrors errors)
    {
        errors.Unless(x.b_f >= x.t_w, "b_f", "must not be less than t_w");
        errors.Unless(x.h_w > (x.b_1 ?? 0) + (x.t_sl ?? 0), "b_1", "puts the stiffener outside the web: b_1 + t_sl must be less than h_w");
        string[] needs = x.method.Value switch
        {
            PatchLoadingMethod.Ceranic2022 => x.b_1 is null ? ["a"] : ["a", "b_sl", "t_sl"],
            PatchLoadingMethod.Graciano2003 => ["a", "b_1"],
            PatchLoadingMethod.MarkovicHajdin1992 or PatchLoadingMethod.KutmanovaSkaloud1992 => ["b_1"],
            PatchLoadingMethod.Markovic2003 => ["F_0"],
            _ => [],
        };
        foreach (var input in errors.IsGiven("method") ? needs.Where(input => !errors.IsGiven(input)) : [])
        {
            errors.Add(input, $"is missing: the method {x.method} needs it");
        }
    }
}

/// <summary>A predicted ultimate patch load.</summary>
[JsonQuantities]
public sealed record PatchLoadingModelResult
{
    /// <summary>Ultimate load F_R.</summary>
    public required Force UltimateLoad { get; init; }

    /// <summary>F_Rd, if a partial factor is given.</summary>
    public Force? Resistance { get; init; }
}
