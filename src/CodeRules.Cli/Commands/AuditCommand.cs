using System.CommandLine;
using CodeRules.Application;
using CodeRules.Audit;

namespace CodeRules.Cli.Commands;

internal sealed class AuditCommand : Subcommand
{
    private const string About = """
        Replay a trace, and say where it differs. No plugin is needed.

          coderules audit girder.trace.json
          coderules audit girder.trace.json --rerun --key author.pub.pem

        Exit status: 0 if nothing differs, whatever the verdicts; 1 if something does; 2 if the file is no trace.
        """;

    private readonly Argument<string> _trace = TraceInput.Argument();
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
        var trace = TraceInput.Open(session, session.Get(_trace));
        var audit = trace.Audit(new()
        {
            Key = session.Get(_key) is { } key ? TraceInput.ReadKey(key) : null,
            Rerun = session.Get(_rerun) ? session.Engine : null,
        });
        if (session.Get(_format) == "json")
        {
            session.Terminal.PrintJson(json => AuditJson.Write(json, audit));
        }
        else
        {
            session.Terminal.Print(TraceText.OfAudit(audit));
        }

        return audit.Passed ? Exit.Passed : Exit.Failed;
    }
}
