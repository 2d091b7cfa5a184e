namespace CodeRules.Cases.Tables;

/// <summary>What a table holds that reaches no check, or may not be what it seems. It makes a row incomplete.</summary>
internal sealed class Omissions
{
    private readonly List<string> _ofAllRows = [];
    private readonly List<(int Column, string Name)> _columns = [];
    private readonly List<(int Column, CellDoubts Doubt, string Name)> _cells = [];
    private SheetDoubts? _doubts;

    /// <summary>What the cells in doubt are called.</summary>
    public IEnumerable<string> CellNames => _cells.Select(cell => cell.Name);

    /// <summary>A row that is not checked, and may be a case.</summary>
    public void AddRow(long number) => _ofAllRows.Add($"row {number}");

    /// <summary>A column of numbers that no check takes.</summary>
    public void AddColumn(TableColumn column) => _columns.Add((column.Index, $"column {column.Label}"));

    /// <summary>The cells of a sheet whose values are in doubt, in the columns that are read.</summary>
    public void AddCells(Grid grid, IEnumerable<TableColumn> columns, List<string> warnings)
    {
        _doubts = grid.Doubts;
        foreach (var column in columns)
        {
            foreach (var (doubt, what, advice) in SheetDoubts.Kinds)
            {
                if (_doubts?.IsIn(column.Index, doubt) == true && (column.IsNumeric || doubt == CellDoubts.Stale))
                {
                    _cells.Add((column.Index, doubt, $"the {what} in column {column.Label}"));
                    warnings.Add(
                        $"{grid.Name}: the rows with a {what} in column {column.Label} are incomplete. {advice}");
                }
            }
        }
    }

    /// <summary>Replaces the names in a list by those that a row leaves out.</summary>
    public List<string> Of(in Row row, List<string> names)
    {
        names.Clear();
        names.AddRange(_ofAllRows);
        foreach (var (column, name) in _columns)
        {
            if (Labels.IsFigure(row, column))
            {
                names.Add(name);
            }
        }

        foreach (var (column, doubt, name) in _cells)
        {
            if (_doubts!.Has((int)row.Number - 1, column, doubt))
            {
                names.Add(name);
            }
        }

        return names;
    }
}
