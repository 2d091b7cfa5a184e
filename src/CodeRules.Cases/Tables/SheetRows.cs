using System.Globalization;
using ExcelDataReader;

namespace CodeRules.Cases.Tables;

/// <summary>The rows of the sheet that a reader stands at, with each cell as its user sees it, but not rounded.</summary>
internal sealed class SheetRows(string name, IExcelDataReader reader, SheetDoubts? doubts) : IRowReader
{
    private readonly ILookup<int, CellRange> _mergesByRow = (reader.MergeCells ?? []).ToLookup(range => range.FromRow);
    private readonly Dictionary<int, (int LastRow, string Text, CellKind Kind)> _covered = [];
    private readonly Dictionary<string, NumberFormat> _formats = [];
    private int _row = -1;

    /// <summary>Whether a hidden row or column has held a value so far.</summary>
    public bool HasHidden { get; private set; }

    public bool Read(RowBlock block)
    {
        if (!Workbook.Guard(name, reader.Read))
        {
            return false;
        }

        _row++;
        var cells = new (string Text, CellKind Kind)[reader.FieldCount];
        for (var i = 0; i < cells.Length; i++)
        {
            cells[i] = _covered.TryGetValue(i, out var above) && above.LastRow >= _row ? (above.Text, above.Kind) : CellAt(i);
            HasHidden |= cells[i].Text.Length > 0 && (reader.RowHeight == 0 || reader.GetColumnWidth(i) == 0);
        }

        // A value that is merged downwards holds for each of its rows. Across columns it belongs to none for certain.
        foreach (var range in _mergesByRow[_row])
        {
            for (var i = range.FromColumn; i <= range.ToColumn && i < cells.Length; i++)
            {
                cells[i] = i > range.FromColumn && cells[range.FromColumn].Text.Length > 0 ? ("", CellKind.Merged) : cells[i];
                _covered[i] = (range.ToRow, cells[i].Text, cells[i].Kind);
            }
        }

        if (cells.Sum(cell => (long)cell.Text.Length) > Limits.LineLength)
        {
            throw new CaseFileException(name, $"row {_row + 1} is longer than {Limits.LineLength} characters.");
        }

        foreach (var (text, kind) in cells)
        {
            block.Add(text, kind);
        }

        block.EndRow(_row + 1);
        return true;
    }

    public void Dispose()
    {
        // The workbook owns the reader, which serves every pass.
    }

    private (string Text, CellKind Kind) CellAt(int column) => reader.GetValue(column) switch
    {
        _ when doubts?.Has(_row, column, CellDoubts.NoResult) == true => ("", CellKind.Uncalculated),
        _ when reader.GetCellError(column) is { } error =>
            (error switch { CellError.DIV0 => "#DIV/0!", CellError.NA => "#N/A", _ => $"#{error}!" }, CellKind.Error),
        null => ("", CellKind.Text),
        string text => (text, CellKind.Text),
        bool flag => (flag ? "true" : "false", CellKind.Text),
        DateTime date => (date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture), CellKind.Date),
        TimeSpan time => (time.ToString("c", CultureInfo.InvariantCulture), CellKind.Date),
        var number => NumberAt(column, Convert.ToDouble(number, CultureInfo.InvariantCulture)),
    };

    private (string Text, CellKind Kind) NumberAt(int column, double number)
    {
        var code = reader.GetNumberFormatString(column, CultureInfo.InvariantCulture) ?? "";
        if (!_formats.TryGetValue(code, out var format))
        {
            format = NumberFormat.Of(code);
            _formats[code] = format;
        }

        if (format.HasStrangeUnit)
        {
            doubts?.Add(_row, column, CellDoubts.StrangeUnit);
        }

        var digits = format.Suffix == "%"
            ? (100 * number).ToString("G15", CultureInfo.InvariantCulture)
            : number.ToString(CultureInfo.InvariantCulture);
        return (digits + format.Suffix, format.IsScaled ? CellKind.Scaled : CellKind.Number);
    }
}
