namespace CodeRules.Cases.Tables;

/// <summary>Reads cells as values, and refuses those that could mean two things.</summary>
internal sealed class CellReader
{
    private readonly Grid _grid;
    private readonly Survey _survey;
    private readonly int _named;
    private readonly bool _pointIsDecimal;

    /// <param name="grid">The table.</param>
    /// <param name="survey">What its rows show.</param>
    /// <param name="numeric">The columns whose numbers prove the decimal mark. A bolt class such as 8.8 is a name, and proves nothing.</param>
    /// <param name="stated">The user's decimal mark.</param>
    public CellReader(Grid grid, Survey survey, IEnumerable<int> numeric, DecimalMark stated)
    {
        _grid = grid;
        _survey = survey;
        _named = Array.FindLastIndex(grid.Header.Cells, cell => cell.Length > 0 || grid.Header.IsAbsent) + 1;
        var facts = numeric.Select(column => survey.Columns[column]).ToList();
        var (point, comma) = (facts.Exists(column => column.ShowsPoint), facts.Exists(column => column.ShowsComma));
        Mark = stated != DecimalMark.Unknown ? stated : point == comma ? DecimalMark.Unknown : point ? DecimalMark.Point : DecimalMark.Comma;

        // Commas between cells speak for a decimal point. But some programs keep them beside decimal commas, so "1,200" in quotes stays open.
        _pointIsDecimal = Mark == DecimalMark.Point
            || (Mark == DecimalMark.Unknown && !comma && IsWrittenByProgram(grid));
    }

    /// <summary>The decimal mark, if it is certain.</summary>
    public DecimalMark Mark { get; }

    public string Place(in Row row) => $"{_grid.Name}, row {row.Number}";

    /// <summary>Reads a bare number whose size is certain.</summary>
    public bool TryNumber(in Row row, int column, out double value)
    {
        var isNumber = CellNumber.TryRead(row[column], out var number);
        value = number.Value;
        return isNumber && row.KindOf(column) switch
        {
            CellKind.Text => !number.MayBeGrouped || (number.Mark == DecimalMark.Point ? _pointIsDecimal : Mark == DecimalMark.Comma),
            var kind => kind == CellKind.Number,
        };
    }

    /// <param name="row">The row.</param>
    /// <param name="column">The column.</param>
    /// <param name="heading">Its heading.</param>
    /// <param name="isNumeric">Whether a number is wanted, which must then not be ambiguous.</param>
    /// <param name="isBulk">Whether a sound number may go without its row and column, which take more memory than it does.</param>
    public Given Read(in Row row, int column, Heading heading, bool isNumeric, bool isBulk = false)
    {
        var (text, isText, isPlain) = (row[column].ToString(), row.KindOf(column) == CellKind.Text, TryNumber(row, column, out _));
        return new(heading.Name, text)
        {
            Unit = heading.Unit,
            Mark = isPlain && text.Contains(',') ? DecimalMark.Comma : isPlain || !isText ? DecimalMark.Point : Mark,
            Place = isBulk && isPlain ? _grid.Name : $"{Place(row)}, column {Letters.Of(column)}",
            Error = Fault(row, column) ?? (isNumeric && isText && !isPlain && IsAmbiguous(text)
                ? $"is ambiguous: in {Names.Quote(text)} the mark may part thousands or decimals. Give --decimal point or --decimal comma"
                : null),
        };
    }

    public bool IsAmbiguous(string text) =>
        Mark == DecimalMark.Unknown && (text.Contains(',') || (!_pointIsDecimal && text.Contains('.'))) && Quantities.IsAmbiguous(text);

    /// <summary>Why a sheet's cell gives no value, to follow the column's name.</summary>
    public static string? Fault(in Row row, int column) => row.KindOf(column) switch
    {
        CellKind.Date =>
            $"is the date or time {row[column]}, which a spreadsheet makes of entries such as 8.8. Format the cell as a number or as text, and type it again",
        CellKind.Error => $"is the error {row[column]}",
        CellKind.Uncalculated => "is a formula with no stored result. Open the workbook in a spreadsheet, recalculate it and save it",
        CellKind.Merged => "is merged with the cell to its left. Give each column its own cell",
        CellKind.Scaled => $"is {row[column]}, but its number format shows it in thousands or millions. Choose a plain format",
        _ => null,
    };

    /// <summary>Why a row's cells cannot be matched with the headings. One cell too many or too few shifts the others.</summary>
    public string? Fault(in Row row)
    {
        var width = _survey.Columns.Length;
        if (row.Error is not null || (row.Count >= _named && row.Count <= width))
        {
            return row.Error;
        }

        // Between commas, an empty cell at the end may have been pushed there by a decimal comma; unless every row ends so.
        var fits = row.Count > width && (_grid.Separator != ',' || !_survey.HasExactRow);
        for (var i = width; fits && i < row.Count; i++)
        {
            fits = !row.IsFilled(i);
        }

        var advice = row.Count < width ? " Keep the separators of empty cells." : _grid.Separator == ',' ? " A cell with a comma in it needs quotes." : "";
        return fits ? null : $"The row has {row.Count} {(row.Count == 1 ? "cell" : "cells")}, but there are {width} headings.{advice}";
    }

    private static bool IsWrittenByProgram(Grid grid) => grid.Separator is ',' or ListLayout.Blanks;
}
