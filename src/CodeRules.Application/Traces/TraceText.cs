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

    /// <summary>A result that leaves something given unverified is never called a pass.</summary>
    internal static string Verdict(Status status, double? utilisation, bool isComplete, IEnumerable<string> unverified)
    {
        if (isComplete || status == Status.Invalid)
        {
            return Verdict(status, utilisation);
        }

        var names = string.Join(", ", unverified.Distinct());
        var gap = names.Length == 0 ? "INCOMPLETE" : $"INCOMPLETE ({names} not verified)";
        var label = status is Status.Pass or Status.Computed ? gap : $"{status.ToWord()} and {gap}";
        return label + Ratio(utilisation);
    }

    internal static string Verdict(Calculation calculation) => Verdict(
        calculation.Status, calculation.Utilisation, calculation.IsComplete,
        calculation.Gaps.SelectMany(inner => inner.Gap.Given));

    private static string Verdict(Status status, double? utilisation) => status.ToWord() + Ratio(utilisation);

    private static string Ratio(double? utilisation) => utilisation is { } ratio
        ? $", utilisation {Numbers.Ratio(ratio)}"
        : "";

    private static string Text(IEnumerable<string> lines) => Columns.Printable(string.Join("\n", lines));
}
