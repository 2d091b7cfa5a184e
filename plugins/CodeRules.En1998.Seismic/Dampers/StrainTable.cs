namespace CodeRules.En1998.Seismic;

/// <summary>A place in a table of scaled cyclic curves, whose columns are read by linear interpolation in the strain amplitude.</summary>
internal readonly struct StrainTable
{
    private readonly Calc _calc;
    private readonly string _reference;
    private readonly int _row;
    private readonly Value? _beyond;

    /// <summary>Finds the row of a table whose strains are 0.01, 0.02 and so on. Outside it, breaks the range and takes the end row.</summary>
    public StrainTable(Calc calc, Value eps_u, int rows, string reference)
    {
        (_calc, _reference) = (calc, reference);
        calc.Limit("strain-table", eps_u.Within(0.01, rows / 100.0), reference, "Strain amplitude within the table", "Outside it the end row is taken.");
        var percent = Math.Max(1, Math.Min(rows, 100 * eps_u.SI));
        while (_row + 1 < rows && (eps_u >= (_row + 2) / 100.0).Unlogged)
        {
            _row++;
        }

        _beyond = Tolerance.Equal(percent, _row + 1)
            ? default(Value?)
            : calc.Step("w", (eps_u - (_row + 1) / 100.0) / 0.01, reference, "Share of the way to the table's next row");
    }

    public Value Read(string name, double[] column, string description, Unit? unit = null)
    {
        var low = Cell(_row);
        return _beyond is { } w
            ? _calc.Step(name, (1 - w) * low + w * Cell(_row + 1), _reference, description)
            : _calc.Lookup(name, low, _reference, description);

        Value Cell(int row) => unit is null ? column[row] : column[row] * unit;
    }
}
