using CodeRules.Cases.Tables;

namespace CodeRules.Cases.Exports;

/// <summary>One table that a program has exported: its headings, and its cells as texts and sizes.</summary>
internal sealed class ExportTable(Grid grid, DecimalMark statedMark)
{
    private readonly HashSet<string> _texts = [];
    private readonly string[] _lastTexts = new string[grid.Header.Cells.Length];
    private readonly bool _statesMark = statedMark != DecimalMark.Unknown;
    private DecimalMark _mark = statedMark;

    public Grid Grid => grid;

    public Heading[] Headings { get; set; } = grid.Header.Score > 0 || grid.Header.IsAbsent
        ? grid.Header.Headings(grid.Name)
        : [];

    /// <summary>The first column with one of these headings, in any letter case and spacing; else -1.</summary>
    public int Find(params ReadOnlySpan<string> names)
    {
        foreach (var name in names)
        {
            var key = Names.Normalise(name);
            if (Array.FindIndex(Headings, heading => Names.Normalise(heading.Name) == key) is >= 0 and var column)
            {
                return column;
            }
        }

        return -1;
    }

    /// <summary>The text of a cell, of which each is held once; empty for the column -1.</summary>
    public string Text(in Row row, int column)
    {
        if (column < 0)
        {
            return "";
        }

        var cell = row[column];
        if (row.KindOf(column) is not (CellKind.Text or CellKind.Number))
        {
            throw Refuse(row, column, CellReader.Fault(row, column)!);
        }

        if (_lastTexts[column] is { } last && cell.SequenceEqual(last))
        {
            return last;
        }

        if (!_texts.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(cell, out var text))
        {
            text = cell.Length <= Limits.IdLength
                ? cell.ToString()
                : throw Refuse(row, column, $"is longer than {Limits.IdLength} characters");
            _texts.Add(text);
        }

        return _lastTexts[column] = text;
    }

    /// <summary>A cell in SI units, with the sign that is asked for; NaN if it is empty or not there.</summary>
    public double Size(in Row row, int column, Dimension dimension)
    {
        if (!row.IsFilled(column))
        {
            return double.NaN;
        }

        var heading = Headings[column];
        var unit = heading.Unit ?? Unit.One;
        if (!TryBare(row, column, out var number))
        {
            number = Quantity(row, column, ref unit);
        }

        if (unit.Dimension != dimension)
        {
            throw Refuse(row, column, unit.Text.Length > 0
                ? $"must be {dimension}, and has the unit {Names.Quote(unit.Text)}"
                : "has no known unit. Write it in brackets after the heading, in the file or under 'columns'");
        }

        return heading.TurnsSign ? -number * unit.Size : number * unit.Size;
    }

    /// <summary>Learns the decimal mark from the first number in these columns that shows it for certain.</summary>
    public void LearnMark(int[] columns)
    {
        using var rows = grid.Rows().GetEnumerator();
        while (_mark == DecimalMark.Unknown && grid.Separator is not null && rows.MoveNext())
        {
            var row = rows.Current.Row;
            _mark = columns.Select(column => MarkShownBy(row[column]))
                .FirstOrDefault(mark => mark != DecimalMark.Unknown);
        }
    }

    public CaseFileException Refuse(in Row row, string text) => new($"{grid.Name}, row {row.Number}", text);

    public CaseFileException Refuse(in Row row, int column, string text)
    {
        var name = Headings[column].Text.Length > 0 ? Names.Quote(Headings[column].Text) : "the cell";
        return new($"{grid.Name}, row {row.Number}, column {Letters.Of(column)}", $"{name} {text.TrimEnd('.')}.");
    }

    private static DecimalMark MarkShownBy(ReadOnlySpan<char> cell)
    {
        if (CellNumber.TryRead(cell, out var number))
        {
            return number.MayBeGrouped ? DecimalMark.Unknown : number.Mark;
        }

        return CellNumber.Begins(cell) ? Quantities.MarkShownBy(cell.ToString()) : DecimalMark.Unknown;
    }

    private bool TryBare(in Row row, int column, out double size)
    {
        var isNumber = CellNumber.TryRead(row[column], out var number);
        size = number.Value;
        return isNumber && row.KindOf(column) switch
        {
            CellKind.Text => number.Mark == DecimalMark.Unknown || number.Mark == _mark || IsPlain(number),
            var kind => kind == CellKind.Number,
        };
    }

    /// <summary>
    /// Where no number shows the mark: programs write points in sheets, and between commas or spaces.
    /// </summary>
    private bool IsPlain(CellNumber number) => _mark == DecimalMark.Unknown
        && (!number.MayBeGrouped
            || (number.Mark == DecimalMark.Point && grid.Separator is null or ',' or ListLayout.Blanks));

    private double Quantity(in Row row, int column, ref Unit unit)
    {
        var text = row[column].ToString();
        var mark = row.KindOf(column) == CellKind.Number ? DecimalMark.Point : _mark;
        var isMixed = !_statesMark && MarkShownBy(text) is var shown and not DecimalMark.Unknown && shown != mark;
        var isAmbiguous = mark == DecimalMark.Unknown ? Quantities.IsAmbiguous(text) : isMixed;
        if ((CellReader.Fault(row, column) ?? (isAmbiguous ? Ambiguous(text) : null)) is { } fault)
        {
            throw Refuse(row, column, fault);
        }

        if (!Quantities.TryParse(text, mark, out var number, out var own, out var error))
        {
            throw Refuse(row, column, "cannot be read: " + error);
        }

        unit = own.Text.Length > 0 ? own : unit;
        return number;
    }

    private static string Ambiguous(string text) =>
        $"is {Names.Quote(text)}, in a file whose decimal mark is in doubt. Give --decimal point or --decimal comma";
}
