using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1993.Joints;

/// <summary>The ways to verify a fillet weld (4.5.3).</summary>
public enum WeldMethod
{
    /// <summary>By the stresses on the throat (4.5.3.2).</summary>
    Directional,

    /// <summary>By the resultant force, whatever its direction (4.5.3.3).</summary>
    Simplified,
}

/// <summary>Equal, parallel fillet welds with equal legs between faces at right angles, which share the actions equally.</summary>
[Inputs]
public sealed partial record FilletWeldInput : ICheckInput<FilletWeldResult>
{
    /// <summary>Throat thickness.</summary>
    [Symbol("a"), Positive, Usual(Min = 1, Max = 60)] public required Length Throat { get; init; }

    /// <summary>Overall length of one weld.</summary>
    [Symbol("L"), Positive] public required Length Length { get; init; }

    /// <summary>Number of welds.</summary>
    [Symbol("n", Default = "1"), Bounds(Min = 1)] public int? Count { get; init; }

    /// <summary>Whether the welds have their full size over the whole length, as with end returns.</summary>
    [Symbol("full_size_ends")] public bool FullSizeEnds { get; init; }

    /// <summary>Steel of the weaker part, such as S355. It fills f_u and beta_w.</summary>
    [Symbol("grade", Catalogue = Catalogues.Grade)] public string? Grade { get; init; }

    /// <summary>Thickness of the thickest part, by which the grade's strength is chosen. If left out, the thinnest range.</summary>
    [Symbol("t"), Positive] public Length? PartThickness { get; init; }

    /// <summary>Thickness of the thinnest part.</summary>
    [Symbol("t_min", Default = "t"), Positive] public Length? ThinnestPart { get; init; }

    /// <summary>Whether the weld runs round a structural hollow section.</summary>
    [Symbol("hollow")] public bool RoundsHollowSection { get; init; }

    /// <summary>Whether the welds hold a transverse stiffener of a plated member.</summary>
    [Symbol("stiffener_weld")] public bool HoldsStiffener { get; init; }

    /// <summary>Ultimate strength of the weaker part.</summary>
    [Symbol("f_u", Required = true), Positive] public Pressure? UltimateStrength { get; init; }

    /// <summary>Correlation factor of Table 4.1.</summary>
    [Symbol("beta_w", Required = true), Bounds(Min = 0.8, Max = 1.2)] public double? CorrelationFactor { get; init; }

    /// <summary>Length of the lap along the force, in a lap joint.</summary>
    [Symbol("L_j", Default = "0 mm"), NonNegative] public Length? LapLength { get; init; }

    /// <summary>Method of verification.</summary>
    [Symbol("method", Default = "directional")] public WeldMethod? Method { get; init; }

    /// <summary>Total design force along the welds.</summary>
    [Symbol("F_L_Ed", Default = "0 kN")] public Force? LongitudinalForce { get; init; }

    /// <summary>Total design force across the welds, parallel to one leg.</summary>
    [Symbol("F_T_Ed", Default = "0 kN")] public Force? TransverseForce { get; init; }

    /// <summary>Total design force across the welds, parallel to the other leg.</summary>
    [Symbol("F_S_Ed", Default = "0 kN")] public Force? SidewaysForce { get; init; }

    /// <summary>Total design moment in the plane of the welds' axis and F_T_Ed, as of a bracket bent in its own plane.</summary>
    [Symbol("M_Ed", Default = "0 kN*m")] public Torque? Moment { get; init; }

    static partial void Fill(InputFiller inputs) => inputs.FillGrade("grade", "f_u, beta_w", "t");

    static partial void Validate(Symbols x, InputErrors errors)
    {
        errors.Unless(x.full_size_ends | x.L > 2 * x.a, "L", "must exceed 2 a, or no effective length is left");
        errors.Unless(x.L_j < 900 * x.a | x.a <= 0, "L_j", "must be less than 900 a, or no resistance is left");
        errors.Unless(!x.stiffener_weld | x.L_j <= 0, "L_j", "is for a lap joint, and not for a stiffener_weld");
        if (x is { t_min: { } t_min, t: { } t })
        {
            errors.Unless(t_min <= t, "t_min", "must not exceed t, the thickness of the thickest part");
        }
    }
}

/// <summary>The resistance of one fillet weld.</summary>
[JsonQuantities]
public sealed record FilletWeldResult
{
    /// <summary>Resistance per length to a force in any direction, F_w_Rd.</summary>
    public required ForcePerLength Resistance { get; init; }

    /// <summary>Resistance per length to a transverse force alone, F_w_T_Rd.</summary>
    public required ForcePerLength TransverseResistance { get; init; }

    /// <summary>Effective length L_eff.</summary>
    public required Length EffectiveLength { get; init; }
}
