using System.CommandLine;
using CodeRules.Cli.Studying;
using CodeRules.Studies;

namespace CodeRules.Cli.Commands;

internal sealed class SweepCommand : Subcommand
{
    private const string About = """
        Run a case over a grid of inputs, parameters, methods or annexes, to a table and a plot.

          coderules sweep girder.yaml --vary t_w=4mm..20mm:1mm
          coderules sweep girder.yaml --vary t_w=4mm..20mm:1mm annex=none,DE --output sweep.html
          coderules sweep joint.yaml --vary b_1=40mm..200mm:5mm t_0=4mm..12mm:0.5mm --output map.svg
        """;

    private const int MostErrors = 5;

    private readonly Option<string[]> _values = new("--values")
    {
        Description = "The values to show, such as F_Rd,chi_F. The first is plotted.", HelpName = "NAMES",
    };
    private readonly StudyFlags _study;
    private readonly StudyOutput _output;
    private readonly StudiedFile _file;

    public SweepCommand()
        : base("sweep", About)
    {
        _study = new(this, StudyFlags.Grid);
        Add(_values);
        _output = new(this);
        _file = new(this);
    }

    public override int Run(Session session) => _study.Run(session, options =>
    {
        var (file, studies, inputs) = _file.Read(session, _study, options);
        studies.ForEach(study => StudiedFile.Warn(session, study, study.Warnings));
        var sweeps = studies.ConvertAll(study => StudiedFile.About(file.Name, study.Case, () => study.Sweep(StudyFlags.Listed(session.Get(_values)))));
        sweeps.ForEach(sweep => ReportErrors(session.Terminal, sweep));
        _output.Write(session, inputs, new SweepResults(session.Engine, file, sweeps, options));
        return sweeps.SelectMany(sweep => sweep.Outcomes).Max(outcome => Exit.Of(outcome.Status));
    });

    private static void ReportErrors(Terminal terminal, Sweep sweep)
    {
        var invalid = sweep.Outcomes.Index().Where(point => point.Item.Status == Status.Invalid).ToList();
        foreach (var (point, outcome) in invalid.DistinctBy(point => point.Item.Messages[0].Text).Take(MostErrors))
        {
            CheckCommand.ReportErrors(terminal, outcome.Id,
                outcome.Messages.Select(message => message with { Text = $"with {sweep.Study.Describe(point)}: {message.Text}" }));
        }

        if (invalid.Count > 1)
        {
            terminal.Fail($"case {Names.Quote(sweep.Study.Case.Id)}: {invalid.Count} of {sweep.Study.Count} points are invalid.");
        }
    }
}
