namespace CodeRules.Cases.Tables;

/// <summary>A last row that adds up the others.</summary>
internal static class TotalsRow
{
    private const double Rounding = 0.01;

    private static readonly string[] _names =
    [
        "total", "totals", "grandtotal", "sum", "summe", "gesamt", "gesamtergebnis", "somme", "totale", "totaal",
        "suma", "sigma", "∑",
    ];

    /// <summary>The last row is one of totals if it says so, and holds no other word that a case would need.</summary>
    public static bool LeaveOut(CaseTable table, Survey survey, List<string> warnings)
    {
        var (number, cells) = survey.Last;
        var label = Array.FindIndex(cells, cell => cell.Length > 0);
        if (survey.Rows == 1 || label < 0 || !_names.Contains(Names.Normalise(cells[label].TrimEnd(':'))))
        {
            return false;
        }

        if (table.Columns.Any(column => column.Index != label && HoldsWordOfCase(column, cells)))
        {
            return false;
        }

        var mayHideFailure = MayHideFailure(table, number);
        table.Grid.Totals = number;
        var doubt = "";
        if (mayHideFailure)
        {
            table.Omissions.AddRow(number);
            doubt = " It is not the sum of the others and would not pass, so they are incomplete.";
        }

        warnings.Add($"{table.Name}: row {number}, {Names.Quote(cells[label])}, is taken for a row of totals "
            + $"and is not checked.{doubt} If it is a case, give it another name.");
        return true;
    }

    private static bool HoldsWordOfCase(TableColumn column, string[] cells) =>
        column is { Role: ColumnRole.Check or ColumnRole.Annex } or { Role: ColumnRole.Input, IsNumeric: false }
        && cells.ElementAtOrDefault(column.Index) is { Length: > 0 } cell
        && !CellNumber.Begins(cell);

    private static bool MayHideFailure(CaseTable table, long number)
    {
        var columns = Array.FindAll(table.Inputs, column => column.IsNumeric);
        var sums = new double[columns.Length];
        foreach (var (row, ordinal) in table.Grid.Rows())
        {
            var areSums = true;
            for (var i = 0; i < columns.Length; i++)
            {
                if (table.Cells.TryNumber(row, columns[i].Index, out var value))
                {
                    areSums &= Math.Abs(value - sums[i]) <= Rounding * Math.Abs(value);
                    sums[i] += value;
                }
                else
                {
                    areSums &= !row.IsFilled(columns[i].Index);
                }
            }

            if (row.Number == number && !areSums)
            {
                return table.Engine.Evaluate(table.CaseOf(row, ordinal)).Status is Status.Fail or Status.OutsideRange;
            }
        }

        return false;
    }
}
