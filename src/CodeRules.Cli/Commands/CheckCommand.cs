using System.CommandLine;
using CodeRules.Application;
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
          coderules check forces.csv --check en1993-1-1/cross-section --by member
          coderules check export.xlsx --output building.html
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

    private readonly Option<string[]> _by = new("--by")
    {
        Description = "One result for each value of this column of a table: that of its worst row. May be repeated.",
        HelpName = "COLUMN",
    };

    private readonly ReportFlags _report;
    private readonly CaseFlags _cases;
    private readonly StrictFlag _strict;

    public CheckCommand()
        : base("check", About)
    {
        Add(_files);
        _report = new(this);
        Add(_trace);
        Add(_table);
        Add(_by);
        _cases = new(this);
        _strict = new(this);
    }

    public override int Run(Session session)
    {
        var paths = session.Get(_files);
        if (paths.FirstOrDefault(path => path.StartsWith("--", StringComparison.Ordinal) && !File.Exists(path)) is { } stray)
        {
            throw new UsageException($"{Names.Quote(stray)} is no option of check{Names.Suggest(Options.Select(option => option.Name), stray)}");
        }

        RefuseIdleOptions(session);
        var destination = _report.Destination(session);
        using var progress =
            new Progress(session.Terminal, isQuiet: !destination.IsFile && !Console.IsOutputRedirected);
        var options = _cases.Options(session, progress);
        options = options with
        {
            Cases = options.Cases with { By = OptionText.Headings(session.Get(_by) ?? []) },
            SkipsUnreadable = true,
            CaseProgress = progress,
        };
        using var job = CaseFlags.JobOf(session, options, paths);
        if (job.Count == 0)
        {
            return Exit.Invalid;
        }

        var results = job.Check();
        if (session.Get(_table) is { } table)
        {
            destination = destination with { Format = Format.Points(table) };
        }

        destination.Write(session, results, _report.Options(session), job.Files, session.Get(_trace));
        Conclude(session, results, destination, hasTable: job.Sources.Any(source => source.Table is not null));
        return _strict.ExitStatus(session, results);
    }

    private void RefuseIdleOptions(Session session)
    {
        var format = _report.Destination(session).Format.Name;
        var writesPoints = session.Get(_table) is not null;
        if (writesPoints && format is not ("text" or "csv"))
        {
            throw new UsageException($"--table writes CSV, not {format}. The JSON results hold every table.");
        }

        if (_report.Options(session).Values.Count > 0 && (writesPoints || format is not ("csv" or "tsv" or "xlsx")))
        {
            throw new UsageException("--values picks the columns of a summary. Give --format csv or xlsx with it.");
        }
    }

    /// <summary>Gives the verdicts on the terminal, where the output shows none or is not in sight.</summary>
    private void Conclude(Session session, Results results, Destination destination, bool hasTable)
    {
        var tally = results.Tally;
        if (session.Get(_table) is not null && tally[Status.Fail] + tally[Status.OutsideRange] + tally.Incomplete > 0)
        {
            session.Terminal.Warn($"not every case behind these points passes: {tally}. The report says why.");
        }
        else if (hasTable && session.Terminal.ShowsProgress && destination.IsFile)
        {
            var path = Terminal.Printable(destination.Path!);
            session.Terminal.Error.WriteLine($"{path}: {tally}. It also says what was not checked.");
        }
    }
}
