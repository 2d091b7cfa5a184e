using CodeRules.Audit;

namespace CodeRules.Application;

/// <summary>Audits, differences and explanations as plain text. <see cref="AuditJson"/> gives them as JSON.</summary>
public static class TraceText
{
    /// <summary>Where each calculation differs, and what was and was not replayed.</summary>
    public static string OfAudit(AuditResult audit) =>
        Text([.. audit.Calculations.SelectMany(AuditText.Lines), .. AuditText.Summary(audit), ""]);

    /// <summary>What changed between two traces: the causes, then their effects.</summary>
    public static string OfDiff(TraceDiff diff, Trace before, Trace after)
    {
        var changed = diff.Calculations.Where(calculation => !calculation.IsEmpty).ToList();
        var summary = diff.IsEmpty
            ? "No differences."
            : $"{changed.Count} of {Count(diff.Calculations.Count, "calculation")} changed.";
        var engines = before.EngineVersion == after.EngineVersion
            ? ""
            : $" The engine went from {before.EngineVersion} to {after.EngineVersion}.";
        return Text([.. changed.SelectMany(DiffText.Lines), summary + engines, ""]);
    }

    /// <summary>What each value depends on, and how strongly.</summary>
    public static string OfExplanations(IEnumerable<Explanation> explanations) =>
        Text(explanations.Select(ExplanationText.Of));

    internal static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    internal static string Verdict(Status status, double? utilisation) =>
        status.ToWord() + (utilisation is { } ratio ? $", utilisation {Numbers.Ratio(ratio)}" : "");

    private static string Text(IEnumerable<string> lines) => Columns.Printable(string.Join("\n", lines));
}
