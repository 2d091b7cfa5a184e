using System.CommandLine;
using CodeRules.Application;
using CodeRules.Audit;

namespace CodeRules.Cli.Commands;

internal sealed class DiffCommand : Subcommand
{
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

    public override int Run(Session session)
    {
        var before = TraceInput.OpenAudited(session, session.Get(_before));
        var after = TraceInput.OpenAudited(session, session.Get(_after));
        var diff = TraceDiff.Of(before.Trace, after.Trace);
        if (session.Get(_format) == "json")
        {
            session.Terminal.PrintJson(json => AuditJson.Write(json, diff));
        }
        else
        {
            session.Terminal.Print(TraceText.OfDiff(diff, before.Trace, after.Trace));
        }

        return diff.IsEmpty && before.IsSound && after.IsSound ? Exit.Passed : Exit.Failed;
    }
}
