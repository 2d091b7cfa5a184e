namespace CodeRules;

/// <summary>Where a part stands in its structure, and how it counts.</summary>
public sealed record PartOptions
{
    /// <summary>What it is, in words, such as "Diagonal D9".</summary>
    public string? Description { get; init; }

    /// <summary>The combination of its actions.</summary>
    public string? Combination { get; init; }

    /// <summary>Its section's distance along the member.</summary>
    public Datum X { get; init; }

    /// <summary>The stage of construction: a name, or a number such as the launched length.</summary>
    public Datum Stage { get; init; }

    /// <summary>
    /// Parameters, and inputs of the annex, that this check sets for it. The user's own win over them, unless
    /// one has <see cref="Precedence.Override"/>, as it should if the user gave it for this part alone.
    /// </summary>
    public IReadOnlyList<Given> Parameters { get; init; } = [];

    /// <summary>
    /// The ids of the items that the part leaves unchecked and this check verifies itself. The part drops them.
    /// </summary>
    public IReadOnlyList<string> Covers { get; init; } = [];

    /// <summary>
    /// What this check has to verify of the part's element, and cannot. The part is then incomplete, so that its line
    /// in a table does not read as a pass.
    /// </summary>
    public string? Lacks { get; init; }

    /// <summary>
    /// Keeps the part for its values alone. Its verdict and its warnings do not count, unless it is invalid.
    /// </summary>
    public bool ValuesOnly { get; init; }

    /// <summary>
    /// Gives it one line in a report of normal depth, and no sketch. The trace still holds all of it.
    /// </summary>
    public bool IsBrief { get; init; }

    internal static PartOptions None { get; } = new();
}
