namespace CodeRules;

/// <summary>How far long work has come.</summary>
/// <param name="Work">What is counted, such as <c>rows</c> or <c>members</c>.</param>
/// <param name="Done">How many are done.</param>
/// <param name="Total">How many there are, if that is known.</param>
public sealed record RunProgress(string Work, long Done, long? Total);

/// <summary>What a run takes from whoever started it: the program, or the check that it is a part of.</summary>
internal sealed record RunContext
{
    public static RunContext None { get; } = new();

    public CancellationToken Cancellation { get; init; }

    public IProgress<RunProgress>? Progress { get; init; }

    public bool Draws { get; init; } = true;

    /// <summary>Whether the caller only asks if the case is a complete pass.</summary>
    public bool IsScreening { get; init; }

    /// <summary>The sections and materials of the case, for a run whose inputs are not a case.</summary>
    public IReadOnlyList<CatalogueItem>? Catalogue { get; init; }

    /// <summary>The case's <see cref="Case.LeftOut"/>, likewise.</summary>
    public IReadOnlyList<string> LeftOut { get; init; } = [];

    /// <summary>For a part, its <see cref="PartOptions.Lacks"/>.</summary>
    public string? Lacks { get; init; }

    /// <summary>How many checks this one is a part of.</summary>
    public int Depth { get; init; }

    /// <summary>The ids of the items that this check leaves out and its parent verifies.</summary>
    public IReadOnlyList<string> Covered { get; init; } = [];

    public bool Covers(string id) => Covered.Count > 0 && Covered.Contains(id);
}
