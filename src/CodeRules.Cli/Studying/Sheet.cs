using CodeRules.Cases.Summaries;
using CodeRules.Reports;

namespace CodeRules.Cli.Studying;

/// <summary>A table of a study, which is written unrounded for a spreadsheet and rounded for a reader.</summary>
/// <param name="Columns">Each column's name, and its unit if it holds numbers.</param>
/// <param name="Count">The number of rows.</param>
/// <param name="Rows">The rows, made as they are asked for.</param>
internal sealed record Sheet(IReadOnlyList<(string Name, Unit? Unit)> Columns, long Count, IEnumerable<Datum[]> Rows)
{
    private const int RowsBuffered = 1024;

    /// <summary>How a reader sees the numbers of a column, where four digits will not do.</summary>
    public IReadOnlyDictionary<int, Func<double, string>> Rounding { get; init; } = new Dictionary<int, Func<double, string>>();

    private string[] Headings => [.. Columns.Select(column => RowBuffer.Heading(column.Name, column.Unit))];

    public static Datum Cell(double? number) => number is { } known ? known : default(Datum);

    public static bool IsFormat(string format) => format is "csv" or "tsv" or "xlsx";

    public void Write(string format, bool decimalComma, Stream stream)
    {
        if (format == "xlsx")
        {
            using var sheet = Count <= XlsxSheet.MostRows ? new XlsxSheet(stream, Headings, Count)
                : throw new UsageException($"{Count} rows do not fit in a sheet. Write CSV.");
            Fill(sheet.NewBuffer());
            sheet.Finish();
            return;
        }

        var csv = new CsvBuffer(stream, format == "tsv" ? '\t' : decimalComma ? ';' : ',', decimalComma ? DecimalMark.Comma : DecimalMark.Point);
        csv.Headings(Headings);
        Fill(csv);
    }

    /// <summary>The section with this table, without the columns that are empty.</summary>
    public ReportSection In(ReportSection section, bool decimalComma)
    {
        var (rows, headings) = (Rows.Select(row => row.Select((cell, i) => Text(cell, i, decimalComma)).ToArray()).ToList(), Headings);
        int[] filled = [.. Enumerable.Range(0, Columns.Count).Where(i => rows.Exists(row => row[i].Length > 0))];
        return section with
        {
            Columns = [.. filled.Select(i => (headings[i], Columns[i].Unit is not null))],
            Rows = [.. rows.Select(row => Array.ConvertAll(filled, i => row[i]))],
        };
    }

    private string Text(Datum cell, int column, bool decimalComma) => cell.Kind != DatumKind.Number ? cell.ToString()
        : (Columns[column].Unit is { } unit && unit.Dimension == cell.Dimension
            ? Rounding.TryGetValue(column, out var round) ? round(cell.SI / unit.Size) : Numbers.Format(cell.SI / unit.Size)
            : cell.ToString()).Replace('.', decimalComma ? ',' : '.');

    private void Fill(RowBuffer buffer)
    {
        foreach (var rows in Rows.Chunk(RowsBuffered))
        {
            foreach (var row in rows)
            {
                for (var i = 0; i < row.Length; i++)
                {
                    buffer.Value(row[i], Columns[i].Unit);
                }

                buffer.EndRow();
            }

            buffer.Flush();
        }
    }
}
