using System.CommandLine;
using CodeRules.Audit;

namespace CodeRules.Cli.Commands;

internal sealed class DiffCommand : Subcommand
{
    private const int MostValues = 40;
    private const string About = """
        Say what changed between two traces: the causes, then their effects on the verdicts.

        Exit status: 0 if nothing changed; 1 if something did; 2 if a file is no trace.
        """;

    private readonly Argument<string> _before = TraceInput.Argument("BEFORE", "The earlier trace.");
    private readonly Argument<string> _after = TraceInput.Argument("AFTER", "The later trace.");
    private readonly Option<string> _format = TextOrJson();

    public DiffCommand()
        : base("diff", About)
    {
        Add(_before);
        Add(_after);
        Add(_format);
    }

    public static IEnumerable<string> Sections(CalculationDiff diff) =>
    [
        .. Section("Causes", diff.Causes),
        .. Section("Values", [.. diff.Values.Take(MostValues)]),
        .. diff.Values.Count > MostValues ? new[] { $"    and {diff.Values.Count - MostValues} more; --format json lists all" } : [],
        .. Section("Verdicts", diff.Verdicts),
    ];

    public override int Run(Session session)
    {
        var before = new TraceInput(session, session.Get(_before)).Read(session, out var isBeforeSound);
        var after = new TraceInput(session, session.Get(_after)).Read(session, out var isAfterSound);
        var diff = TraceDiff.Of(before, after);
        if (session.Get(_format) == "json")
        {
            TraceInput.PrintJson(session, AuditJson.Of(diff));
        }
        else
        {
            var changed = diff.Calculations.Where(calculation => !calculation.IsEmpty).ToList();
            var engines = before.EngineVersion == after.EngineVersion ? "" : $" The engine went from {before.EngineVersion} to {after.EngineVersion}.";
            var summary = diff.IsEmpty ? "No differences." : $"{changed.Count} of {TraceInput.Count(diff.Calculations.Count, "calculation")} changed.";
            session.Terminal.Print(Terminal.Printable(string.Join("\n", [.. changed.SelectMany(Lines), summary + engines, ""])));
        }

        return diff.IsEmpty && isBeforeSound && isAfterSound ? Exit.Passed : Exit.Failed;
    }

    private static IEnumerable<string> Lines(CalculationDiff diff) =>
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

    private static string Verdict(Calculation calculation) =>
        TraceInput.Verdict(calculation.Status, calculation.Utilisation) + (calculation.NotChecked.Count() is > 0 and var count ? $", {count} not checked" : "");

    private static IEnumerable<string> Section(string heading, IReadOnlyList<Change> changes) => changes.Count == 0 ? [] :
    [
        $"  {heading}",
        .. changes.Select(change => $"    {change}{(change.PerCent is { } perCent ? $" ({(perCent > 0 ? "+" : "")}{Numbers.Format(perCent, 3)} %)" : "")}"),
    ];
}
