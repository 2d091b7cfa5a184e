using CodeRules.Cases.Summaries;
using CodeRules.Log;

namespace CodeRules.Cases;

/// <summary>Writes a table of a calculation, such as a backbone curve, as CSV for an analysis program.</summary>
public static class Points
{
    /// <summary>Writes the table of each calculation that has it. Where there are several calculations, a first column holds their ids.</summary>
    /// <param name="calculations">The calculations.</param>
    /// <param name="name">The <see cref="TableEntry.Name"/>.</param>
    /// <param name="stream">Where to write. It stays open.</param>
    /// <param name="options">The decimal mark and the units.</param>
    /// <exception cref="CaseFileException">None has such a table.</exception>
    public static void WriteCsv(IReadOnlyList<Calculation> calculations, string name, Stream stream, SummaryOptions? options = null)
    {
        options ??= new();
        var tables = Find(calculations, name);
        var columns = tables.SelectMany(found => found.Table.Columns.Select((column, i) => (column.Name, Unit: UnitOf(found.Table, i))))
            .DistinctBy(column => column.Name).Select(column => (column.Name, Unit: options.UnitFor(column.Unit))).ToList();
        var rows = options.DecimalComma ? new CsvBuffer(stream, ';', DecimalMark.Comma) : new CsvBuffer(stream, ',', DecimalMark.Point);
        string[] ids = calculations.Count == 1 ? [] : ["case"];
        rows.Headings([.. ids, .. columns.Select(column => RowBuffer.Heading(column.Name, column.Unit))]);
        foreach (var (id, table) in tables)
        {
            var places = columns.ConvertAll(column => table.Columns.Select(other => other.Name).ToList().IndexOf(column.Name));
            foreach (var row in table.Rows)
            {
                Array.ForEach(ids, _ => rows.Text(id));
                for (var i = 0; i < places.Count; i++)
                {
                    rows.Value(row.ElementAtOrDefault(places[i]), columns[i].Unit);
                }

                rows.EndRow();
                rows.Flush();
            }
        }
    }

    private static List<(string Id, TableEntry Table)> Find(IReadOnlyList<Calculation> calculations, string name)
    {
        var all = calculations.Where(one => one.Status != Status.Invalid).SelectMany(one =>
            one.Entries.OfType<TableEntry>().Select(table => (one.Id, Table: table))).ToList();
        string[] names = [.. all.Select(found => found.Table.Name).Distinct()];
        return Names.IndexOf(names, name) is >= 0 and var index
            ? all.FindAll(found => found.Table.Name == names[index])
            : throw new CaseFileException($"table {Names.Quote(name)}",
                $"no case has it. {(names.Length == 0 ? "They have no tables" : "There are: " + string.Join(", ", names))}.");
    }

    private static Unit UnitOf(TableEntry table, int column) =>
        RowBuffer.Standard(table.Columns[column].Unit ?? Unit.DisplayFor(table.Rows.Select(row => row[column]).FirstOrDefault(cell => cell.SI != 0).Dimension));
}
