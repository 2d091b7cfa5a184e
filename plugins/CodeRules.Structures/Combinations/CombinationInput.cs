namespace CodeRules.Structures;

/// <summary>The design situation or the limit state of a combination.</summary>
public enum CombinationType
{
    /// <summary>Ultimate limit state, in a persistent or transient situation.</summary>
    Uls,

    /// <summary>Ultimate limit state, in an accidental situation.</summary>
    Accidental,

    /// <summary>Ultimate limit state, in an earthquake.</summary>
    Seismic,

    /// <summary>Serviceability: the characteristic combination.</summary>
    Characteristic,

    /// <summary>Serviceability: the frequent combination.</summary>
    Frequent,

    /// <summary>Serviceability: the quasi-permanent combination.</summary>
    QuasiPermanent,
}

/// <summary>A combination that the user writes.</summary>
[Inputs]
public sealed partial record CombinationInput
{
    /// <summary>Its name.</summary>
    [Symbol("id")] public required string Id { get; init; }

    /// <summary>Load cases with their factors, such as 1.35 G + 1.5*0.6 W.</summary>
    [Symbol("sum")] public string? Sum { get; init; }

    /// <summary>Its kind. Members are verified under uls, accidental and seismic.</summary>
    [Symbol("type", Default = "uls")] public CombinationType? Type { get; init; }
}
