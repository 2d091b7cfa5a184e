using System.CommandLine;
using CodeRules.Cli.Commands;
using CodeRules.Cli.Output;
using CodeRules.Drawings;
using CodeRules.Reports;

namespace CodeRules.Cli.Studying;

/// <summary>The output of sweep and compare: tables and a plot, and no calculation.</summary>
internal sealed class StudyOutput
{
    private readonly Option<string> _format = Subcommand.Choice("--format",
        "What to write; else by the extension of --output, else text.", [.. Formats.Words, "svg"]);
    private readonly Option<string> _output = new("--output", "-o") { Description = "Write to this file.", HelpName = "FILE" };
    private readonly Option<string> _plot = new("--plot") { Description = "Also write the plot, as SVG.", HelpName = "FILE" };
    private readonly Option<bool> _comma = new("--decimal-comma") { Description = "Print the numbers of tables with a decimal comma." };

    public StudyOutput(Command command)
    {
        foreach (var option in new Option[] { _format, _output, _plot, _comma })
        {
            command.Add(option);
        }
    }

    public static string Counts(IEnumerable<KeyValuePair<Status, int>> counts) =>
        string.Join(", ", counts.OrderByDescending(count => count.Key).Select(count => $"{count.Value} {count.Key.ToWord()}"));

    public string Format(Session session) =>
        session.Get(_format) ?? (Path.GetExtension(session.Get(_output))?.ToLowerInvariant() == ".svg" ? "svg" : Formats.OfFile(session.Get(_output)));

    public bool HasPlot(Session session) => session.Get(_plot) is not null || Format(session) == "svg";

    public bool DecimalComma(Session session) => session.Get(_comma);

    /// <summary>Writes what the format asks for; the rest is never made.</summary>
    public void Write(Session session, string[] inputs, IStudyResults results)
    {
        var (format, comma, path) = (Format(session), DecimalComma(session), session.Get(_output));
        var svg = HasPlot(session) ? Svg.Write(results.Figure()) + "\n" : null;
        using var plot = session.Get(_plot) is { } plotPath ? OutputFile.Create(plotPath, [.. inputs, path]) : null;
        plot?.Stream.Write(System.Text.Encoding.UTF8.GetBytes(svg!));
        OutputFile.Write(path, inputs, session.Terminal, stream =>
        {
            var terminal = session.Terminal with { Output = stream };
            Action write = format switch
            {
                "json" => () => results.WriteJson(terminal),
                "svg" => () => terminal.Print(svg!),
                "text" => () => terminal.Print(string.Join("\n", results.Report(comma, isText: true).Preface.Select(Plain))),
                _ when Sheet.IsFormat(format) => () => results.Sheet().Write(format, comma, stream),
                _ => () => Formats.Write(format, [], results.Report(comma, isText: false), stream),
            };
            write();
        });
        plot?.Commit();
    }

    /// <summary>A report would wrap the cells of a wide table to fit its page.</summary>
    private static string Plain(ReportSection section)
    {
        string[][] rows = [[.. section.Columns.Select(column => column.Heading)], .. section.Rows.Select(row => row.ToArray())];
        var widths = section.Columns.Select((column, i) => column.AlignsRight ? rows.Max(row => row[i].Length) : 0).ToArray();
        var table = section.Columns.Count == 0 ? "" : "\n" + Columns.Of(rows.Select(row => row.Select((cell, i) => cell.PadLeft(widths[i])).ToArray()), "  ");
        return Terminal.Printable(section.Heading) + "\n" + Columns.Of(section.Facts.Select(fact => new[] { fact.Label, fact.Text }), "  ") + table;
    }
}

/// <summary>The results of a sweep or a comparison, in each of their forms.</summary>
internal interface IStudyResults
{
    /// <exception cref="UsageException">There is nothing to plot.</exception>
    Figure Figure();

    Sheet Sheet();

    ReportOptions Report(bool decimalComma, bool isText);

    void WriteJson(Terminal terminal);
}
