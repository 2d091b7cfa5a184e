using CodeRules.Cases;

namespace CodeRules.Application;

/// <summary>One row a case, as CSV, TSV or a sheet.</summary>
/// <param name="separator">That of text; null for the one that suits the input and the decimal mark.</param>
internal sealed class TableFormat(char? separator) : IFormatWriter
{
    public static TableFormat Workbook { get; } = new(separator: null);

    public void Write(Results results, Stream stream, OutputOptions options) => results.WriteTable(this, stream, options);

    public Tally Write(Summary summary, Stream stream)
    {
        var tally = new Tally();
        foreach (var (status, count) in this == Workbook ? summary.WriteXlsx(stream) : summary.WriteCsv(stream, separator))
        {
            tally.Add(status, count);
        }

        return tally;
    }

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
