using System.Text;
using CodeRules.Cases.Summaries;

namespace CodeRules.Cases;

/// <summary>Any table of numbers and words, written unrounded for a spreadsheet. A text in it stays a text.</summary>
/// <param name="Columns">Each column's name, and its unit if it holds numbers.</param>
/// <param name="Count">The number of rows.</param>
/// <param name="Rows">The rows, made as they are asked for.</param>
public sealed record DataSheet(IReadOnlyList<(string Name, Unit? Unit)> Columns, long Count, IEnumerable<Datum[]> Rows)
{
    private const int RowsBuffered = 1024;

    /// <summary>The names of the columns, with their units.</summary>
    public IReadOnlyList<string> Headings => [.. Columns.Select(column => RowBuffer.Heading(column.Name, column.Unit))];

    /// <summary>The unit for a column of such values: their own, unless it is for display only, such as %.</summary>
    public static Unit ColumnUnit(Unit unit) => RowBuffer.Standard(unit);

    /// <summary>Writes CSV in UTF-8. The stream stays open.</summary>
    /// <param name="stream">Where to write.</param>
    /// <param name="options">The decimal mark, the byte order mark and the messages about the input.</param>
    /// <param name="separator">Another separator than the one that suits the decimal mark.</param>
    public void WriteCsv(Stream stream, SummaryOptions? options = null, char? separator = null)
    {
        options ??= new();
        var mark = options.DecimalComma ? DecimalMark.Comma : DecimalMark.Point;
        var csv = new CsvBuffer(stream, separator ?? (options.DecimalComma ? ';' : ','), mark);
        stream.Write(options.MarksEncoding ? Encoding.UTF8.Preamble : default);
        var notes = new InputNotes(options.Messages);
        csv.Headings([.. Headings, .. notes.Headings]);
        Fill(csv, notes);
    }

    /// <summary>Writes an Excel workbook of one sheet, with no formula. The stream stays open.</summary>
    /// <exception cref="CaseFileException">The table does not fit in a sheet.</exception>
    public void WriteXlsx(Stream stream, SummaryOptions? options = null)
    {
        var notes = new InputNotes(options?.Messages ?? []);
        using var sheet = XlsxSheet.Start(stream, "the table", [.. Headings, .. notes.Headings], Count);
        Fill(sheet.NewBuffer(), notes);
        sheet.Finish();
    }

    private void Fill(RowBuffer buffer, InputNotes notes)
    {
        foreach (var (index, row) in Rows.Index())
        {
            for (var i = 0; i < row.Length; i++)
            {
                buffer.Value(row[i], Columns[i].Unit);
            }

            notes.AddTo(buffer, isFirstRow: index == 0);
            buffer.EndRow();
            if (index % RowsBuffered == 0)
            {
                buffer.Flush();
            }
        }

        buffer.Flush();
    }
}
