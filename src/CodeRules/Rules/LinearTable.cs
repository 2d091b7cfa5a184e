using CodeRules.Log;

namespace CodeRules;

/// <summary>
/// A table of a standard that is read by linear interpolation in its first column. Keep it in a static field.
/// </summary>
public sealed class LinearTable
{
    private readonly Column[] _columns;
    private readonly double[][] _rows;

    /// <summary>A table as it is printed.</summary>
    /// <param name="reference">Where it stands, such as "Table 3.1".</param>
    /// <param name="columns">The symbol and unit of each column.</param>
    /// <param name="rows">Two or more rows, in the units of the columns. The first column must rise.</param>
    /// <exception cref="ArgumentException">The rows are too few, out of order, or do not fit the columns.</exception>
    public LinearTable(string reference, Column[] columns, double[][] rows)
    {
        if (columns.Length < 2 || rows.Length < 2 || rows.Any(row => row.Length != columns.Length))
        {
            throw new ArgumentException(
                $"{reference} needs two or more columns and rows, and one number for each column in each row.",
                nameof(rows));
        }

        if (rows.Skip(1).Where((row, above) => !(row[0] > rows[above][0])).Any())
        {
            throw new ArgumentException($"The first column of {reference} must rise from row to row.", nameof(rows));
        }

        Reference = reference;
        _columns = [.. columns];
        _rows = [.. rows.Select(row => row.ToArray())];
    }

    internal string Reference { get; }

    private int LastRow => _rows.Length - 1;

    /// <summary>Finds the rows on both sides of a value. Outside the table, the case is outside the range.</summary>
    /// <param name="calc">The calculation.</param>
    /// <param name="argument">The value of the first column.</param>
    /// <param name="limit">The id of the limit of validity.</param>
    /// <param name="description">What it limits.</param>
    public TablePlace At(Calc calc, Value argument, string limit, string description)
    {
        var isInside = argument.Within(Cell(0, 0), Cell(LastRow, 0));
        calc.Limit(limit, isInside, Reference, description, "Outside the table, its nearest row is taken.");
        return AtOrNearest(calc, argument);
    }

    /// <summary>Finds the rows on both sides of a value, in a table whose end rows also hold beyond its ends.</summary>
    /// <param name="calc">The calculation.</param>
    /// <param name="argument">The value of the first column.</param>
    public TablePlace AtOrNearest(Calc calc, Value argument)
    {
        var size = argument.SI;
        var scale = _columns[0].Unit?.Size ?? 1;
        var next = 0;
        while (next <= LastRow && !Tolerance.AtMost(size, _rows[next][0] * scale))
        {
            next++;
        }

        // The log has the two comparisons that fix the place, and not those with the rows before them.
        var lower = Math.Max(next - 1, 0);
        var upper = Math.Min(next, LastRow);
        calc.Holds(argument > Cell(lower, 0), Reference, "Beyond this row of the table");
        if (upper != lower)
        {
            calc.Holds(argument > Cell(upper, 0), Reference, "Beyond the next row");
        }

        return new(calc, this, argument, lower, upper);
    }

    internal Value Cell(int row, int column) =>
        _columns[column].Unit is { } unit ? _rows[row][column] * unit : Maths.Exact(_rows[row][column]);

    internal Unit? UnitOf(int column) => _columns[column].Unit;

    internal int IndexOf(string column)
    {
        for (var i = 1; i < _columns.Length; i++)
        {
            if (_columns[i].Name == column)
            {
                return i;
            }
        }

        throw new InvalidOperationException($"{Reference} has no column {column}");
    }
}

/// <summary>A place in a <see cref="LinearTable"/>, at which any of its columns can be read.</summary>
public readonly struct TablePlace
{
    private readonly Calc _calc;
    private readonly LinearTable _table;
    private readonly Value _argument;
    private readonly int _lower;
    private readonly int _upper;

    internal TablePlace(Calc calc, LinearTable table, Value argument, int lower, int upper)
    {
        _calc = calc;
        _table = table;
        _argument = argument;
        _lower = lower;
        _upper = upper;
    }

    /// <summary>Logs the interpolation in a column as a step, with the numbers of both rows.</summary>
    /// <param name="column">The symbol of the column.</param>
    /// <param name="description">What it is, in words.</param>
    /// <param name="evidence">What it rests on, if not what its clause does.</param>
    /// <param name="name">The name of the step, if not the symbol of the column.</param>
    public Value Read(string column, string description, Evidence evidence = Evidence.None, string? name = null)
    {
        var index = _table.IndexOf(column);
        var unit = _table.UnitOf(index);
        var y_1 = _table.Cell(_lower, index);
        if (_lower == _upper)
        {
            return _calc.Lookup(name ?? column, y_1, _table.Reference, description, unit, evidence);
        }

        var y_2 = _table.Cell(_upper, index);
        var x_1 = _table.Cell(_lower, 0);
        var x_2 = _table.Cell(_upper, 0);
        var interpolated = y_1 + (y_2 - y_1) * (_argument - x_1) / (x_2 - x_1);
        return _calc.Step(name ?? column, interpolated, _table.Reference, description, unit, evidence);
    }
}
