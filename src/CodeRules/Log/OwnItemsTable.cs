namespace CodeRules.Log;

/// <summary>
/// A case's own sections and materials as a table of its log. A check made of checks has it, since no input of its
/// own shows their values, and the case could not be run again without them.
/// </summary>
public static class OwnItemsTable
{
    private const string Name = "own_items";

    private static readonly string[] _keys = ["name", "catalogue", "source"];

    /// <summary>The items that a calculation was given; none if its log has no such table.</summary>
    public static IReadOnlyList<CatalogueItem> Read(Calculation calculation) =>
    [
        .. from table in calculation.Entries.OfType<TableEntry>()
           where table is { Name: Name, Role: TableRole.Data, Columns.Count: > 3 }
           from row in table.Rows
           select new CatalogueItem(row[1].ToString(), row[0].ToString(), row[2].ToString(), ValuesOf(table, row)),
    ];

    internal static void Write(Calc calc, IReadOnlyList<CatalogueItem> items)
    {
        string[] symbols = [.. items.SelectMany(item => item.Values.Keys).Distinct()];
        Column[] columns = [.. _keys.Select(key => new Column(key)), .. symbols.Select(ColumnOf)];
        calc.Clause("", "Sections and materials of this case");
        calc.Table(Name, "As they are defined", columns, items.Select(RowOf), TableRole.Data);

        Datum[] RowOf(CatalogueItem item) =>
            [item.Name, item.Catalogue, item.Source, .. symbols.Select(symbol => item[symbol])];

        Column ColumnOf(string symbol)
        {
            var number = items.Select(item => item[symbol]).FirstOrDefault(cell => cell.Kind == DatumKind.Number);
            return new(symbol, number.Dimension == Dimension.None ? null : Unit.DisplayFor(number.Dimension));
        }
    }

    private static Dictionary<string, Datum> ValuesOf(TableEntry table, IReadOnlyList<Datum> row)
    {
        var values = new Dictionary<string, Datum>();
        for (var i = _keys.Length; i < row.Count; i++)
        {
            if (row[i].Kind != DatumKind.None)
            {
                values[table.Columns[i].Name] = row[i];
            }
        }

        return values;
    }
}
