using System.CommandLine;
using CodeRules.Application;
using CodeRules.Cli.Commands;
using CodeRules.Cli.Output;

namespace CodeRules.Cli.Studying;

/// <summary>The output of sweep and compare: tables and a plot, and no calculation.</summary>
internal sealed class StudyOutput
{
    private static readonly Formats _formats = Formats.Standard.With(Format.Svg);

    private readonly Option<string> _format = Subcommand.Choice("--format",
        "What to write; else by the extension of --output, else text.", [.. _formats.Select(format => format.Name)]);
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

    public void Write(Session session, Results results, IReadOnlyList<string> inputs)
    {
        var destination = Destination.Of(session, _formats, session.Get(_format), session.Get(_output));
        using var plot = session.Get(_plot) is { } path ? OutputFile.Create(path, [.. inputs, destination.Path]) : null;
        if (plot is not null)
        {
            results.Write(Format.Svg, plot.Stream);
        }

        destination.Write(session, results, new() { Report = new() { DecimalComma = session.Get(_comma) } }, inputs);
        plot?.Commit();
    }
}
