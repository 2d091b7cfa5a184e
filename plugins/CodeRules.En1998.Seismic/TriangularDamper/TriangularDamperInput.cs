using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>Triangular cantilever plates between the apex of an inverted-V brace and the beam above. Force and displacement are horizontal.</summary>
[Inputs]
public sealed partial record TriangularDamperInput : ICheckInput<TriangularDamperResult>
{
    /// <summary>The elements, the actions and the braces.</summary>
    public required Damper Damper { get; init; }

    /// <summary>Width of a plate at its base.</summary>
    [Symbol("b"), Positive] public Length? BaseWidth { get; init; }

    /// <summary>Height of a plate from the clamp to the load.</summary>
    [Symbol("h"), Positive] public Length? Height { get; init; }

    /// <summary>Thickness of a plate.</summary>
    [Symbol("t"), Positive] public Length? Thickness { get; init; }

    /// <summary>Length at the tip that does not yield. For the method scaling.</summary>
    [Symbol("c"), NonNegative] public Length? TipLength { get; init; }

    /// <summary>Strain amplitude taken as the capacity, as a ratio. For the method scaling.</summary>
    [Symbol("eps_u", Default = "0.04"), Positive] public double? StrainAmplitude { get; init; }

    /// <summary>Whether the plates are of mild steel, as against stainless steel.</summary>
    [Symbol("mild_steel", Default = "true")] public bool? MildSteel { get; init; }

    /// <summary>Nominal yield strength of the plates, for the values by beam theory.</summary>
    [Symbol("f_y", Needs = "b, h, t"), Positive] public Pressure? YieldStrength { get; init; }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        if (x.Damper.method.Value == DamperMethod.Scaling)
        {
            errors.Need("with the method scaling", "b", "h", "t", "c");
        }

        if (x is { c: { } c, h: { } h })
        {
            errors.Unless(c < h, "c", "must be less than h");
        }
    }
}
