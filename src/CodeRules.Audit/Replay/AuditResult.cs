namespace CodeRules.Audit;

/// <summary>What an audit does beyond the replay.</summary>
public sealed record AuditOptions
{
    /// <summary>An engine to run the recorded inputs through again.</summary>
    public Engine? Rerun { get; init; }

    /// <summary>A public key in PEM, whose signature the trace must carry.</summary>
    public string? Key { get; init; }
}

/// <summary>How a difference was found.</summary>
public enum FindingKind
{
    /// <summary>An entry does not follow from those before it.</summary>
    Replay,

    /// <summary>The status or utilisation does not follow from the entries.</summary>
    Verdict,

    /// <summary>The content is not what its digest was taken of.</summary>
    Digest,

    /// <summary>An input is not the result of the earlier case that it names.</summary>
    Link,

    /// <summary>Today's plugins give something else, or cannot run the case.</summary>
    Rerun,

    /// <summary>The key has not signed this content.</summary>
    Signature,
}

/// <summary>Something that an audit found wrong.</summary>
/// <param name="Kind">How it was found.</param>
/// <param name="Text">What differs, in a sentence that names the entry.</param>
public sealed record Finding(FindingKind Kind, string Text)
{
    /// <summary>
    /// The position in the <c>entries</c> of its calculation or part, from 1; null if it concerns no single entry.
    /// </summary>
    public int? Entry { get; init; }

    /// <summary>
    /// The path of the part that it concerns, such as <c>bay/D9</c>; null for the calculation itself.
    /// </summary>
    public string? Part { get; init; }

    /// <summary>The entry's name or id, after the path of its part; for a condition, its formula.</summary>
    public string? Name { get; init; }

    /// <summary>Whether the entry uses one that differs, so that this may be a mere consequence.</summary>
    public bool Follows { get; init; }
}

/// <summary>The audit of one calculation.</summary>
public sealed record CalculationAudit
{
    /// <summary>The case's id.</summary>
    public required string Id { get; init; }

    /// <summary>The check's id.</summary>
    public required string Check { get; init; }

    /// <summary>The status that the trace states.</summary>
    public Status RecordedStatus { get; init; }

    /// <summary>The utilisation that the trace states.</summary>
    public double? RecordedUtilisation { get; init; }

    /// <summary>The status that follows from the recorded inputs and formulas.</summary>
    public Status Status { get; init; }

    /// <summary>The utilisation that follows from the recorded inputs and formulas.</summary>
    public double? Utilisation { get; init; }

    /// <summary>The governing verification that follows from them, after the path of its part.</summary>
    public string? GoverningPath { get; init; }

    /// <summary>False if something that was given is not verified, here or in a part, or the case is invalid.</summary>
    public bool IsComplete { get; init; } = true;

    /// <summary>The given actions that are not verified.</summary>
    public IReadOnlyList<string> Unverified { get; init; } = [];

    /// <summary>How many parts were replayed, at any depth. The other counts include theirs.</summary>
    public int Parts { get; init; }

    /// <summary>How many steps, conditions, limits, requirements and verifications were worked out again.</summary>
    public int Replayed { get; init; }

    /// <summary>How many values come from a table, and were taken as they stand.</summary>
    public int LookedUp { get; init; }

    /// <summary>How many values come from a numerical method, and were taken as they stand.</summary>
    public int Solved { get; init; }

    /// <summary>The ids of the verifications that the calculation left out, and the paths of its parts' gaps.</summary>
    public IReadOnlyList<string> LeftOut { get; init; } = [];

    /// <summary>What differs: the parts, the entries in their order, then the verdict.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>The names of the entries that depend on one that differs.</summary>
    public IReadOnlyList<string> Dependents { get; init; } = [];

    /// <summary>The recorded calculation against today's; null if it was not run again.</summary>
    public CalculationDiff? Rerun { get; init; }

    internal bool HasMarks { get; init; }

    internal IReadOnlyList<LinkedInput> Links { get; init; } = [];

    internal IReadOnlyList<string> Gaps { get; init; } = [];

    private static int PlaceOf(Finding finding) => finding.Part is null ? finding.Entry ?? int.MaxValue : 0;

    internal CalculationAudit With(Finding finding) =>
        this with { Findings = [.. Findings.Append(finding).OrderBy(PlaceOf)] };
}

/// <summary>The audit of a trace.</summary>
public sealed record AuditResult
{
    /// <summary>Whether nothing differs. It says nothing of whether the structure passes: see each calculation's status.</summary>
    public bool Passed => Findings.Count == 0 && Calculations.All(calculation => calculation.Findings.Count == 0);

    /// <summary>The fingerprint of the content as it stands, to compare with that of a report.</summary>
    public required string Fingerprint { get; init; }

    /// <summary>The calculations, in order.</summary>
    public required IReadOnlyList<CalculationAudit> Calculations { get; init; }

    /// <summary>What differs in the trace as a whole.</summary>
    public required IReadOnlyList<Finding> Findings { get; init; }

    /// <summary>What could not be checked, in sentences.</summary>
    public required IReadOnlyList<string> Unchecked { get; init; }

    /// <summary>The id of the key that was given, if its signature holds.</summary>
    public string? SignedBy { get; init; }
}
