using System.CommandLine;
using CodeRules.Audit;
using static CodeRules.Cli.Commands.TraceInput;

namespace CodeRules.Cli.Commands;

internal sealed class AuditCommand : Subcommand
{
    private const int MostShown = 12;
    private const int MostNamed = 50;
    private const string About = """
        Replay a trace, and say where it differs. No plugin is needed.

          coderules audit girder.trace.json
          coderules audit girder.trace.json --rerun --key author.pub.pem

        Exit status: 0 if nothing differs, whatever the verdicts; 1 if something does; 2 if the file is no trace.
        """;

    private readonly Argument<string> _trace = Argument();
    private readonly Option<bool> _rerun = new("--rerun") { Description = "Also run the recorded inputs through today's plugins." };
    private readonly Option<string> _key = new("--key") { Description = "Also require the signature of this public key.", HelpName = "PEM" };
    private readonly Option<string> _format = TextOrJson();

    public AuditCommand()
        : base("audit", About)
    {
        Add(_trace);
        Add(_rerun);
        Add(_key);
        Add(_format);
    }

    public override int Run(Session session)
    {
        var input = new TraceInput(session, session.Get(_trace));
        var options = new AuditOptions { Key = session.Get(_key) is { } key ? ReadKey(key) : null, Rerun = session.Get(_rerun) ? session.Engine : null };
        var audit = input.Named(() => Auditor.Audit(input.Json, options));
        if (session.Get(_format) == "json")
        {
            PrintJson(session, AuditJson.Of(audit));
        }
        else
        {
            session.Terminal.Print(Terminal.Printable(string.Join("\n", [.. audit.Calculations.SelectMany(Lines), .. Summary(audit), ""])));
        }

        return audit.Passed ? Exit.Passed : Exit.Failed;
    }

    private static IEnumerable<string> Lines(CalculationAudit audit)
    {
        var leftOut = audit.LeftOut.Count == 0 ? "" : $", {audit.LeftOut.Count} not checked";
        var recorded = Verdict(audit.RecordedStatus, audit.RecordedUtilisation) + leftOut;
        yield return $"{audit.Id} ({audit.Check}): {(audit.Findings.Count == 0 ? $"consistent; {recorded}" : $"DIFFERS; recorded as {recorded}")}";
        var hidden = audit.Findings.Where(finding => finding.Follows).Skip(MostShown).ToHashSet();
        foreach (var finding in audit.Findings.Where(finding => !hidden.Contains(finding)))
        {
            yield return (finding.Follows ? "    " : "  ") + finding.Text;
        }

        if (hidden.Count > 0)
        {
            yield return $"  Further entries that differ in consequence: {hidden.Count}; --format json lists all.";
        }

        if (audit.Dependents.Count > 0)
        {
            var more = audit.Dependents.Count > MostNamed ? $"; and {audit.Dependents.Count - MostNamed} more" : "";
            yield return $"  What depends on it: {string.Join("; ", audit.Dependents.Take(MostNamed).Distinct())}{more}.";
        }

        if (audit.Findings.Any(finding => finding.Kind == FindingKind.Replay))
        {
            yield return $"  The replay gives: {Verdict(audit.Status, audit.Utilisation)}.";
        }

        foreach (var line in audit.Rerun is { IsEmpty: false } diff ? DiffCommand.Sections(diff).Prepend("Recorded -> today:") : [])
        {
            yield return "  " + line;
        }
    }

    private static IEnumerable<string> Summary(AuditResult audit)
    {
        var (all, differing) = (audit.Calculations, audit.Calculations.Count(calculation => calculation.Findings.Count > 0));
        var rerun = all.Count(calculation => calculation.Rerun is not null);
        return
        [
            .. audit.Findings.Select(finding => finding.Text),
            "",
            $"Replayed {Count(all.Sum(each => each.Replayed), "formula")} in {Count(all.Count, "calculation")}. "
                + $"Not replayed: {Count(all.Sum(each => each.LookedUp), "value")} looked up, {all.Sum(each => each.Solved)} solved.",
            .. rerun == 0 ? [] : new[] { $"Ran {Count(rerun, "calculation")} again with today's plugins." },
            .. audit.SignedBy is null ? [] : new[] { $"The signature of key {audit.SignedBy[..16]} holds." },
            .. audit.Unchecked.Select(gap => "Not checked: " + gap),
            $"Fingerprint: {audit.Fingerprint}",
            audit.Passed
                ? "The audit finds no difference."
                : $"The audit FAILS{(differing == 0 ? "" : $": {differing} of {Count(all.Count, "calculation")} with a difference")}.",
        ];
    }
}
