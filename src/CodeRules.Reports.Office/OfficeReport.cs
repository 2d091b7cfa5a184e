using CodeRules.Reports.Building;
using CodeRules.Reports.Excel;
using CodeRules.Reports.Formulas;
using CodeRules.Reports.Pdf;
using CodeRules.Reports.Word;

namespace CodeRules.Reports;

/// <summary>The formats that are files, not text.</summary>
public enum OfficeFormat
{
    /// <summary>A Word document with editable equations and sketches.</summary>
    Docx,

    /// <summary>An Excel workbook with a sheet a case, on which every step is a live formula.</summary>
    Xlsx,

    /// <summary>The HTML report as an installed Chromium, Chrome or Edge prints it.</summary>
    Pdf,
}

/// <summary>Writes finished calculations as Word, Excel and PDF files. The same calculations give the same bytes.</summary>
public static class OfficeReport
{
    /// <summary>Whether there is a browser to print a PDF: the one that the environment variable <c>CODERULES_BROWSER</c> names, or else an installed one.</summary>
    public static bool CanWritePdf => Browser.Find(Environment.GetEnvironmentVariable) is not null;

    /// <summary>Writes one file of the calculations. Nothing is written until it is complete, and the stream stays open.</summary>
    /// <exception cref="IOException">The file cannot be made, as a PDF cannot without a browser. The message is meant for the user.</exception>
    public static void Write(
        IReadOnlyList<Calculation> calculations, OfficeFormat format, Stream stream, ReportOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new();
        switch (format)
        {
            case OfficeFormat.Docx:
                WordFile.Write(DocumentBuilder.Build(calculations, options, Setting.Office), stream, cancellation);
                break;
            case OfficeFormat.Xlsx:
                Workbook.Write(calculations, options, stream, cancellation);
                break;
            case OfficeFormat.Pdf:
                var printer = new Printer(Browser.Require(Environment.GetEnvironmentVariable), TimeSpan.FromSeconds(120 + calculations.Count));
                stream.Write(printer.Print(page => Report.Write(calculations, ReportFormat.Html, page, options), cancellation));
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(format), format, "There is no such format.");
        }
    }
}
