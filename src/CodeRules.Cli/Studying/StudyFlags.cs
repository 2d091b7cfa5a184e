using System.CommandLine;
using System.Runtime.InteropServices;
using CodeRules.Application;
using CodeRules.Cli.Commands;
using CodeRules.Cli.Output;
using CodeRules.Studies;

namespace CodeRules.Cli.Studying;

/// <summary>What size, sweep and compare share: the variables, the cap on the grid, progress, and stopping on Ctrl-C.</summary>
internal sealed class StudyFlags
{
    public const string Grid = "What varies: t_w=4mm..20mm:1mm, grade=S235,S355, section=IPE or annex=none,DE.";

    private const int Interrupted = 130;

    private readonly Option<string[]> _vary = new("--vary") { HelpName = "SPEC", AllowMultipleArgumentsPerToken = true };
    private readonly Option<int?> _limit = new("--limit") { Description = "The most points that the grid may have; a million unless given.", HelpName = "N" };

    public StudyFlags(Command command, string whatVaries)
    {
        _vary.Description = whatVaries + " May be repeated.";
        command.Add(_vary);
        command.Add(_limit);
    }

    /// <summary>The file and the specs. --vary takes every word that follows it, and so the file too if that comes last.</summary>
    public (string Path, string[] Specs) Words(Session session, Argument<string> file) => (session.Get(file), session.Get(_vary) ?? []) switch
    {
        ({ } path, var specs) => (path, specs),
        (_, var words) when Array.FindLast(words, word => !word.Contains('=')) is { } path => (path, [.. words.Where(word => word != path)]),
        _ => throw new UsageException($"The {file.Name} is missing."),
    };

    /// <summary>Runs the work of a command. If Ctrl-C stops it, no file is left behind.</summary>
    public int Run(Session session, CaseFlags cases, Func<JobOptions, int> work)
    {
        var stop = session.Stop;
        using var signal = PosixSignalRegistration.Create(PosixSignal.SIGINT, context =>
        {
            // A second Ctrl-C ends the process at once.
            context.Cancel = !stop.IsCancellationRequested;
            stop.Cancel();
        });
        using var bar = new Progress(session.Terminal);
        var options = cases.Options(session, bar);
        try
        {
            return work(session.Get(_limit) is { } limit ? options with { MostPoints = limit } : options);
        }
        catch (Exception) when (stop.IsCancellationRequested)
        {
            bar.Clear();
            session.Terminal.Error.WriteLine("Stopped before the end.");
            return Interrupted;
        }
        catch (StudyException error)
        {
            throw new UsageException(error.Message
                + (error.Message.Contains("more than the limit", StringComparison.Ordinal) ? " --limit N raises the limit." : ""));
        }
    }
}
