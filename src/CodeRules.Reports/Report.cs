using System.Globalization;
using CodeRules.Reports.Building;
using CodeRules.Reports.Formulas;
using CodeRules.Reports.Html;
using CodeRules.Reports.Latex;
using CodeRules.Reports.Text;

namespace CodeRules.Reports;

/// <summary>Writes finished calculations as reports. The same calculations give the same characters on every machine.</summary>
public static class Report
{
    private static readonly ReportOptions _defaults = new();

    /// <summary>The CSS for <see cref="WriteHtmlBody"/>. It styles nothing outside an element of the class <c>coderules</c>.</summary>
    public static string Stylesheet => HtmlPage.Stylesheet;

    /// <summary>Writes one report of the calculations. Several start with a summary table.</summary>
    public static void Write(IReadOnlyList<Calculation> calculations, ReportFormat format, TextWriter writer, ReportOptions? options = null)
    {
        options ??= _defaults;
        switch (format)
        {
            case ReportFormat.Text:
                new PlainTextWriter(writer).Write(DocumentBuilder.Build(calculations, options, Setting.Linear));
                break;
            case ReportFormat.Markdown:
                new MarkdownWriter(writer).Write(DocumentBuilder.Build(calculations, options, Setting.Linear));
                break;
            case ReportFormat.Html:
                HtmlPage.Write(DocumentBuilder.Build(calculations, options, Setting.Typeset), new(writer));
                break;
            case ReportFormat.Latex:
                new LatexWriter(writer).Write(DocumentBuilder.Build(calculations, options, Setting.Typeset));
                break;
            case ReportFormat.Json:
                ResultsWriter.WriteAll(calculations, options.Messages, writer);
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(format), format, "There is no such format.");
        }
    }

    /// <summary>The report as plain text.</summary>
    public static string ToText(this Calculation calculation, ReportOptions? options = null) => Render(calculation, ReportFormat.Text, options);

    /// <summary>The report as Markdown.</summary>
    public static string ToMarkdown(this Calculation calculation, ReportOptions? options = null) => Render(calculation, ReportFormat.Markdown, options);

    /// <summary>The report as a self-contained HTML page.</summary>
    public static string ToHtml(this Calculation calculation, ReportOptions? options = null) => Render(calculation, ReportFormat.Html, options);

    /// <summary>
    /// Writes the report as one <c>article</c> element, for a page that has the <see cref="Stylesheet"/>. Its ids start with the case's id,
    /// and each symbol and each definition has the value's name as <c>data-name</c>.
    /// </summary>
    public static void WriteHtmlBody(Calculation calculation, TextWriter writer, ReportOptions? options = null) =>
        new HtmlWriter(new(writer), DocumentBuilder.Chapter(calculation, options ?? _defaults, Setting.Typeset)).Write();

    private static string Render(Calculation calculation, ReportFormat format, ReportOptions? options)
    {
        using var writer = new StringWriter(CultureInfo.InvariantCulture);
        Write([calculation], format, writer, options);
        return writer.ToString();
    }
}
