using CodeRules.Log;

namespace CodeRules.Structures;

/// <summary>
/// Logs values as <c>name.ID</c> and gathers them in a table with a line for each id. A report then prints the table
/// in place of the values. A column that stays empty is left out.
/// </summary>
internal sealed class ResultTable(Calc calc, string key, string method)
{
    private readonly List<Column> _columns = [new(key)];
    private readonly List<Dictionary<string, Datum>> _rows = [];

    /// <summary>Starts a line. The values that follow belong to it until the result is disposed.</summary>
    public Calc.Qualified Row(string id)
    {
        if (calc.IsTraced)
        {
            _rows.Add(new() { [key] = id });
        }

        return calc.Scope(id);
    }

    /// <summary>Logs a number, which is given in SI units, unless it is absent.</summary>
    public void Number(string name, double? size, Unit? unit, string description)
    {
        Datum cell = default;
        if (size is { } number)
        {
            cell = calc.Solved(name, Value.FromSI(number, unit?.Dimension ?? default), method, description, unit);
        }

        Show(name, cell, unit);
    }

    public void Word(string name, string? word, string description)
    {
        if (word is not null)
        {
            calc.SolvedText(name, word, method, description);
        }

        Show(name, word);
    }

    /// <summary>Adds a cell that is no result.</summary>
    public void Show(string name, Datum cell, Unit? unit = null)
    {
        if (!calc.IsTraced)
        {
            return;
        }

        if (!_columns.Exists(column => column.Name == name))
        {
            _columns.Add(new(name, unit));
        }

        if (cell.Kind != DatumKind.None)
        {
            _rows[_rows.Count - 1][name] = cell;
        }
    }

    public void Log(string name, string description, int? markedRow = null)
    {
        if (_rows.Count == 0)
        {
            return;
        }

        var columns = _columns.FindAll(column => _rows.Exists(row => row.ContainsKey(column.Name)));
        var cells = _rows.Select(row => columns.ConvertAll(column => CellOf(row, column)));
        calc.Table(name, description, columns, cells, markedRow: markedRow);
    }

    private static Datum CellOf(Dictionary<string, Datum> row, Column column) =>
        row.TryGetValue(column.Name, out var cell) ? cell : default;
}
