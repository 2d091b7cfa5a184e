using UnitsNet;

namespace CodeRules.Structures;

/// <summary>The verdict on every item of a structure, over all its combinations.</summary>
[JsonQuantities]
public sealed record StructureResult
{
    /// <summary>The members that were verified, by id.</summary>
    public required IReadOnlyDictionary<string, ItemResult> Members { get; init; }

    /// <summary>The joints that were verified, by the id of the node.</summary>
    public IReadOnlyDictionary<string, ItemResult> Joints { get; init; } = new Dictionary<string, ItemResult>();

    /// <summary>The deflections that were verified, by id.</summary>
    public IReadOnlyDictionary<string, ItemResult> Deflections { get; init; } = new Dictionary<string, ItemResult>();

    /// <summary>What is given and cannot be verified: the kind of gap, by id.</summary>
    public required IReadOnlyDictionary<string, string> Gaps { get; init; }

    /// <summary>Mass of the members that have a section.</summary>
    public required Mass Mass { get; init; }
}

/// <summary>The worst case of one member, joint or deflection.</summary>
[JsonQuantities]
public sealed record ItemResult
{
    /// <summary>The worst status under any combination.</summary>
    public required Status Status { get; init; }

    /// <summary>The greatest utilisation; null if there is no resistance, or none could be worked out.</summary>
    public double? Utilisation { get; init; }

    /// <summary>The combination that gives it.</summary>
    public required string Combination { get; init; }

    /// <summary>The verification that gives it.</summary>
    public string? Governing { get; init; }

    /// <summary>For a member, the distance from its start.</summary>
    public Length? Place { get; init; }

    internal static ItemResult Of(WorstPart worst) => new()
    {
        Status = worst.Status,
        Utilisation = worst.Greatest!.Utilisation,
        Combination = worst.Greatest.Combination,
        Governing = worst.Greatest.Governing,
        Place = worst.Greatest.x is { } x ? Length.FromMeters(x) : null,
    };
}
