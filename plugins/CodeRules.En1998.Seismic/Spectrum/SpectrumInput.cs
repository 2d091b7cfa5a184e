using System.Text.Json.Serialization;
using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>The direction of the ground motion.</summary>
public enum SpectrumComponent
{
    /// <summary>Horizontal.</summary>
    Horizontal,

    /// <summary>Vertical.</summary>
    Vertical,
}

/// <summary>A site, and a period at which to read its spectra.</summary>
[Inputs]
public sealed partial record SpectrumInput : ICheckInput<SpectrumResult>
{
    /// <summary>The site.</summary>
    public required SeismicSite Site { get; init; }

    /// <summary>Period of vibration.</summary>
    [Symbol("T"), NonNegative] public required Duration Period { get; init; }

    /// <summary>Behaviour factor. Without it there is no design spectrum.</summary>
    [Symbol("q"), Bounds(Min = 1)] public double? BehaviourFactor { get; init; }

    /// <summary>Viscous damping ratio: 0.05 for 5 %.</summary>
    [Symbol("xi", Default = "0.05"), Bounds(Min = 0, Below = 1)] public double? DampingRatio { get; init; }

    /// <summary>Direction of the ground motion.</summary>
    [Symbol("component", Default = "horizontal")] public SpectrumComponent? Component { get; init; }
}

/// <summary>The spectra of a site, and their values at one period.</summary>
[JsonQuantities]
public sealed record SpectrumResult
{
    /// <summary>Elastic spectral acceleration S_e.</summary>
    public required Acceleration ElasticAcceleration { get; init; }

    /// <summary>Elastic spectral displacement S_De.</summary>
    public required Length ElasticDisplacement { get; init; }

    /// <summary>Design spectral acceleration S_d; null without a behaviour factor.</summary>
    public Acceleration? DesignAcceleration { get; init; }

    /// <summary>The elastic spectrum from 0 to 4 s.</summary>
    [JsonInclude]
    public Curve<Duration, Acceleration> ElasticSpectrum
    {
        get => Elastic!.Value;
        private init => Elastic = new(() => value);
    }

    /// <summary>The design spectrum from 0 to 4 s; null without a behaviour factor.</summary>
    [JsonInclude]
    public Curve<Duration, Acceleration>? DesignSpectrum
    {
        get => Design?.Value;
        private init => Design = value is null ? null : new(() => value);
    }

    // A batch seldom asks for the curves, which cost a hundred times as much as the rest.
    internal Lazy<Curve<Duration, Acceleration>>? Elastic { get; init; }

    internal Lazy<Curve<Duration, Acceleration>>? Design { get; init; }
}
