using System.CommandLine;
using CodeRules.Application;
using CodeRules.Cases;
using CodeRules.Cli.Output;

namespace CodeRules.Cli.Commands;

/// <summary>The options of every command that reads cases.</summary>
internal sealed class CaseFlags
{
    private readonly Option<string> _annex = new("--annex")
    {
        Description = "The annex of every case, such as DE; 'none' for the recommended values.", HelpName = "CODE",
    };

    private readonly Option<string> _check = new("--check") { Description = "The check of cases and rows that name none.", HelpName = "ID" };
    private readonly Option<string[]> _set = new("--set")
    {
        Description = "An input or parameter for every case, such as \"F_Ed=500 kN\". May be repeated.", HelpName = "NAME=VALUE",
    };

    private readonly Option<string> _decimal =
        Subcommand.Choice("--decimal", "The decimal mark of the input, which settles numbers such as 1,200.", "point", "comma");

    private readonly Option<string> _encoding = new("--encoding")
    {
        Description = "The code page of an input that is not Unicode, such as windows-1250.", HelpName = "NAME",
    };

    private readonly Option<string> _sheet = new("--sheet") { Description = "The sheet of a workbook, by name or number.", HelpName = "NAME" };
    private readonly Option<string[]> _keep = new("--keep")
    {
        Description = "A column of a table that is no input and is only carried through. May be repeated.", HelpName = "COLUMN",
    };

    private readonly Option<string[]> _map = new("--map")
    {
        Description = "Reads a column of a table as an input, such as P=N_Ed. --map=-FX=N_Ed turns its sign. "
            + "May be repeated.",
        HelpName = "COLUMN=INPUT",
    };

    public CaseFlags(Command command)
    {
        foreach (var option in new Option[] { _annex, _check, _set, _decimal, _encoding, _sheet, _keep, _map })
        {
            command.Add(option);
        }
    }

    /// <summary>
    /// What every job of the command has: these flags, and the terminal for its messages and progress.
    /// </summary>
    public JobOptions Options(Session session, Progress progress) => new()
    {
        Cases = CaseOptions(session),
        Cancellation = session.Stop.Token,
        OnProgress = progress.Show,
        OnMessage = message =>
        {
            progress.Clear();
            session.Terminal.Say(message);
        },
    };

    /// <summary>The job of these files; <c>-</c> is standard input.</summary>
    public static Job JobOf(Session session, JobOptions options, params IEnumerable<string> paths)
    {
        var job = new Job(session.Engine, options);
        foreach (var path in paths)
        {
            _ = path == "-" ? job.AddStream(session.Terminal.Input, "standard input", folder: "") : job.AddFile(path);
        }

        return job;
    }

    private CaseOptions CaseOptions(Session session)
    {
        var mark = session.Get(_decimal) is { } word ? Enum.Parse<DecimalMark>(word, ignoreCase: true) : default;
        return new()
        {
            Annex = session.Get(_annex),
            Check = session.Get(_check),
            Mark = mark,
            Sheet = session.Get(_sheet),
            Keep = OptionText.Headings(session.Get(_keep) ?? []),
            Map = [.. (session.Get(_map) ?? []).Select(pair => OptionText.Map(pair, _map.Name))],
            Encoding = session.Get(_encoding) is { } name ? OptionText.EncodingOf(name) : null,
            Set = [.. (session.Get(_set) ?? []).Select(pair => OptionText.Setting(pair, mark, _set.Name))],
        };
    }
}
