using System.Globalization;
using System.Text.RegularExpressions;
using ExcelDataReader;

namespace CodeRules.Cases.Tables;

/// <summary>The rows of the sheet that a reader stands at, with each cell as its user sees it, but not rounded.</summary>
internal sealed partial class SheetRows(string name, IExcelDataReader reader, HashSet<(int Row, int Column)> uncalculated) : IRowReader
{
    private readonly ILookup<int, CellRange> _mergesByRow = (reader.MergeCells ?? []).ToLookup(range => range.FromRow);
    private readonly Dictionary<int, (int LastRow, string Text, CellKind Kind)> _covered = [];
    private readonly Dictionary<string, string?> _unitsByFormat = [];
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

    /// <summary>
    /// The unit that a number format shows, as <c>0.0 "kN"</c> and <c>0%</c> do; empty for none; null if it shows the number in thousands too.
    /// </summary>
    private static string? UnitShownBy(string format)
    {
        format = Bracketed().Replace(format.Split(';')[0], "");
        var (literal, code) = (string.Concat(Literal().Matches(format).Select(match => match.Groups[1].Value)).Trim(), Literal().Replace(format, ""));
        var hasUnit = Unit.TryParse(literal, out var unit) && unit.Text.Length > 0;
        return code.TrimEnd(' ').EndsWith(',') ? null : code.Contains('%') ? "%" : hasUnit ? " " + literal : "";
    }

    [GeneratedRegex(""" "(?<1>[^"]*)" | \\(?<1>.) """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Literal();

    [GeneratedRegex(@"\[[^\]]*\]|[_*].")]
    private static partial Regex Bracketed();

    private (string Text, CellKind Kind) CellAt(int column) => reader.GetValue(column) switch
    {
        _ when uncalculated.Count > 0 && uncalculated.Contains((_row, column)) => ("", CellKind.Uncalculated),
        _ when reader.GetCellError(column) is { } error =>
            (error switch { CellError.DIV0 => "#DIV/0!", CellError.NA => "#N/A", _ => $"#{error}!" }, CellKind.Error),
        null => ("", CellKind.Text),
        string text => (text, CellKind.Text),
        bool flag => (flag ? "true" : "false", CellKind.Text),
        DateTime date => (date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture), CellKind.Date),
        TimeSpan time => (time.ToString("c", CultureInfo.InvariantCulture), CellKind.Date),
        var number =>
            NumberAs(Convert.ToDouble(number, CultureInfo.InvariantCulture), reader.GetNumberFormatString(column, CultureInfo.InvariantCulture) ?? ""),
    };

    private (string Text, CellKind Kind) NumberAs(double number, string format)
    {
        if (!_unitsByFormat.TryGetValue(format, out var unit))
        {
            unit = _unitsByFormat[format] = UnitShownBy(format);
        }

        var digits = unit == "%" ? (100 * number).ToString("G15", CultureInfo.InvariantCulture) : number.ToString(CultureInfo.InvariantCulture);
        return (digits + unit, unit is null ? CellKind.Scaled : CellKind.Number);
    }
}
