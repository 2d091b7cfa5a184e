namespace CodeRules.Studies;

/// <summary>
/// What a search has found: the points that a <see cref="Sizing"/> shows, each with its objective's value.
/// </summary>
internal sealed record Findings(
    Objective Objective, IReadOnlyList<string> Warnings, IReadOnlyDictionary<Status, int> Counts, int Incomplete)
{
    public (int Point, Datum Objective)? Best { get; init; }

    public (int Point, Datum Objective)? Next { get; init; }

    public (int Point, Datum Objective)? Nearest { get; init; }

    public bool IsProven { get; init; } = true;
}
