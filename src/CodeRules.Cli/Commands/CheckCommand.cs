using System.CommandLine;
using CodeRules.Audit;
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
        """;

    private readonly Argument<string[]> _files = new("FILE") { Description = "Case files; - is standard input.", Arity = ArgumentArity.OneOrMore };
    private readonly Option<string> _trace = new("--trace") { Description = "Also write the trace, from which anyone can replay the calculation.", HelpName = "FILE" };
    private readonly ReportFlags _report;
    private readonly CaseFlags _cases;

    public CheckCommand()
        : base("check", About)
    {
        Add(_files);
        _report = new(this);
        Add(_trace);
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

        var files = paths.Select(path => Read(session, path)).OfType<CaseFile>().ToList();
        if (files.Count == 0)
        {
            return Exit.Invalid;
        }

        var calculations = files.SelectMany(file => session.Engine.Run(file.Cases)).ToList();
        var trace = new Trace(calculations) { Title = files[0].Title, Project = files[0].Project, Author = files[0].Author };
        calculations.ForEach(calculation => ReportErrors(session.Terminal, calculation.Id, calculation.Errors));
        Write(session, trace, [.. paths, .. files.SelectMany(file => file.ListFiles)]);
        return files.Count < paths.Length ? Exit.Invalid : calculations.Max(calculation => Exit.Of(calculation.Status));
    }

    private CaseFile? Read(Session session, string path)
    {
        try
        {
            return _cases.Read(session, path);
        }
        catch (CaseFileException error)
        {
            session.Terminal.Fail(error.Message);
            return null;
        }
    }

    private void Write(Session session, Trace trace, string[] inputs)
    {
        using var file = session.Get(_trace) is { } path ? OutputFile.Create(path, [.. inputs, _report.Output(session)]) : null;
        if (file is not null)
        {
            trace.Write(file.Stream);
        }

        _report.Write(session, trace, inputs);
        file?.Commit();
    }
}
