using System.CommandLine;
using CodeRules.Application;
using CodeRules.Cli.Studying;

namespace CodeRules.Cli.Commands;

internal sealed class SweepCommand : Subcommand
{
    private const string About = """
        Run a case over a grid of inputs, parameters, methods or annexes, to a table and a plot.

          coderules sweep girder.yaml --vary t_w=4mm..20mm:1mm
          coderules sweep girder.yaml --vary t_w=4mm..20mm:1mm annex=none,DE --output sweep.html
          coderules sweep joint.yaml --vary b_1=40mm..200mm:5mm t_0=4mm..12mm:0.5mm --output map.svg
        """;

    private readonly Option<string[]> _values = new("--values")
    {
        Description = "The values to show, such as F_Rd,chi_F. The first is plotted.", HelpName = "NAMES",
    };
    private readonly StudyFlags _study;
    private readonly StudyOutput _output;
    private readonly StudiedFile _file;
    private readonly CaseFlags _cases;
    private readonly StrictFlag _strict;

    public SweepCommand()
        : base("sweep", About)
    {
        _study = new(this, StudyFlags.Grid);
        Add(_values);
        _output = new(this);
        _file = new(this);
        _cases = new(this);
        _strict = new(this);
    }

    public override int Run(Session session) => _study.Run(session, _cases, options =>
    {
        var (path, plan) = _file.Read(session, _study);
        using var job = CaseFlags.JobOf(session, options, path);
        var results = job.Sweep(plan, OptionText.List(session.Get(_values) ?? []));
        _output.Write(session, results, job.Files);
        return _strict.ExitStatus(session, results);
    });
}
