using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1993.Plates;

/// <summary>How shear lag is counted at the ultimate limit state (3.3).</summary>
public enum ShearLag
{
    /// <summary>With limited plastic strain: 3.3(1), note 3.</summary>
    ElasticPlastic,

    /// <summary>As in service: 3.2.</summary>
    Elastic,
}

/// <summary>A welded I girder: its plates, its steel and its stiffeners.</summary>
[Inputs(Shared = true)]
public sealed partial record PlateGirder
{
    /// <summary>The most longitudinal stiffeners that a web may have.</summary>
    public const int MostStiffeners = 12;

    /// <summary>The web and the flanges.</summary>
    public required GirderPlates Plates { get; init; }

    /// <summary>A steel grade, which fills each yield strength for its thickest plate.</summary>
    [Symbol("grade", Catalogue = Catalogues.Grade)] public string? Grade { get; init; }

    /// <summary>Yield strength of the web and its stiffeners.</summary>
    [Symbol("f_yw", Required = true), Positive] public Pressure? WebYieldStrength { get; init; }

    /// <summary>Yield strength of both flanges.</summary>
    [Symbol("f_yf", Default = "f_yw"), Positive] public Pressure? FlangeYieldStrength { get; init; }

    /// <summary>Spacing of the rigid transverse stiffeners. Leave it out if they stand at the supports only.</summary>
    [Symbol("a"), Positive] public Length? PanelLength { get; init; }

    /// <summary>The longitudinal stiffeners, in any order.</summary>
    [Symbol("stiffeners"), Bounds(Max = MostStiffeners)]
    public IReadOnlyList<GirderStiffener>? Stiffeners { get; init; }

    /// <summary>Effective length for shear lag in sagging (Figure 3.1).</summary>
    [Symbol("L_e_sagging", Unit = "m"), Positive] public Length? SaggingLength { get; init; }

    /// <summary>Effective length for shear lag in hogging (Figure 3.1).</summary>
    [Symbol("L_e_hogging", Unit = "m"), Positive] public Length? HoggingLength { get; init; }

    /// <summary>How shear lag is counted.</summary>
    [Symbol("shear_lag", Default = "elastic-plastic")] public ShearLag? ShearLag { get; init; }

    /// <summary>The same girder, to hand on to a part.</summary>
    internal static PlateGirder Of(Symbols x) => new()
    {
        Plates = GirderPlates.Of(x.Plates),
        WebYieldStrength = x.f_yw,
        FlangeYieldStrength = x.f_yf,
        PanelLength = x.a,
        Stiffeners = x.stiffeners.Count == 0 ? null : [.. x.stiffeners.Unlogged.Select(Row)],
        SaggingLength = x.L_e_sagging,
        HoggingLength = x.L_e_hogging,
        ShearLag = x.shear_lag.Value,
    };

    /// <summary>The rows of the stiffeners, from the bottom up.</summary>
    internal static int[] Upwards(Symbols x)
    {
        var rows = x.stiffeners.Unlogged;
        return [.. Enumerable.Range(0, rows.Count).OrderBy(row => rows[row].Stiffener.z.SI)];
    }

    private static GirderStiffener Row(GirderStiffener.Symbols row) =>
        new() { Id = row.id, Stiffener = WebStiffener.Of(row.Stiffener) };

    static partial void Fill(InputFiller inputs)
    {
        if (inputs.Text("grade") is null)
        {
            return;
        }

        var thickest = inputs.Number("t_w");
        foreach (var t in inputs.Numbers("stiffeners", "t").Concat(inputs.Numbers("stiffeners", "t_f")))
        {
            thickest = Max(t, thickest);
        }

        inputs.FillGrade("grade", "f_yw=f_y", thickest);
        inputs.FillGrade("grade", "f_yf=f_y", "t_top, t_bottom");
    }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        if (x.stiffeners.Count > 0 && x.a is null)
        {
            errors.Add("a", "is missing: it is needed with a longitudinal stiffener");
        }

        if (!errors.Any)
        {
            WebStiffener.ValidatePlaces(x.stiffeners.Select((row, i) => (i, row.Stiffener)), x.Plates.h_w, errors);
        }
    }
}
