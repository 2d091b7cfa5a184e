using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>How a pushover curve is made bilinear.</summary>
public enum Idealisation
{
    /// <summary>With the same area up to the mechanism, as in annex B.</summary>
    EqualEnergy,

    /// <summary>With the slope of the curve's first segment.</summary>
    InitialStiffness,
}

/// <summary>A floor in a pushover analysis.</summary>
[Inputs]
public sealed partial record PushoverStorey
{
    /// <summary>Seismic mass of the floor.</summary>
    [Symbol("m", Unit = "t"), Positive] public required Mass Mass { get; init; }

    /// <summary>Ordinate of the displacement shape, at any scale.</summary>
    [Symbol("phi"), Positive] public required double Shape { get; init; }
}

/// <summary>A point of a pushover curve.</summary>
[Inputs]
public sealed partial record PushoverPoint
{
    /// <summary>Displacement of the control node.</summary>
    [Symbol("d")] public required Length Displacement { get; init; }

    /// <summary>Base shear.</summary>
    [Symbol("F")] public required Force BaseShear { get; init; }
}

/// <summary>The pushover curve of a building in one direction, for one load pattern.</summary>
[Inputs]
public sealed partial record TargetDisplacementInput : ICheckInput<TargetDisplacementResult>
{
    /// <summary>The site.</summary>
    public required SeismicSite Site { get; init; }

    /// <summary>Viscous damping ratio: 0.05 for 5 %.</summary>
    [Symbol("xi", Default = "0.05"), Bounds(Min = 0, Below = 1)] public double? DampingRatio { get; init; }

    /// <summary>The storeys, from the bottom to the top. The last holds the control node.</summary>
    [Symbol("storeys"), Bounds(Min = 1)] public required IReadOnlyList<PushoverStorey> Storeys { get; init; }

    /// <summary>
    /// The pushover curve, in the order of the analysis and with either sign. The origin may be left out.
    /// </summary>
    [Symbol("curve"), Bounds(Min = 1)] public required IReadOnlyList<PushoverPoint> Curve { get; init; }

    /// <summary>Control displacement at the plastic mechanism. If left out: where the base shear is first at its greatest.</summary>
    [Symbol("d_m"), Positive] public Length? MechanismDisplacement { get; init; }

    /// <summary>How the curve is made bilinear: with its area up to d_m, or with its first slope.</summary>
    [Symbol("idealisation", Default = "equal-energy")] public Idealisation? Idealisation { get; init; }

    /// <summary>Whether to repeat the idealisation until d_m is the target displacement.</summary>
    [Symbol("iterate")] public bool Iterate { get; init; }

    /// <summary>Control displacement at which the first device or member reaches its limit.</summary>
    [Symbol("d_cap"), Positive] public Length? DisplacementCapacity { get; init; }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        if (x.curve.Count == 0 || x.curve.Unlogged.Any(point => double.IsNaN(point.d.SI + point.F.SI)))
        {
            return;
        }

        var path = PushoverPath.Of(x.curve);
        if (path.Fault is var (row, field, text))
        {
            errors.Add("curve", row, field, text);
        }
        else if (path.Points.Count == 0)
        {
            errors.Add("curve", "needs a point beyond the origin");
        }
        else
        {
            ValidateAgainst(PushoverCurve.Of(x.curve, path), x, errors);
        }
    }

    private static void ValidateAgainst(PushoverCurve curve, Symbols x, InputErrors errors)
    {
        const string TooSmall = "must lie beyond the start of the curve";
        if (x.d_m is { } d_m)
        {
            errors.Unless(curve.FromStart(d_m) <= curve.End, "d_m", "must not lie beyond the end of the curve");
            errors.Unless(curve.FromStart(d_m) > 0, "d_m", TooSmall);
        }

        if (x.d_cap is { } d_cap)
        {
            errors.Unless(curve.FromStart(d_cap) > 0, "d_cap", TooSmall);
        }
    }
}

/// <summary>The displacement that the design earthquake asks of a building.</summary>
[JsonQuantities]
public sealed record TargetDisplacementResult
{
    /// <summary>Target displacement d_t of the control node.</summary>
    public required Length TargetDisplacement { get; init; }

    /// <summary>Period T* of the equivalent system.</summary>
    public required Duration Period { get; init; }

    /// <summary>Ductility demand mu.</summary>
    public required double Ductility { get; init; }

    /// <summary>Base shear F_t at the target displacement; null if that lies beyond the curve.</summary>
    public Force? BaseShear { get; init; }

    /// <summary>The pushover curve from the origin, with d_t and 1.5 d_t as its limits.</summary>
    public required Curve<Length, Force> Pushover { get; init; }

    /// <summary>Its elastic, perfectly plastic idealisation, in the building's displacement and base shear.</summary>
    public required Curve<Length, Force> Idealisation { get; init; }
}
