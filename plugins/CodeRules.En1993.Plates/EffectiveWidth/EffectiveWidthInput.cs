using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1993.Plates;

/// <summary>How a flat element is held.</summary>
public enum PlateElement
{
    /// <summary>Along both long edges.</summary>
    Internal,

    /// <summary>Along one long edge.</summary>
    Outstand,
}

/// <summary>An edge of an outstand.</summary>
public enum OutstandEdge
{
    /// <summary>The edge that is not held.</summary>
    FreeEdge,

    /// <summary>The edge that is held.</summary>
    SupportedEdge,
}

/// <summary>One flat element without longitudinal stiffeners, under direct stress.</summary>
[Inputs]
public sealed partial record EffectiveWidthInput : ICheckInput<EffectiveWidthResult>
{
    /// <summary>Held along both long edges, or along one.</summary>
    [Symbol("element")] public required PlateElement Element { get; init; }

    /// <summary>Flat width. A web: h_w or c; a hollow section: b - 3 t; an outstand: c; an angle: h.</summary>
    [Symbol("b"), Positive] public required Length Width { get; init; }

    /// <summary>Thickness.</summary>
    [Symbol("t"), Positive] public required Length Thickness { get; init; }

    /// <summary>A steel grade, which fills the yield strength for the thickness.</summary>
    [Symbol("grade", Catalogue = Catalogues.Grade)] public string? Grade { get; init; }

    /// <summary>Yield strength.</summary>
    [Symbol("f_y", Required = true), Positive] public Pressure? YieldStrength { get; init; }

    /// <summary>Stress at the other edge over the greater edge compression. Negative if the other edge is in tension.</summary>
    [Symbol("psi", Default = "1"), Bounds(Max = 1)] public double? StressRatio { get; init; }

    /// <summary>Where an outstand has its greater compression. Needed if psi is below 1.</summary>
    [Symbol("max_compression_at")] public OutstandEdge? GreatestCompressionAt { get; init; }

    /// <summary>Greatest design compression, for the reduced slenderness of 4.4(4).</summary>
    [Symbol("sigma_com_Ed", Action = false), Positive] public Pressure? CompressiveStress { get; init; }

    /// <summary>Spacing of the transverse stiffeners, for column-like buckling of an internal element.</summary>
    [Symbol("a"), Positive] public Length? PanelLength { get; init; }

    static partial void Fill(InputFiller inputs) => inputs.FillGrade("grade", "f_y", "t");

    static partial void Validate(Symbols x, InputErrors errors)
    {
        if (x.element.Value == PlateElement.Outstand && x.max_compression_at is null)
        {
            errors.Unless(x.psi >= 1, "max_compression_at", "is missing: an outstand with psi below 1 needs free-edge or supported-edge");
        }
    }
}

/// <summary>The part of a flat element that carries load.</summary>
[JsonQuantities]
public sealed record EffectiveWidthResult
{
    /// <summary>Effective width b_eff of the compressed part.</summary>
    public required Length EffectiveWidth { get; init; }

    /// <summary>Effective area A_c_eff of the compressed part.</summary>
    public required Area EffectiveArea { get; init; }

    /// <summary>Reduction factor rho_c.</summary>
    public required double ReductionFactor { get; init; }

    /// <summary>Slenderness lambda_p.</summary>
    public required double Slenderness { get; init; }
}
