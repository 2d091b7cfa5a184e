using System.CommandLine;
using CodeRules.Application;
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
    private readonly StrictFlag _strict;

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
        _strict = new(this);
    }

    public override int Run(Session session) => _study.Run(session, _cases, options =>
    {
        var (path, methods) = _study.Words(session, _table);
        using var job = CaseFlags.JobOf(session, options, path);
        var results = job.Compare(new ComparisonPlan(session.Get(_measured)!, session.Get(_predicted)!)
        {
            GroupBy = OptionText.List(session.Get(_by) ?? []),
            Vary = methods,
            CountsOutsideRange = session.Get(_outside),
        });
        _output.Write(session, results, job.Files);
        return _strict.ExitStatus(session, results);
    });
}
