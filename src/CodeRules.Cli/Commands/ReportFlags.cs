using System.CommandLine;
using CodeRules.Audit;
using CodeRules.Cases;
using CodeRules.Cli.Output;
using CodeRules.Reports;

namespace CodeRules.Cli.Commands;

/// <summary>The options of every command that prints calculations.</summary>
internal sealed class ReportFlags
{
    private readonly Option<string> _format = Subcommand.Choice("--format", "The report's format; else by the extension of --output, else text.", Formats.Words);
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

    public string? Output(Session session) => session.Get(_output);

    public string Format(Session session)
    {
        var format = session.Get(_format) ?? Formats.OfFile(Output(session));
        return Formats.IsBinary(format) && Output(session) is null or "-" && session.Terminal.IsOutputShown
            ? throw new UsageException($"A terminal cannot show {format}. Give --output report.{format}, or redirect the output.")
            : format;
    }

    /// <summary>Whether the output is one row a case. A workbook is otherwise the calculation itself.</summary>
    public bool IsSummary(Session session, bool hasTable) => Format(session) is "csv" or "tsv"
        || (Format(session) == "xlsx" && (hasTable || session.Get(_depth) == "summary" || session.Get(_values) is [_, ..]));

    public SummaryOptions SummaryOptions(Session session) => new()
    {
        Values = [.. (session.Get(_values) ?? []).SelectMany(names => names.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))],
        DecimalComma = session.Get(_comma),
        MarksEncoding = Output(session) is not (null or "-"),
        UnitFor = new ReportOptions { UsCustomary = session.Get(_units) == "us" }.UnitFor,
    };

    /// <summary>Prints the report of a trace's calculations.</summary>
    /// <param name="session">The call.</param>
    /// <param name="trace">The calculations.</param>
    /// <param name="inputs">The files that must not be overwritten.</param>
    /// <param name="preface">The sections before the calculations.</param>
    public void Write(Session session, Trace trace, IEnumerable<string?> inputs, IReadOnlyList<ReportSection>? preface = null)
    {
        var format = Format(session);
        if (IsSummary(session, hasTable: false))
        {
            var summary = new Summary(SummaryOptions(session)).Add(trace.Calculations);
            OutputFile.Write(Output(session), inputs, session.Terminal, stream => Formats.WriteSummary(format, summary, stream));
            return;
        }

        var options = new ReportOptions
        {
            Title = trace.Title, Project = trace.Project, Author = trace.Author, Preface = preface ?? [],
            Fingerprint = format == "json" ? null : trace.Fingerprint,
            Depth = Enum.Parse<ReportDepth>(session.Get(_depth) ?? "normal", ignoreCase: true),
            DecimalComma = session.Get(_comma),
            UsCustomary = session.Get(_units) == "us",
        };
        OutputFile.Write(Output(session), inputs, session.Terminal, stream => Formats.Write(format, trace.Calculations, options, stream));
    }
}
