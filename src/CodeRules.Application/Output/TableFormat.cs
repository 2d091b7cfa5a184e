using CodeRules.Cases;

namespace CodeRules.Application;

/// <summary>One row a case, as CSV, TSV or a sheet.</summary>
/// <param name="separator">That of text; null for the one that suits the input and the decimal mark.</param>
internal sealed class TableFormat(char? separator) : IFormatWriter
{
    public static TableFormat Workbook { get; } = new(separator: null);

    public void Write(Results results, Stream stream, OutputOptions options) =>
        results.WriteTable(this, stream, options);

    /// <summary>A person reads a workbook. Programs read CSV, whose status keeps its five words.</summary>
    public string WordFor(Status status, bool isComplete) => Tally.WordFor(status, isComplete || this != Workbook);

    /// <returns>How many cases have each status.</returns>
    public IReadOnlyDictionary<Status, long> Write(Summary summary, Stream stream) =>
        this == Workbook ? summary.WriteXlsx(stream) : summary.WriteCsv(stream, separator);

    public void Write(DataSheet sheet, Stream stream, SummaryOptions options)
    {
        if (this == Workbook)
        {
            sheet.WriteXlsx(stream, options);
        }
        else
        {
            sheet.WriteCsv(stream, options, separator);
        }
    }
}
