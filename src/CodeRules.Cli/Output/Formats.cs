using CodeRules.Cases;
using CodeRules.Reports;

namespace CodeRules.Cli.Output;

/// <summary>The formats of a report, by the words and file extensions that name them.</summary>
internal static class Formats
{
    public static string[] Words { get; } = ["text", "markdown", "html", "latex", "xlsx", "csv", "tsv", "json"];

    public static string OfFile(string? path) => Path.GetExtension(path)?.ToLowerInvariant() switch
    {
        ".md" => "markdown",
        ".htm" => "html",
        ".tex" => "latex",
        ['.', .. var word] when Words.Contains(word) => word,
        _ => "text",
    };

    /// <returns>How many cases have each status.</returns>
    public static IReadOnlyDictionary<Status, long> WriteSummary(string format, Summary summary, Stream stream) =>
        format == "xlsx" ? summary.WriteXlsx(stream) : summary.WriteCsv(stream, format == "tsv" ? '\t' : null);

    public static void Write(string format, IReadOnlyList<Calculation> calculations, ReportOptions options, Stream stream)
    {
        using var writer = Terminal.Text(stream);
        Report.Write(calculations, Enum.Parse<ReportFormat>(format, ignoreCase: true), writer, options);
    }
}
