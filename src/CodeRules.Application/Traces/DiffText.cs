using CodeRules.Audit;

namespace CodeRules.Application;

/// <summary>The lines of what changed in a case.</summary>
internal static class DiffText
{
    private const int MostValues = 40;

    public static IEnumerable<string> Sections(CalculationDiff diff) =>
    [
        .. Section("Causes", diff.Causes),
        .. Section("Values", [.. diff.Values.Take(MostValues)]),
        .. Further(diff.Values.Count - MostValues),
        .. Section("Verdicts", diff.Verdicts),
    ];

    public static IEnumerable<string> Lines(CalculationDiff diff) =>
    [
        $"{diff.Id} ({(diff.After ?? diff.Before)!.Check.Id}): " + (diff.Before, diff.After) switch
        {
            (null, var added) => "added; " + Verdict(added!),
            (var removed, null) => "removed; it was " + Verdict(removed),
            var (was, now) => $"{Verdict(was)} -> {Verdict(now)}",
        },
        .. Sections(diff),
        "",
    ];

    private static string Verdict(Calculation calculation)
    {
        var count = calculation.NotChecked.Count(entry => !entry.IsGap) + calculation.Gaps.Count();
        return TraceText.Verdict(calculation) + (count > 0 ? $", {count} not checked" : "");
    }

    private static string[] Further(int count) => count > 0 ? [$"    and {count} more; --format json lists all"] : [];

    private static IEnumerable<string> Section(string heading, IReadOnlyList<Change> changes) =>
        changes.Count == 0 ? [] : [$"  {heading}", .. changes.Select(Line)];

    private static string Line(Change change)
    {
        if (change.PerCent is not { } perCent)
        {
            return $"    {change}";
        }

        var sign = perCent > 0 ? "+" : "";
        return $"    {change} ({sign}{Numbers.Format(perCent, 3)} %)";
    }
}
