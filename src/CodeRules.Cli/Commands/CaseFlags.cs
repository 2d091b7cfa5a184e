using System.CommandLine;
using System.Text;
using CodeRules.Cases;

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

    public CaseFlags(Command command)
    {
        foreach (var option in new Option[] { _annex, _check, _set, _decimal, _encoding, _sheet, _keep })
        {
            command.Add(option);
        }
    }

    public CaseOptions Options(Session session)
    {
        var mark = session.Get(_decimal) switch { "point" => DecimalMark.Point, "comma" => DecimalMark.Comma, _ => DecimalMark.Unknown };
        return new()
        {
            Annex = session.Get(_annex),
            Check = session.Get(_check),
            Mark = mark,
            Sheet = session.Get(_sheet),
            Keep = [.. (session.Get(_keep) ?? []).SelectMany(names => names.Split(',', StringSplitOptions.TrimEntries).Append(names))],
            Encoding = session.Get(_encoding) is { } name ? EncodingOf(name) : null,
            Set = [.. (session.Get(_set) ?? []).Select(pair => pair.Split('=', 2) is [{ Length: > 0 } input, var value] && !string.IsNullOrWhiteSpace(value)
                ? new Given(input, value) { Place = "--set", Mark = mark }
                : throw new UsageException($"--set takes NAME=VALUE, not {Names.Quote(pair)}."))],
        };
    }

    /// <summary>Opens a case file or a table, or standard input for <c>-</c>, and prints its warnings.</summary>
    /// <param name="session">The call.</param>
    /// <param name="path">The file.</param>
    /// <param name="keep">Further columns of a table that are no input, such as that of measured values.</param>
    public CaseSource Open(Session session, string path, params string[] keep)
    {
        var (name, options) = (path == "-" ? "standard input" : path, Options(session));
        var stream = path == "-" ? InputFile.Copy(session.Terminal.Input, name) : InputFile.OpenRewindable(path);
        var isTable = CaseTable.IsTable(stream, name);
        using var document = isTable ? null : stream;
        var source = isTable
            ? new CaseSource(session.Engine, null,
                CaseTable.Open(stream, name, session.Engine, options with { Keep = [.. options.Keep, .. keep] }, ownsStream: true))
            : new CaseSource(session.Engine, CaseFile.Read(stream, name, options, path == "-" ? "" : Path.GetDirectoryName(path)), null);
        foreach (var warning in source.Table?.Warnings ?? source.File!.Warnings)
        {
            session.Terminal.Warn(warning);
        }

        return source;
    }

    /// <summary>As <see cref="Open"/>, with all cases at once.</summary>
    public CaseFile Read(Session session, string path)
    {
        using var source = Open(session, path);
        return source.File ?? (source.Count <= CaseSource.MostRowsHeld
            ? new(source.Table!.Name, [.. source.Table.Cases()])
            : throw new CaseFileException(source.Table!.Name, $"this command takes at most {CaseSource.MostRowsHeld} rows."));
    }

    private static Encoding EncodingOf(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return int.TryParse(name.ToLowerInvariant().Replace("cp", ""), out var page) ? Encoding.GetEncoding(page) : Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new UsageException($"{Names.Quote(name)} is no known encoding. Give a name such as windows-1250.");
        }
    }
}
