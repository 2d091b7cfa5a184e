using System.CommandLine;
using CodeRules.Cases;
using CodeRules.Cli.Output;

namespace CodeRules.Cli.Commands;

internal sealed class CheckCommand : Subcommand
{
    private const string About = """
        Run cases and print their report.

          coderules check girder.yaml
          coderules check girder.yaml --annex DE --set "F_Ed=500 kN" --output girder.html
          coderules check girder.yaml --trace girder.trace.json
          coderules check girders.xlsx --check en1993-1-5/patch-loading --output summary.xlsx
        """;

    private readonly Argument<string[]> _files = new("FILE")
    {
        Description = "Case files (YAML, JSON) and tables (CSV, TSV, XLSX); - is standard input.", Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> _trace = new("--trace")
    {
        Description = "Also write the trace, from which anyone can replay the calculation.", HelpName = "FILE",
    };

    private readonly Option<string> _table = new("--table")
    {
        Description = "Write this table of the calculation, such as backbone, as CSV.", HelpName = "NAME",
    };

    private readonly ReportFlags _report;
    private readonly CaseFlags _cases;

    public CheckCommand()
        : base("check", About)
    {
        Add(_files);
        _report = new(this);
        Add(_trace);
        Add(_table);
        _cases = new(this);
    }

    /// <summary>Says on standard error why a case is invalid.</summary>
    public static void ReportErrors(Terminal terminal, string id, IEnumerable<Message> messages)
    {
        foreach (var error in messages.Where(message => message.Severity == Severity.Error))
        {
            terminal.Fail($"{(error.Place is null ? "" : error.Place + ": ")}case {Names.Quote(id)}: {error.Text}");
        }
    }

    public override int Run(Session session)
    {
        var paths = session.Get(_files);
        if (paths.FirstOrDefault(path => path.StartsWith("--", StringComparison.Ordinal) && !File.Exists(path)) is { } stray)
        {
            throw new UsageException($"{Names.Quote(stray)} is no option of check{Names.Suggest(Options.Select(option => option.Name), stray)}");
        }

        RefuseIdleOptions(session);
        var sources = new List<CaseSource>();
        try
        {
            sources.AddRange(paths.Select(path => Open(session, path)).OfType<CaseSource>());
            var status = sources.Count == 0 ? Exit.Invalid : Run(session, sources, [.. paths, .. sources.SelectMany(source => source.File?.ListFiles ?? [])]);
            return sources.Count < paths.Length ? Exit.Invalid : status;
        }
        finally
        {
            sources.ForEach(source => source.Dispose());
        }
    }

    private int Run(Session session, List<CaseSource> sources, string?[] inputs)
    {
        CaseSource.Share(sources, _cases.Options(session).Set);
        using var trace = session.Get(_trace) is { } path ? OutputFile.Create(path, [.. inputs, _report.Output(session)]) : null;
        using var run = new CheckRun(session, _report, sources, inputs);
        var status = run.Write(trace?.Stream, session.Get(_table));
        trace?.Commit();
        return status;
    }

    private void RefuseIdleOptions(Session session)
    {
        if (session.Get(_table) is not null && _report.Format(session) is not ("text" or "csv"))
        {
            throw new UsageException($"--table writes CSV, not {_report.Format(session)}. The JSON results hold every table.");
        }

        if (_report.SummaryOptions(session).Values.Count > 0 && (session.Get(_table) is not null || !_report.IsSummary(session, hasTable: true)))
        {
            throw new UsageException("--values picks the columns of a summary. Give --format csv or xlsx with it.");
        }
    }

    private CaseSource? Open(Session session, string path)
    {
        try
        {
            return _cases.Open(session, path);
        }
        catch (CaseFileException error)
        {
            session.Terminal.Fail(error.Message);
            return null;
        }
    }
}
