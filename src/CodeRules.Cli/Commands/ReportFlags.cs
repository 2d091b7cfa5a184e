using System.CommandLine;
using CodeRules.Application;
using CodeRules.Cli.Output;
using CodeRules.Reports;

namespace CodeRules.Cli.Commands;

/// <summary>The options of every command that prints calculations.</summary>
internal sealed class ReportFlags
{
    private readonly Option<string> _format = Subcommand.Choice(
        "--format",
        "The report's format; else by the extension of --output, else text.",
        [.. Formats.Standard.Select(format => format.Name)]);

    private readonly Option<string> _output = new("--output", "-o") { Description = "Write the report to this file.", HelpName = "FILE" };
    private readonly Option<string> _depth = Subcommand.Choice("--depth", "How much of the calculation to show; normal unless given.", "summary", "normal", "full");
    private readonly Option<string> _units = Subcommand.Choice("--units", "The units that the report shows; si unless given.", "si", "us");
    private readonly Option<bool> _comma = new("--decimal-comma") { Description = "Print numbers with a decimal comma." };
    private readonly Option<string[]> _values = new("--values") { Description = "The values that a CSV or XLSX summary shows, such as F_Rd,chi_F.", HelpName = "NAMES" };

    public ReportFlags(Command command)
    {
        foreach (var option in new Option[] { _format, _output, _depth, _units, _comma, _values })
        {
            command.Add(option);
        }
    }

    public Destination Destination(Session session) =>
        Output.Destination.Of(session, Formats.Standard, session.Get(_format), session.Get(_output));

    public OutputOptions Options(Session session) => new()
    {
        Values = OptionText.List(session.Get(_values) ?? []),
        Report = new()
        {
            Depth = Enum.Parse<ReportDepth>(session.Get(_depth) ?? "normal", ignoreCase: true),
            DecimalComma = session.Get(_comma),
            UsCustomary = session.Get(_units) == "us",
        },
    };
}
