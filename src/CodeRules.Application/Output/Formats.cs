using System.Collections;
using CodeRules.Reports;

namespace CodeRules.Application;

/// <summary>The formats to choose from. It is immutable: <see cref="With"/> gives a larger one.</summary>
public sealed class Formats : IEnumerable<Format>
{
    private const string Office = "application/vnd.openxmlformats-officedocument.";

    private readonly Format[] _all;

    private Formats(Format[] all) => _all = all;

    /// <summary>Those of the command: text, markdown, html, latex, pdf, docx, xlsx, csv, tsv and json.</summary>
    public static Formats Standard { get; } = new(
    [
        Text("text", ".txt", "text/plain", new PlainFormat()),
        Text("markdown", ".md", "text/markdown", new DocumentFormat(ReportFormat.Markdown)),
        Text("html", ".html", "text/html", new DocumentFormat(ReportFormat.Html)),
        Text("latex", ".tex", "application/x-latex", new DocumentFormat(ReportFormat.Latex)),
        Binary("pdf", "application/pdf", new OfficeFile(OfficeFormat.Pdf)),
        Binary("docx", Office + "wordprocessingml.document", new OfficeFile(OfficeFormat.Docx)),
        Binary("xlsx", Office + "spreadsheetml.sheet", new WorkbookFormat()),
        Text("csv", ".csv", "text/csv", new TableFormat(separator: null)),
        Text("tsv", ".tsv", "text/tab-separated-values", new TableFormat('\t')),
        Text("json", ".json", "application/json", new JsonFormat()),
    ]);

    /// <summary>A format by its name, in any letter case.</summary>
    /// <exception cref="JobException">There is none of that name.</exception>
    public Format this[string name] => Named(name) ?? throw new JobException(
        $"{Names.Quote(name)} is no format. There are: {string.Join(", ", _all.Select(format => format.Name))}.");

    /// <summary>These formats and one more, which replaces any of the same name.</summary>
    public Formats With(Format format) => new([.. _all.Where(other => other != Named(format.Name)), format]);

    /// <summary>The format that a file's name asks for; null if it asks for none.</summary>
    public Format? OfFile(string path)
    {
        var extension = Path.GetExtension(path).TrimStart('.');
        return _all.LastOrDefault(format => path.EndsWith(format.Extension, StringComparison.OrdinalIgnoreCase))
            ?? Named(extension.Equals("htm", StringComparison.OrdinalIgnoreCase) ? "html" : extension);
    }

    /// <inheritdoc/>
    public IEnumerator<Format> GetEnumerator() => _all.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static Format Text(string name, string extension, string mediaType, IFormatWriter writer) =>
        new(name, extension, writer) { MediaType = mediaType + Format.Utf8 };

    private static Format Binary(string name, string mediaType, IFormatWriter writer) =>
        new(name, "." + name, writer) { MediaType = mediaType, IsBinary = true };

    private Format? Named(string name) =>
        Array.Find(_all, format => format.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
