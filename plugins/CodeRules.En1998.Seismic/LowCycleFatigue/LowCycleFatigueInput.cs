namespace CodeRules.En1998.Seismic;

/// <summary>The curve of cycles to failure against the range of deformation.</summary>
public enum FatigueCurve
{
    /// <summary>FUSEIS pins, from tests of frames: the one for design.</summary>
    FuseisPinFrame,

    /// <summary>FUSEIS pins, from tests of single links: more severe.</summary>
    FuseisPinSingle,

    /// <summary>The user's own, given by log_a and m.</summary>
    User,
}

/// <summary>Cycles of one range.</summary>
[Inputs]
public sealed partial record CycleBlock
{
    /// <summary>Range of deformation from peak to peak, twice the amplitude.</summary>
    [Symbol("range"), Positive] public required double Range { get; init; }

    /// <summary>Number of cycles.</summary>
    [Symbol("n"), Positive] public required double Count { get; init; }
}

/// <summary>A point of a history of deformation.</summary>
[Inputs]
public sealed partial record HistoryPoint
{
    /// <summary>Deformation, with its sign. A length counts as its number of millimetres.</summary>
    [Symbol("x", CountedIn = "mm")] public required double Deformation { get; init; }
}

/// <summary>The deformations of a device in one earthquake. They are pure numbers: for the pin curves, the chord rotation in radians.</summary>
[Inputs]
public sealed partial record LowCycleFatigueInput : ICheckInput<LowCycleFatigueResult>
{
    /// <summary>Fatigue curve. The pin curves take the pin's chord rotation in radians.</summary>
    [Symbol("curve")] public required FatigueCurve Curve { get; init; }

    /// <summary>Constant of the curve user: log10(N) = log_a - m log10(range).</summary>
    [Symbol("log_a")] public double? Intercept { get; init; }

    /// <summary>Slope of the curve user.</summary>
    [Symbol("m"), Positive] public double? Slope { get; init; }

    /// <summary>Counted cycles. Give these or a history.</summary>
    [Symbol("cycles"), Bounds(Min = 1)] public IReadOnlyList<CycleBlock>? Cycles { get; init; }

    /// <summary>Deformations in the order of time, to be counted by rainflow.</summary>
    [Symbol("history"), Bounds(Min = 2)] public IReadOnlyList<HistoryPoint>? History { get; init; }

    /// <summary>Factor on every range. L/l_pin turns a storey's drift ratio into the rotation of its pins.</summary>
    [Symbol("scale", Default = "1"), Positive] public double? Scale { get; init; }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        if (x.curve.Value == FatigueCurve.User)
        {
            errors.Require("log_a", "m");
        }

        if (errors.IsGiven("cycles") == errors.IsGiven("history"))
        {
            errors.Add(
                "history", errors.IsGiven("cycles") ? "cannot be given with cycles: give one of the two" : "is missing: give a history, or counted cycles");
        }
    }
}

/// <summary>The fatigue damage of a device.</summary>
[JsonQuantities]
public sealed record LowCycleFatigueResult
{
    /// <summary>Palmgren-Miner sum D.</summary>
    public required double Damage { get; init; }

    /// <summary>Number of cycles n_total.</summary>
    public required double CycleCount { get; init; }

    /// <summary>Greatest range, range_max.</summary>
    public required double GreatestRange { get; init; }

    /// <summary>The cycles by rising range. More than 50 different ranges are gathered in classes that do the same damage.</summary>
    public required IReadOnlyList<CycleBlock> Cycles { get; init; }
}
