using CodeRules.Cases.Tables;

namespace CodeRules.Cases.Exports;

/// <summary>The forces at the ends of bars, from Robot. One cell holds the bar, the node and the case.</summary>
internal sealed class RobotLayout : ForceLayout
{
    private const string CombinationMark = "(C)";

    private readonly Dictionary<string, (string First, string? Second)> _nodes = [];
    private int _key;

    public override string Program => "the layout of Robot";

    public override Dictionary<string, string[]> Headings { get; } = With("-FX FY FZ MX MY MZ", []);

    public override string Keys =>
        "The first of a bar's two nodes is its start, and the second its end. A case marked (C) is a combination.";

    public override bool Knows(string heading) => IsKey(heading) || base.Knows(heading);

    public override bool Fits(ExportTable table) =>
        table.Headings.Any(heading => IsKey(heading.Name)) && HasAny(table, ForceList.Forces);

    public override void Start(ExportTable table, ForceColumns columns, ForceList list)
    {
        base.Start(table, columns, list);
        _key = Array.FindIndex(table.Headings, heading => IsKey(heading.Name));
    }

    public override void Complete(in Row row, ForceLine line)
    {
        if (_key < 0)
        {
            return;
        }

        if (row[_key].ToString().Split('/', 3, StringSplitOptions.TrimEntries) is not [var bar, var node, var name])
        {
            throw Table.Refuse(row, _key, "must hold a bar, a node and a case, as in 2/7/101 (C)");
        }

        line.Member = Columns.IsChosen("member") ? line.Member : bar;
        line.Share = Columns.IsChosen("x") ? line.Share : ShareOf(row, bar, node);
        if (!Columns.IsChosen("load"))
        {
            line.Load = name.Replace(CombinationMark, "", StringComparison.Ordinal).Trim();
            line.Tell(isCombination: name.Contains(CombinationMark, StringComparison.Ordinal));
        }
    }

    /// <summary>Bar/Node/Case, in any language.</summary>
    private static bool IsKey(string heading) =>
        heading.Split('/', StringSplitOptions.TrimEntries) is [_, _, _] words
        && Array.TrueForAll(words, word => word.Length > 1 && char.IsLetter(word[0]));

    private double ShareOf(in Row row, string bar, string node)
    {
        var (first, second) = _nodes.GetValueOrDefault(bar, (node, null));
        if (node != first && node != (second ??= node))
        {
            throw Table.Refuse(
                row, _key,
                $"names a third point of bar {Names.Quote(bar)}, whose place is not known. Export the forces at the "
                + "bars' ends, or add a column of distances and name it as x under 'columns'");
        }

        _nodes[bar] = (first, second);
        return node == first ? 0 : 1;
    }
}
