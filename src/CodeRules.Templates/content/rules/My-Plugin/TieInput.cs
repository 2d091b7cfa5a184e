using UnitsNet;

namespace PluginNamespace;

/// <summary>A flat bar in tension. Case files, validation, forms and the report all come from this declaration.</summary>
[Inputs]
public sealed partial record TieInput : ICheckInput<TieResult>
{
    /// <summary>Width of the bar.</summary>
    [Symbol("b"), Positive] public required Length Width { get; init; }

    /// <summary>Thickness of the bar.</summary>
    [Symbol("t"), Positive] public required Length Thickness { get; init; }

    /// <summary>Yield strength.</summary>
    [Symbol("f_y", Default = "235 MPa"), Positive] public Pressure? YieldStrength { get; init; }

    /// <summary>Design tension. Without it, only the resistance is given.</summary>
    [Symbol("N_Ed"), NonNegative] public Force? Tension { get; init; }

    static partial void Validate(Symbols x, InputErrors errors) => errors.Unless(x.t <= x.b, "t", "must not be greater than b");
}

/// <summary>What a program gets back.</summary>
/// <param name="Resistance">The design resistance to tension.</param>
[JsonQuantities]
public sealed record TieResult(Force Resistance);
