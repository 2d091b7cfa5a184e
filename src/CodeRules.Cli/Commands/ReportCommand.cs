using System.CommandLine;

namespace CodeRules.Cli.Commands;

internal sealed class ReportCommand : Subcommand
{
    private readonly Argument<string> _trace = TraceInput.Argument();
    private readonly ReportFlags _report;
    private readonly StrictFlag _strict;

    public ReportCommand()
        : base("report", "Print the report of a trace again, in any format. No plugin is needed.")
    {
        Add(_trace);
        _report = new(this);
        _strict = new(this);
    }

    public override int Run(Session session)
    {
        var path = session.Get(_trace);
        var results = TraceInput.OpenAudited(session, path).ToResults(session.Stop.Token);
        _report.Destination(session).Write(session, results, _report.Options(session), [path]);
        return _strict.ExitStatus(session, results);
    }
}
