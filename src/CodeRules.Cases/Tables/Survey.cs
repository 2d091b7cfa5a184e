namespace CodeRules.Cases.Tables;

/// <summary>What a first pass over all rows finds. How a row is read may depend on any other, so this comes before the first result.</summary>
internal sealed class Survey
{
    private const int MostChecks = 1000;
    private const int MostWordRows = 1000;

    private readonly HashSet<string> _checks = [];
    private readonly HashSet<string> _annexes = [];
    private readonly int _annexColumn;
    private int _wordRows;

    public Survey(Grid grid, int checkColumn, int annexColumn, List<string> warnings, int idColumn = -1)
    {
        _annexColumn = annexColumn;
        var ids = new RepeatedIds(idColumn);
        Columns = [.. grid.Header.Cells.Select(_ => new ColumnFacts())];
        using var pass = grid.Read();
        for (var block = new RowBlock(); pass.Fill(block); Rows += block.Count)
        {
            for (var i = 0; i < block.Count; i++)
            {
                Add(grid, block[i], checkColumn);
                ids.Add(block[i]);
            }

            First ??= block[0].ToArray();
            Last = (block[block.Count - 1].Number, block[block.Count - 1].ToArray());
        }

        ids.Warn(grid.Name, warnings);
        if (pass.Comments.Count > 0)
        {
            warnings.Add($"{grid.Name}: not read, because of the # in front: {RowNumbers.Of(pass.Comments)}.");
        }

        if (pass.HasHidden)
        {
            warnings.Add($"{grid.Name}: the sheet has hidden rows or columns. They are read like the others.");
        }
    }

    public ColumnFacts[] Columns { get; }

    public long Rows { get; }

    /// <summary>What the column <c>check</c> holds, with an empty text if some row names none.</summary>
    public IEnumerable<string> Checks => _checks;

    /// <summary>What the column <c>annex</c> holds.</summary>
    public IEnumerable<string> Annexes => _annexes;

    public string[]? First { get; }

    public (long Number, string[] Cells) Last { get; } = (0, []);

    /// <summary>Whether some row has just as many cells as there are headings.</summary>
    public bool HasExactRow { get; private set; }

    /// <summary>The number of the first row that looks like the headings of another table.</summary>
    public long? OtherHeadings { get; private set; }

    private void Add(Grid grid, Row row, int checkColumn)
    {
        if (row.Count > Limits.Columns)
        {
            throw new CaseFileException(grid.Name, $"row {row.Number} has more than {Limits.Columns} cells.");
        }

        // The cells of a broken row may stand in the wrong columns, and prove nothing.
        HasExactRow |= row.Count == Columns.Length;
        var isWhole = row.Error is null && (row.Count <= Columns.Length || !row.IsFilled(row.Count - 1));
        var hasNumber = false;
        for (var i = 0; i < row.Count; i++)
        {
            var cell = row.Typed(i);
            hasNumber |= cell is [>= '0' and <= '9', ..];
            if (cell.Length > Limits.CellLength)
            {
                throw new CaseFileException(grid.Name, $"the cell in row {row.Number}, column {Letters.Of(i)} is longer than {Limits.CellLength} characters.");
            }

            if (isWhole && i < Columns.Length && (!cell.IsEmpty || row.KindOf(i) == CellKind.Uncalculated))
            {
                Columns[i].Add(cell, row, i);
            }
        }

        if (!hasNumber && _wordRows++ < MostWordRows && grid.Header.AreHeadings(row.ToArray()))
        {
            OtherHeadings ??= row.Number;
        }

        if (checkColumn < 0 ? _checks.Count == 0 : _checks.Count < MostChecks && (isWhole || row[checkColumn].Contains('/')))
        {
            _checks.GetAlternateLookup<ReadOnlySpan<char>>().Add(row[checkColumn]);
        }

        if (_annexColumn >= 0 && _annexes.Count < MostChecks)
        {
            _annexes.GetAlternateLookup<ReadOnlySpan<char>>().Add(row[_annexColumn]);
        }
    }
}

/// <summary>What the cells of one column show.</summary>
internal sealed class ColumnFacts
{
    private const int MostRead = 200;

    private int _read;

    public bool IsFilled => _read > 0;

    public bool HasNumber { get; private set; }

    public bool HasUnit => Unit is not null;

    /// <summary>The first unit that a cell states.</summary>
    public Unit? Unit { get; private set; }

    /// <summary>Whether any cell, however late, <see cref="Labels.IsFigure"/>.</summary>
    public bool HasFigure { get; private set; }

    public bool HasNegative { get; private set; }

    public bool ShowsPoint { get; private set; }

    public bool ShowsComma { get; private set; }

    public void Add(ReadOnlySpan<char> cell, in Row row, int column)
    {
        HasFigure = HasFigure || Labels.IsFigure(row, column);
        HasNegative |= cell is ['-' or '−', >= '0' and <= '9', ..];
        if (_read < MostRead && !cell.IsWhiteSpace())
        {
            _read++;
            if (CellNumber.Begins(cell.Trim()) && Quantities.TryParse(cell.ToString(), DecimalMark.Point, out _, out var unit, out _))
            {
                HasNumber = true;
                Unit ??= unit.Text.Length > 0 ? unit : null;
            }
        }

        foreach (var c in cell)
        {
            if ((c == '.' && !ShowsPoint) || (c == ',' && !ShowsComma))
            {
                AddMark(row[column], row.KindOf(column));
                return;
            }
        }
    }

    private void AddMark(ReadOnlySpan<char> cell, CellKind kind)
    {
        var mark = kind != CellKind.Text || !CellNumber.Begins(cell) ? DecimalMark.Unknown
            : CellNumber.TryRead(cell, out var number) ? (number.MayBeGrouped ? DecimalMark.Unknown : number.Mark)
            : Quantities.TryParse(cell.ToString(), DecimalMark.Point, out _, out _, out _) ? Quantities.MarkShownBy(cell.ToString())
            : DecimalMark.Unknown;
        ShowsPoint |= mark == DecimalMark.Point;
        ShowsComma |= mark == DecimalMark.Comma;
    }
}
