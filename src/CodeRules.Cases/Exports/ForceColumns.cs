using CodeRules.Cases.Tables;

namespace CodeRules.Cases.Exports;

/// <summary>Which column of a table gives each field: the user's choice, and else the layout's.</summary>
internal sealed class ForceColumns
{
    private readonly Dictionary<string, int> _columns = [];
    private readonly HashSet<string> _named = [];
    private readonly HashSet<string> _chosen = [];

    /// <summary>The column of a field; -1 if it has none.</summary>
    public int this[string field] => _columns.GetValueOrDefault(field, -1);

    public IEnumerable<int> Used => _columns.Values;

    /// <summary>The forces that have no column, though the user has not said so.</summary>
    public string[] Unsettled => [.. ForceList.Forces.Where(force => this[force] < 0 && !_chosen.Contains(force))];

    public static bool IsNone(ColumnMap map) => map.Column.Trim().Equals("none", StringComparison.OrdinalIgnoreCase);

    /// <summary>Finds the columns, and gives the table's headings the signs and units that are asked for.</summary>
    public static ForceColumns Of(ExportTable table, ForceLayout layout, IReadOnlyList<ColumnMap> maps)
    {
        var columns = new ForceColumns();
        ColumnMap[] named = [.. maps.Select(map => map with { Input = columns.Choose(map.Input, table.Grid.Name) })];
        var choices = named.Where(map => !IsNone(map)).Select(ColumnChoice.Of);
        var headings = ColumnChoice.Apply(choices, table.Headings, table.Grid.Name);
        foreach (var (field, names) in layout.Headings.Where(each => !columns.IsChosen(each.Key)))
        {
            var column = table.Find([.. names.Select(name => name.TrimStart('-'))]);
            if (column >= 0 && !headings[column].IsMapped)
            {
                RefuseTwins(table, column);
                columns._columns[field] = column;
                headings[column] = headings[column] with { TurnsSign = names[0][0] == '-' };
            }
        }

        foreach (var (column, heading) in headings.Index().Where(each => each.Item.IsMapped))
        {
            columns._columns[heading.Name] = column;
        }

        table.Headings = headings;
        return columns;
    }

    /// <summary>Whether the user has settled a field. To choose one name or place settles the others too.</summary>
    public bool IsChosen(string field) => _chosen.Contains(field);

    /// <summary>The fields with their headings, as in <c>N = -FX (kN)</c>.</summary>
    public string Describe(ExportTable table, IEnumerable<string> fields) =>
        string.Join(", ", fields.Select(field => $"{field} = {HeadingOf(table, this[field])}"));

    private static string HeadingOf(ExportTable table, int column)
    {
        if (column < 0)
        {
            return "none";
        }

        var heading = table.Headings[column];
        var text = heading.Text.Length > 0 ? heading.Text : $"column {column + 1}";
        var showsUnit = heading.UnitText is null || text.Contains(heading.UnitText, StringComparison.Ordinal);
        return $"{(heading.TurnsSign ? "-" : "")}{text}{(showsUnit ? "" : $" [{heading.UnitText}]")}";
    }

    private static void RefuseTwins(ExportTable table, int column)
    {
        var name = table.Headings[column].Name;
        if (table.Headings.Count(other => Names.Normalise(other.Name) == Names.Normalise(name)) > 1)
        {
            throw new CaseFileException(
                table.Grid.Name,
                $"several columns are headed {Names.Quote(name)}. Choose one under 'columns' by its position, from 1.");
        }
    }

    private string Choose(string typed, string file)
    {
        if (Names.IndexOf(ForceList.Fields, typed) is not (>= 0 and var index))
        {
            var fields = string.Join(", ", ForceList.Fields);
            throw new CaseFileException(file, $"{Names.Quote(typed)} under 'columns' is none of the fields {fields}.");
        }

        var field = ForceList.Fields[index];
        if (!_named.Add(field))
        {
            throw new CaseFileException(file, $"{Names.Quote(typed)} stands twice under 'columns'.");
        }

        _chosen.UnionWith(Array.Find([ForceList.Loads, ForceList.Places], same => same.Contains(field)) ?? [field]);
        return field;
    }
}
