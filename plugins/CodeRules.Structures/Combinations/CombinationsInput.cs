namespace CodeRules.Structures;

/// <summary>The load cases of a building.</summary>
[Inputs]
public sealed partial record CombinationsInput : ICheckInput<CombinationsResult>
{
    /// <summary>Load cases.</summary>
    [Symbol("load_cases"), Bounds(Min = 1, Max = Loading.MostCases)]
    public required IReadOnlyList<LoadCaseInput> LoadCases { get; init; }

    /// <summary>Your own combinations, instead of those of EN 1990.</summary>
    [Symbol("combinations"), Bounds(Max = Loading.MostCombinations)]
    public IReadOnlyList<CombinationInput>? Combinations { get; init; }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        var hasSums = x.combinations.Any(row => row.sum is not null);
        Loading.Validate(errors, x.load_cases, x.combinations, needsSums: hasSums);
        if (x.combinations.Count > 0 && !hasSums)
        {
            errors.Warn("combinations", "is not used: no row has a sum, so the combinations are those of EN 1990");
        }
    }
}

/// <summary>The combinations of a building's load cases.</summary>
[JsonQuantities]
public sealed record CombinationsResult
{
    /// <summary>The combinations.</summary>
    public required IReadOnlyList<CombinationResult> Combinations { get; init; }
}

/// <summary>One combination.</summary>
[JsonQuantities]
public sealed record CombinationResult
{
    /// <summary>Its name. That of a generated one is its sum.</summary>
    public required string Id { get; init; }

    /// <summary>Its kind.</summary>
    public required CombinationType Type { get; init; }

    /// <summary>The factor of each load case that acts, by the case's id.</summary>
    public required IReadOnlyDictionary<string, double> Factors { get; init; }

    /// <summary>The sum of the cases' effects times their factors.</summary>
    public required double Effect { get; init; }
}
