using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1993.Plates;

/// <summary>What the design of a girder relies on.</summary>
public enum ResistanceUsed
{
    /// <summary>The rotation of a plastic hinge.</summary>
    PlasticRotation,

    /// <summary>The plastic moment.</summary>
    PlasticMoment,

    /// <summary>The elastic moment.</summary>
    Elastic,
}

/// <summary>A web, and the compression flange that it must keep from buckling into its plane.</summary>
[Inputs]
public sealed partial record FlangeInducedBucklingInput : ICheckInput<FlangeInducedBucklingResult>
{
    /// <summary>A rolled I or H section, which fills the web and the flange.</summary>
    [Symbol("section", Catalogue = Catalogues.Section)] public string? Section { get; init; }

    /// <summary>A steel grade, which fills the yield strength for the thickness.</summary>
    [Symbol("grade", Catalogue = Catalogues.Grade)] public string? Grade { get; init; }

    /// <summary>Clear depth of the web between the flanges.</summary>
    [Symbol("h_w", Required = true), Positive] public Length? WebDepth { get; init; }

    /// <summary>Thickness of the web.</summary>
    [Symbol("t_w", Required = true), Positive] public Length? WebThickness { get; init; }

    /// <summary>Width of the compression flange.</summary>
    [Symbol("b_f"), Positive] public Length? FlangeWidth { get; init; }

    /// <summary>Thickness of the compression flange.</summary>
    [Symbol("t_f"), Positive] public Length? FlangeThickness { get; init; }

    /// <summary>Effective area of the compression flange. It wins over b_f and t_f, whose gross area is on the safe side.</summary>
    [Symbol("A_fc"), Positive] public Area? FlangeArea { get; init; }

    /// <summary>Yield strength of the compression flange.</summary>
    [Symbol("f_yf", Required = true), Positive] public Pressure? FlangeYieldStrength { get; init; }

    /// <summary>Modulus of elasticity.</summary>
    [Symbol("E", Default = "210000 MPa"), Positive] public Pressure? ElasticModulus { get; init; }

    /// <summary>What the design relies on.</summary>
    [Symbol("resistance_used")] public required ResistanceUsed ResistanceUsed { get; init; }

    /// <summary>Radius of a girder that is curved in elevation, with its compression flange on the concave face.</summary>
    [Symbol("r", Unit = "m"), Positive] public Length? Radius { get; init; }

    static partial void Fill(InputFiller inputs) => Girder.Fill(inputs);

    static partial void Validate(Symbols x, InputErrors errors)
    {
        if (x.A_fc is null && (x.b_f is null || x.t_f is null))
        {
            errors.Add(x.b_f is null ? "b_f" : "t_f", "is missing: the compression flange needs b_f and t_f, or A_fc");
        }
    }
}

/// <summary>The slenderness of a web against its limit.</summary>
[JsonQuantities]
public sealed record FlangeInducedBucklingResult
{
    /// <summary>The slenderness h_w/t_w.</summary>
    public required double Slenderness { get; init; }

    /// <summary>The greatest slenderness that holds the flange.</summary>
    public required double SlendernessLimit { get; init; }
}
