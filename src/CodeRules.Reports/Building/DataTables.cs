using CodeRules.Log;
using CodeRules.Reports.Formulas;
using CodeRules.Reports.Model;

namespace CodeRules.Reports.Building;

/// <summary>Fits a table of the log to the page: a long one loses its middle rows, and a wide one continues in a further table.</summary>
internal sealed class DataTables(TableEntry table, Notation notation)
{
    private const int PageWidth = 96;
    private const int WidestColumn = 24;

    /// <summary>The first rows, the last and the marked one, with a gap wherever some are left out.</summary>
    public static List<TableRow> Cut(int count, int most, int? marked, Func<int, TableRow> rowAt)
    {
        var shown = count <= most ? Enumerable.Range(0, count) : Enumerable.Range(0, most / 2).Concat(Enumerable.Range(count - (most / 8), most / 8));
        var (rows, next) = (new List<TableRow>(), 0);
        foreach (var i in marked is { } own && own >= 0 && own < count ? shown.Union([own]).OrderBy(i => i) : shown)
        {
            if (i > next)
            {
                rows.Add(new($"... {Wording.Count(i - next, "row")} of {Numbers.Format(count)} not shown ...") { IsGap = true });
            }

            rows.Add(rowAt(i));
            next = i + 1;
        }

        return rows;
    }

    /// <summary>The unit that a column names, or else the usual one of its numbers.</summary>
    public static Unit UnitOf(TableEntry table, int column) =>
        table.Columns[column].Unit ?? Unit.DisplayFor(table.Rows.Select(row => row[column]).FirstOrDefault(cell => cell.SI != 0).Dimension);

    public IEnumerable<Table> Build(Inline caption, string? anchor, int mostRows)
    {
        // Formulas name the cells of a list by the row's id, or else by its number.
        var isNumbered = table.Columns.Count == 0 || (table.Role == TableRole.Input && table.Columns.All(column => column.Name != "id"));
        var units = table.Columns.Select((_, i) => UnitOf(table, i)).ToArray();
        var columns = table.Columns.Select((column, i) => new TableColumn(Heading(column.Name, units[i]), AlignsRight: HasNumbers(i))).ToList();
        var rows = Cut(table.Rows.Count, mostRows, table.MarkedRow, i =>
        {
            var cells = table.Rows[i].Select((cell, at) => Cell(cell, units[at]));
            return new(isNumbered ? [Numbers.Format(i + 1), .. cells] : [.. cells]) { IsMarked = i == table.MarkedRow };
        });
        columns.InsertRange(0, isNumbered ? [new("No.", AlignsRight: true)] : []);
        return Split(new(columns, rows) { Caption = caption, Anchor = anchor });
    }

    private static IEnumerable<Table> Split(Table whole)
    {
        var widths = Array.ConvertAll(whole.Widths(short.MaxValue, 0), width => Math.Min(width, WidestColumn) + 3);
        var start = 1;
        do
        {
            var (shown, width) = (new List<int> { 0 }, widths[0]);
            while (start < widths.Length && (width += widths[start]) <= PageWidth)
            {
                shown.Add(start++);
            }

            yield return whole with
            {
                Columns = shown.ConvertAll(i => whole.Columns[i]),
                Rows = [.. whole.Rows.Select(row => row.IsGap ? row : row with { Cells = [.. shown.Select(i => row.Cells[i])] })],
            };
            whole = whole with { Caption = "Further columns", Anchor = null };
        }
        while (start < widths.Length);
    }

    private bool HasNumbers(int column) => table.Rows.Any(row => row[column].Kind == DatumKind.Number);

    private Inline Heading(string name, Unit unit)
    {
        var isSymbol = name.Length > 0 && name.All(c => char.IsLetterOrDigit(c) || c is '_' or '.') && !Symbol.Of(name).Shape.IsWord;
        var text = isSymbol ? Symbol.Of(name).Unlinked : (Inline)name;
        return unit.Text.Length == 0 ? text : new Phrase(text, " [", notation.UnitOf(notation.Shown(unit)), "]");
    }

    private Inline Cell(Datum cell, Unit unit) => cell.Kind == DatumKind.Number
        ? notation.Value(cell, unit, isGiven: table.Role == TableRole.Input, withUnit: cell.Dimension != unit.Dimension && cell.SI != 0).Node
        : cell.ToString();
}
