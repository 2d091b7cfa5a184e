using System.CommandLine;
using CodeRules.Audit;

namespace CodeRules.Cli.Commands;

internal sealed class ReportCommand : Subcommand
{
    private readonly Argument<string> _trace = TraceInput.Argument();
    private readonly ReportFlags _report;

    public ReportCommand()
        : base("report", "Print the report of a trace again, in any format. No plugin is needed.")
    {
        Add(_trace);
        _report = new(this);
    }

    public override int Run(Session session)
    {
        var path = session.Get(_trace);
        var trace = new TraceInput(session, path).Read(session, out var isSound);

        // A printed report outlives the warning on the terminal, so it carries the doubt itself.
        _report.Write(session, isSound ? trace : Doubted(trace), [path]);
        return trace.Calculations.Select(calculation => Exit.Of(calculation.Status)).Append(isSound ? Exit.Passed : Exit.Failed).Max();
    }

    private static Trace Doubted(Trace trace) => new(trace.Calculations)
    {
        Title = "FROM A TRACE THAT FAILS ITS AUDIT" + (trace.Title is null ? "" : ": " + trace.Title), Project = trace.Project, Author = trace.Author,
    };
}
