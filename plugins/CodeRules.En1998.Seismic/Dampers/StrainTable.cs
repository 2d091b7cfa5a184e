namespace CodeRules.En1998.Seismic;

/// <summary>Reads a table of scaled cyclic curves, whose rows are 0.01 apart in the strain amplitude.</summary>
internal static class StrainTable
{
    /// <summary>Finds the place of a strain, and reports as w how far it lies between two rows.</summary>
    public static TablePlace At(Calc calc, LinearTable table, Value eps_u, double lastRow, string reference)
    {
        var place = table.At(calc, eps_u, "strain-table", "Strain amplitude within the table");
        var row = Floor(100 * eps_u) / 100;
        if (calc.Holds(eps_u.Within(0.01, lastRow) & eps_u > row, reference, "Between two rows"))
        {
            calc.Step("w", (eps_u - row) / 0.01, reference, "Share of the way to the table's next row");
        }

        return place;
    }
}
