using System.CommandLine;
using CodeRules.Cli.Studying;
using CodeRules.Studies;

namespace CodeRules.Cli.Commands;

internal sealed class CompareCommand : Subcommand
{
    private const string About = """
        Compare a check with a table of tests: the statistics of measured over predicted, and their plot.

          coderules compare tests.csv --check en1993-1-5/patch-loading --measured F_u --predicted F_Rd --by b_1
          coderules compare tests.csv --check research/patch-loading --measured F_u --predicted F_R --vary method=all --output tests.html
        """;

    private const int MostErrors = 5;

    private readonly Argument<string> _table = new("TABLE")
    {
        Description = "The tests, one a row (CSV, TSV, XLSX); - is standard input.", Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<string> _measured = new("--measured") { Description = "The column of measured values.", HelpName = "COLUMN", Required = true };
    private readonly Option<string> _predicted = new("--predicted")
    {
        Description = "The check's value that predicts them.", HelpName = "NAME", Required = true,
    };
    private readonly Option<string[]> _by = new("--by", "--group", "--group-by")
    {
        Description = "Group by a column, or by a result such as mode. May be repeated.", HelpName = "NAME",
    };
    private readonly Option<bool> _outside = new("--include-outside") { Description = "Count the rows outside the range of validity too." };
    private readonly StudyFlags _study;
    private readonly StudyOutput _output;
    private readonly CaseFlags _cases;

    public CompareCommand()
        : base("compare", About)
    {
        Add(_table);
        foreach (var option in new Option[] { _measured, _predicted, _by, _outside })
        {
            Add(option);
        }

        _study = new(this, "The methods to compare: method=all, edition=2006,2024 or annex=none,DE.");
        _output = new(this);
        _cases = new(this);
    }

    public override int Run(Session session) => _study.Run(session, options =>
    {
        var (path, methods) = _study.Words(session, _table);
        var plan = new ComparisonPlan(session.Get(_measured)!, session.Get(_predicted)!)
        {
            GroupBy = StudyFlags.Listed(session.Get(_by)), Vary = methods, CountsOutsideRange = session.Get(_outside),
        };
        using var source = _cases.Open(session, path, [plan.Measured, .. plan.GroupBy.Where(name => !IsUsed(session, name))]);
        var table = source.Table ?? throw new UsageException($"{source.File!.Name} is no table. Give CSV, TSV or XLSX, with one test a row.");
        var comparison = new ModelComparison(session.Engine, table, plan, options);
        ReportLeftOut(session.Terminal, table.Name, comparison);
        _output.Write(session, [path], new ComparisonResults(table.Name, comparison));

        // That a specimen would fail a design check says nothing against its prediction.
        return comparison.Rows.Max(row => row.Use switch { RowUse.Invalid => Exit.Invalid, RowUse.OutsideRange => Exit.Failed, _ => Exit.Passed });
    });

    private static void ReportLeftOut(Terminal terminal, string table, ModelComparison comparison)
    {
        var uses = comparison.Rows.ToLookup(row => row.Use);
        foreach (var row in uses[RowUse.Invalid].DistinctBy(row => row.Reason).Take(MostErrors))
        {
            terminal.Fail($"{row.Place}: case {Names.Quote(row.Id)}: {(row.Method.Length > 0 ? $"with {row.Method}: " : "")}{row.Reason}");
        }

        if (uses[RowUse.Counted].Count() < comparison.Rows.Count)
        {
            var (outside, invalid) = (uses[RowUse.OutsideRange].Count(), uses[RowUse.Invalid].Count());
            terminal.Warn($"{table}: of {comparison.Rows.Count} predictions, {outside} outside the range and {invalid} invalid do not count.");
        }
    }

    /// <summary>A column to group by is the user's own, unless it may be an input: to keep that would withhold it from the check.</summary>
    private bool IsUsed(Session session, string name) => Names.Normalise(name) is "id" or "check" or "annex" || name.IndexOfAny(['[', '(']) >= 0
        || _cases.Options(session).Check is not { } check || session.Engine.Accepts(check, null, name);
}
