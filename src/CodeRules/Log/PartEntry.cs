namespace CodeRules.Log;

/// <summary>
/// Another check that ran as a part of this one. It counts as one verification with its id, and the whole is no better
/// than it: not in status, utilisation or completeness.
/// </summary>
public sealed class PartEntry : Entry
{
    /// <summary>The name by which a <see cref="LookupEntry.Part"/> takes the utilisation of a part.</summary>
    public const string UtilisationName = "(utilisation)";

    /// <summary>Its id within the check, such as <c>D9</c>.</summary>
    public required string Id { get; init; }

    /// <summary>Its own log and verdict.</summary>
    public required Calculation Calculation { get; init; }

    /// <summary>Whether it is kept for its values alone, and its verdict does not count.</summary>
    public bool ValuesOnly { get; init; }

    /// <summary>Whether a report of normal depth gives it one line only.</summary>
    public bool IsBrief { get; init; }

    /// <summary>The combination of its actions, if it has one.</summary>
    public string? Combination { get; init; }

    /// <summary>Its section's distance along the member, or nothing.</summary>
    public Datum X { get; init; }

    /// <summary>The stage of construction, as a name or a number, or nothing.</summary>
    public Datum Stage { get; init; }
}
