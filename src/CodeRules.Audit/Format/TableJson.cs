using System.Text.Json;
using CodeRules.Log;

namespace CodeRules.Audit;

/// <summary>Tables in a trace. A number has the unit of its column, unless it stands with its own.</summary>
internal static class TableJson
{
    public static CanonicalJson Write(CanonicalJson json, TableEntry table)
    {
        json.Field("name", table.Name).Field("role", table.Role.ToWord());
        json.Name("columns").Array(table.Columns, column => json.BeginObject().Field("name", column.Name)
            .Field("unit", TraceUnits.Coherent(DimensionOf(column), column.Unit)).Field("display", column.Unit?.Text).EndObject());
        json.Name("rows").Array(table.Rows, row => json.Array(row.Zip(table.Columns), cell => WriteCell(json, cell.First, cell.Second)));
        return table.MarkedRow is >= 0 and { } marked && marked < table.Rows.Count ? json.Name("marked_row").Value(marked) : json;
    }

    public static TableEntry Read(Field json, Setting at)
    {
        Column[] columns = [.. json["columns"].Items.Select(column => new Column(column["name"].Text, column["display"].UnitOrNull))];
        Unit[] units = [.. json["columns"].Items.Select(column => column["unit"].UnitOrNull ?? Unit.One)];
        Datum[][] rows =
        [
            .. json["rows"].Items.Select(
                row => row.Items.Count() == units.Length ? row.Items.Zip(units, ReadCell).ToArray() : throw row.Wrong("as wide as 'columns'")),
        ];
        return new()
        {
            Name = json["name"].Text, Role = json["role"].Word<TableRole>(), Columns = columns, Rows = rows,
            MarkedRow = json["marked_row"] is { Exists: true } marked ? marked.IndexBelow(rows.Length) : null,
            Clause = at.Clause, Scope = at.Scope, Reference = at.Reference, Description = at.Description, Evidence = at.Evidence,
        };
    }

    private static Dimension DimensionOf(Column column) => column.Unit?.Dimension ?? Dimension.None;

    private static void WriteCell(CanonicalJson json, Datum cell, Column column) => _ = cell.Kind == DatumKind.Number && cell.Dimension != DimensionOf(column)
        ? json.BeginObject().Name("value").Value(cell).Field("unit", TraceUnits.Coherent(cell.Dimension)).EndObject()
        : json.Value(cell);

    private static Datum ReadCell(Field cell, Unit unit) =>
        !cell.Exists ? default : cell.Kind == JsonValueKind.Object ? cell["value"].DatumIn(cell["unit"].UnitOrNull ?? Unit.One) : cell.DatumIn(unit);
}
