namespace CodeRules.Structures;

/// <summary>The kind of action in a load case.</summary>
public enum ActionKind
{
    /// <summary>A permanent action.</summary>
    Permanent,

    /// <summary>Imposed load in homes.</summary>
    ImposedA,

    /// <summary>Imposed load in offices.</summary>
    ImposedB,

    /// <summary>Imposed load where people gather.</summary>
    ImposedC,

    /// <summary>Imposed load in shops.</summary>
    ImposedD,

    /// <summary>Imposed load in storage areas.</summary>
    ImposedE,

    /// <summary>Vehicles of up to 30 kN.</summary>
    ImposedF,

    /// <summary>Vehicles of 30 to 160 kN.</summary>
    ImposedG,

    /// <summary>Imposed load on roofs.</summary>
    ImposedH,

    /// <summary>Snow, at a site up to 1000 m above the sea.</summary>
    Snow,

    /// <summary>Snow, at a higher site.</summary>
    SnowHigh,

    /// <summary>Wind.</summary>
    Wind,

    /// <summary>Temperature, without fire.</summary>
    Temperature,

    /// <summary>Any other variable action. It needs its own factors psi.</summary>
    Variable,

    /// <summary>An accidental action, as its design value.</summary>
    Accidental,

    /// <summary>A seismic action, as its design value.</summary>
    Seismic,
}

/// <summary>A load case: loads of one kind that act together.</summary>
[Inputs]
public sealed partial record LoadCaseInput
{
    /// <summary>Its name.</summary>
    [Symbol("id")] public required string Id { get; init; }

    /// <summary>The kind of action. It gives the factors.</summary>
    [Symbol("action")] public required ActionKind Action { get; init; }

    /// <summary>
    /// Permanent cases of one source take the same factor. Variable ones lead together, yet each may be absent.
    /// Left out, it is the id of a permanent or variable case, and else the action.
    /// </summary>
    [Symbol("source")] public string? Source { get; init; }

    /// <summary>Of the cases with this word, at most one acts: wind from the left or from the right.</summary>
    [Symbol("exclusive")] public string? Exclusive { get; init; }

    /// <summary>Whether it acts with either sign. A seismic case always does.</summary>
    [Symbol("reversible")] public bool IsReversible { get; init; }

    /// <summary>Factor for the combination value, instead of the table's.</summary>
    [Symbol("psi_0"), Bounds(Min = 0, Max = 1)] public double? CombinationFactor { get; init; }

    /// <summary>Factor for the frequent value, instead of the table's.</summary>
    [Symbol("psi_1"), Bounds(Min = 0, Max = 1)] public double? FrequentFactor { get; init; }

    /// <summary>Factor for the quasi-permanent value, instead of the table's.</summary>
    [Symbol("psi_2"), Bounds(Min = 0, Max = 1)] public double? QuasiPermanentFactor { get; init; }

    /// <summary>Partial factor, instead of gamma_G_sup or gamma_Q.</summary>
    [Symbol("gamma"), Positive, Usual(Min = 1, Max = 2)] public double? PartialFactor { get; init; }

    /// <summary>Partial factor of a favourable permanent case, instead of gamma_G_inf.</summary>
    [Symbol("gamma_inf"), NonNegative, Usual(Max = 1.2)] public double? FavourableFactor { get; init; }

    /// <summary>Whether structure/frame adds the members' weight to this case. For one permanent case.</summary>
    [Symbol("self_weight")] public bool HasSelfWeight { get; init; }

    /// <summary>Any one effect of the case, as a pure number, for en1990/combinations to combine.</summary>
    [Symbol("effect")] public double? Effect { get; init; }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        var action = x.action.Value;
        if (action == ActionKind.Permanent)
        {
            errors.Unless(!x.reversible, "reversible", "cannot be true: a permanent case acts one way");
            if (x.exclusive is not null)
            {
                errors.Add("exclusive", "cannot be given: a permanent case always acts");
            }

            WarnOfUnused(errors, x, "psi_0", "psi_1", "psi_2");
            return;
        }

        errors.Unless(!x.self_weight, "self_weight", "is for a permanent case");
        WarnOfUnused(errors, x, "gamma_inf");
        if (action is ActionKind.Accidental or ActionKind.Seismic)
        {
            WarnOfUnused(errors, x, "psi_0", "psi_1", "psi_2", "gamma");
        }
        else if (action == ActionKind.Variable)
        {
            errors.Require("psi_0", "psi_1", "psi_2");
        }
    }

    private static void WarnOfUnused(InputErrors errors, Symbols x, params string[] inputs)
    {
        foreach (var input in inputs.Where(errors.IsGiven))
        {
            errors.Warn(input, $"is not used: the action '{x.action}' has no such factor");
        }
    }
}
