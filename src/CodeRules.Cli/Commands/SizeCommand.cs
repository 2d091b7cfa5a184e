using System.CommandLine;
using CodeRules.Cli.Studying;
using CodeRules.Studies;

namespace CodeRules.Cli.Commands;

internal sealed class SizeCommand : Subcommand
{
    private const string About = """
        Find the lightest section, the least value or the greatest load with which a case passes.

          coderules size beam.yaml --vary section=IPE
          coderules size girder.yaml --vary t_w=6mm..20mm:1mm t_f=12mm..40mm:2mm --minimise "h_w*t_w+2*b_f*t_f"
          coderules size girder.yaml --vary F_Ed=0kN..2000kN:1kN --maximise F_Ed
        """;

    private readonly Option<string> _least = new("--minimise", "--minimize", "--objective")
    {
        Description = "What is to be least: mass, a value, or arithmetic on values. Else the mass of sections, or the values that vary.",
        HelpName = "EXPRESSION",
    };

    private readonly Option<string> _greatest = new("--maximise", "--maximize")
    {
        Description = "What is to be greatest, such as a load.", HelpName = "EXPRESSION",
    };
    private readonly Option<bool> _together = new("--together") { Description = "Find one choice with which all the cases pass, not one for each." };
    private readonly Option<string> _trace = new("--trace") { Description = "Also write the trace of the choice.", HelpName = "FILE" };
    private readonly StudyFlags _study;
    private readonly ReportFlags _report;
    private readonly StudiedFile _file;
    private readonly CaseFlags _cases;
    private readonly StrictFlag _strict;

    public SizeCommand()
        : base("size", About)
    {
        _study = new(this, StudyFlags.Grid);
        Add(_least);
        Add(_greatest);
        Add(_together);
        _report = new(this);
        Add(_trace);
        _file = new(this);
        _cases = new(this);
        _strict = new(this);
    }

    public override int Run(Session session) => _study.Run(session, _cases, options =>
    {
        var objective = (session.Get(_least), session.Get(_greatest)) switch
        {
            (null, null) => null,
            ({ } least, null) => Objective.Least(least),
            (null, { } greatest) => Objective.Greatest(greatest),
            _ => throw new UsageException("Give --minimise or --maximise, not both."),
        };
        var destination = _report.Destination(session);
        var (path, plan) = _file.Read(session, _study);
        using var job = CaseFlags.JobOf(session, options, path);
        var results = job.Size(plan, objective, session.Get(_together));
        destination.Write(session, results, _report.Options(session), job.Files, session.Get(_trace));
        return _strict.ExitStatus(session, results);
    });
}
