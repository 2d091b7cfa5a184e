using System.Text;
using CodeRules.Cases;
using CodeRules.Reports;

namespace CodeRules.Application;

/// <summary>A format that is text in UTF-8, with the same line ends on every machine.</summary>
internal abstract class TextFormat : IFormatWriter
{
    public void Write(Results results, Stream stream, OutputOptions options)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true);
        writer.NewLine = "\n";
        Write(results, writer, options);
    }

    protected abstract void Write(Results results, TextWriter writer, OutputOptions options);
}

internal sealed class PlainFormat : TextFormat
{
    protected override void Write(Results results, TextWriter writer, OutputOptions options) =>
        results.WriteText(writer, options);
}

internal sealed class JsonFormat : TextFormat
{
    protected override void Write(Results results, TextWriter writer, OutputOptions options) =>
        results.WriteJson(writer);
}

internal sealed class DocumentFormat(ReportFormat format) : TextFormat
{
    protected override void Write(Results results, TextWriter writer, OutputOptions options)
    {
        var (calculations, report) = results.ToReport(options);
        Report.Write(calculations, format, writer, report);
    }
}

internal sealed class PlotFormat : TextFormat
{
    protected override void Write(Results results, TextWriter writer, OutputOptions options) =>
        writer.WriteLine(Svg.Write(results.ToFigure()));
}

internal sealed class OfficeFile(OfficeFormat format) : IFormatWriter
{
    public void Write(Results results, Stream stream, OutputOptions options)
    {
        var (calculations, report) = results.ToReport(options);
        OfficeReport.Write(calculations, format, stream, report, results.Options.Cancellation);
    }
}

internal sealed class WorkbookFormat : IFormatWriter
{
    public void Write(Results results, Stream stream, OutputOptions options)
    {
        IFormatWriter writer = results.IsTable(options) ? TableFormat.Workbook : new OfficeFile(OfficeFormat.Xlsx);
        writer.Write(results, stream, options);
    }
}

internal sealed class PointsFormat(string table) : IFormatWriter
{
    public void Write(Results results, Stream stream, OutputOptions options) =>
        Points.WriteCsv(results.Hold(), table, stream, options.ForSummary([]));
}

internal sealed class TraceFormat : IFormatWriter
{
    public void Write(Results results, Stream stream, OutputOptions options)
    {
        var trace = results.NewTrace(stream);
        foreach (var calculation in results.Calculations())
        {
            trace.Add(calculation);
        }

        trace.Finish();
    }
}
