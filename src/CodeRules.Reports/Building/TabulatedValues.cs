using CodeRules.Log;

namespace CodeRules.Reports.Building;

/// <summary>
/// Finds the values that need no line of their own, such as the forces of a frame's members and the utilisations of
/// parts.
/// </summary>
internal static class TabulatedValues
{
    /// <summary>Those that no formula uses and that a table of their clause shows: in the row of their scope, under their name.</summary>
    public static HashSet<Entry> In(Calculation calculation)
    {
        var shown = new HashSet<Entry>();
        foreach (var table in calculation.Entries.OfType<TableEntry>().Where(table => table.Role == TableRole.Overview))
        {
            shown.UnionWith(
                from row in table.Rows
                from column in Enumerable.Range(0, row.Count)
                let entry = calculation.Find($"{table.Columns[column].Name}.{row[0].Word}")
                where entry is SolvedEntry && entry.Clause == table.Clause && entry.Value == row[column]
                select entry);
        }

        shown.UnionWith(
            calculation.Entries.Where(entry => entry is LookupEntry { Part.Value: PartEntry.UtilisationName }));
        var formulas = calculation.Entries.Select(entry => (entry as StepEntry)?.Formula ?? (entry as TestEntry)?.Formula);
        shown.ExceptWith(formulas.SelectMany(formula => formula?.Names() ?? []));
        return shown;
    }
}
