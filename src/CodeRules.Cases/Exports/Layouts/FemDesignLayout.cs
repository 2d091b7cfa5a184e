using System.Text.RegularExpressions;
using CodeRules.Cases.Tables;

namespace CodeRules.Cases.Exports;

/// <summary>The lists of bars' internal forces of FEM-Design. A file may hold several, each with a title.</summary>
internal sealed partial class FemDesignLayout : ForceLayout
{
    private string[] _units = [];
    private string _name = "";
    private bool? _isCombination;

    public override string Program => "the layout of FEM-Design";

    public override Dictionary<string, string[]> Headings { get; } = With("N Ty' Tz' Mt My' Mz'", new()
    {
        ["member"] = ["ID"], ["load"] = ["Case"], ["combination"] = ["Comb.", "Comb"], ["x"] = ["x"],
    });

    public override string Keys =>
        "The member is ID. The name is Case or Comb., or else stands in the title, which also tells its kind.";

    public override bool Fits(ExportTable table) =>
        Has(table, "member", "x") && HasAny(table, ["V_y", "V_z", "M_y", "M_z"]);

    public override void Start(ExportTable table, ForceColumns columns, ForceList list)
    {
        base.Start(table, columns, list);
        _units = [.. table.Headings.Select(heading => heading.UnitText ?? "")];
        foreach (var (_, cells) in table.Grid.Header.Titles)
        {
            TakeTitle(string.Join(", ", cells.Where(cell => cell.Length > 0)));
        }
    }

    public override bool PassesOver(in Row row)
    {
        var place = Columns["x"];
        if (!row.IsFilled(place))
        {
            return TakeTitle(row[0].ToString());
        }

        if (row[place] is not ['[', ..])
        {
            return false;
        }

        foreach (var column in Columns.Used.Where(column => _units[column].Length > 0))
        {
            if (Heading.Bare(row[column].ToString()) != _units[column])
            {
                throw Table.Refuse(row, column, "has another unit than in the first list");
            }
        }

        return true;
    }

    public override void Complete(in Row row, ForceLine line)
    {
        if (line is { Load: "", Case: "", Combination: "" })
        {
            line.Load = _name;
        }

        if (!Columns.IsChosen("load") && (_isCombination is not null || Columns["load"] >= 0))
        {
            line.Tell(_isCombination == true);
        }
    }

    [GeneratedRegex(@"Load\s+(?<kind>comb\.?|combination|case)\s*:\s*(?<name>.{1,200})$", RegexOptions.IgnoreCase)]
    private static partial Regex Title();

    private bool TakeTitle(string text)
    {
        var title = Title().Match(text);
        if (title.Success)
        {
            _name = title.Groups["name"].Value.Trim();
            _isCombination = !title.Groups["kind"].Value.Equals("case", StringComparison.OrdinalIgnoreCase);
        }

        return title.Success;
    }
}
