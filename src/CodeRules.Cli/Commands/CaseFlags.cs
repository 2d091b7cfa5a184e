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

    private readonly Option<string> _decimal = Subcommand.Choice("--decimal", "The decimal mark of the input, which settles numbers such as 1,200.", "point", "comma");
    private readonly Option<string> _encoding = new("--encoding") { Description = "The code page of an input that is not Unicode, such as windows-1250.", HelpName = "NAME" };

    public CaseFlags(Command command)
    {
        foreach (var option in new Option[] { _annex, _check, _set, _decimal, _encoding })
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
            Encoding = session.Get(_encoding) is { } name ? EncodingOf(name) : null,
            Set = [.. (session.Get(_set) ?? []).Select(pair => pair.Split('=', 2) is [{ Length: > 0 } input, var value] && !string.IsNullOrWhiteSpace(value)
                ? new Given(input, value) { Place = "--set", Mark = mark }
                : throw new UsageException($"--set takes NAME=VALUE, not {Names.Quote(pair)}."))],
        };
    }

    /// <summary>Reads a case file, or standard input for <c>-</c>, and prints its warnings.</summary>
    public CaseFile Read(Session session, string path)
    {
        var file = path == "-" ? CaseFile.Read(session.Terminal.Input, "standard input", Options(session), folder: "") : CaseFile.Read(path, Options(session));
        foreach (var warning in file.Warnings)
        {
            session.Terminal.Warn(warning);
        }

        return file;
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
