using System.CommandLine;
using CodeRules.Audit;
using CodeRules.Cli.Output;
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
    }

    public override int Run(Session session) => _study.Run(session, options =>
    {
        var objective = (session.Get(_least), session.Get(_greatest)) switch
        {
            (null, null) => null,
            ({ } least, null) => Objective.Least(least),
            (null, { } greatest) => Objective.Greatest(greatest),
            _ => throw new UsageException("Give --minimise or --maximise, not both."),
        };
        var (file, studies, inputs) = _file.Read(session, _study, options);
        var results = studies.Chunk(session.Get(_together) ? studies.Count : 1)
            .Select(group => StudiedFile.About(file.Name, group[0].Case, () => Sizing.Together(group, objective)))
            .SelectMany(group => group.Select(sizing => new SizingResult(sizing, group))).ToList();
        results.ForEach(result => result.Tell(session));
        var trace = new Trace([.. results.Select(result => result.Shown.Calculation)]) { Title = file.Title, Project = file.Project, Author = file.Author };
        using var traceFile = session.Get(_trace) is { } path ? OutputFile.Create(path, [.. inputs, _report.Output(session)]) : null;
        if (traceFile is not null)
        {
            trace.Write(traceFile.Stream);
        }

        Write(session, results, trace, inputs);
        traceFile?.Commit();
        return results.Max(result => result.ExitStatus);
    });

    private void Write(Session session, List<SizingResult> results, Trace trace, string[] inputs)
    {
        if (_report.Format(session) == "json")
        {
            OutputFile.Write(_report.Output(session), inputs, session.Terminal, stream => SizingResult.WriteJson(results, stream));
        }
        else if (_report.IsSummary(session, hasTable: false))
        {
            var options = _report.SummaryOptions(session);
            var sheet = SizingResult.SheetOf(results, options.Values);
            OutputFile.Write(_report.Output(session), inputs, session.Terminal, stream => sheet.Write(_report.Format(session), options.DecimalComma, stream));
        }
        else
        {
            _report.Write(session, trace, inputs, [.. results.Where(result => result.Sizing == result.Group[0]).Select(result => result.Section())]);
        }
    }
}
