using CodeRules.Cases.Tables;

namespace CodeRules.Cases.Exports;

/// <summary>The table of beam forces of Midas, at the ends and the quarter points of each element.</summary>
internal sealed class MidasLayout : ForceLayout
{
    private int _part;
    private int _component;

    public override string Program => "the layout of Midas";

    public override Dictionary<string, string[]> Headings { get; } =
        With("Axial Shear-y Shear-z Torsion Moment-y Moment-z", new() { ["member"] = ["Elem"], ["load"] = ["Load"] });

    public override string Keys =>
        "The member is Elem, and Part is the place along it. (max) and (min) after a Load make an envelope.";

    protected override string[] OtherHeadings => ["Part", "Component"];

    public override bool Fits(ExportTable table) =>
        Has(table, "member", "load") && table.Find("Part") >= 0 && HasAny(table, ForceList.Forces);

    public override void Start(ExportTable table, ForceColumns columns, ForceList list)
    {
        base.Start(table, columns, list);
        _part = table.Find("Part");
        _component = table.Find("Component");
    }

    public override void Complete(in Row row, ForceLine line)
    {
        line.Share = Columns.IsChosen("x") ? line.Share : ShareOf(row);
        line.Step = line.Step.Length > 0 ? line.Step : Table.Text(row, _component);
        line.Load = WithoutBound(line.Load, line);
        line.Case = WithoutBound(line.Case, line);
        line.Combination = WithoutBound(line.Combination, line);
    }

    /// <summary>Moves a bound from the name to the step. (all) has either sign, and keeps its own name.</summary>
    private static string WithoutBound(string name, ForceLine line)
    {
        var bound = name.Length > 5 && name[^1] == ')' ? name[^5..].ToLowerInvariant() : "";
        if (bound is "(max)" or "(min)" or "(all)")
        {
            line.Step = bound == "(min)" ? "min" : "max";
        }

        return bound is "(max)" or "(min)" ? name[..^5].TrimEnd() : name;
    }

    private double ShareOf(in Row row) => Table.Text(row, _part).TrimStart('\'') switch
    {
        "I" or ['I', '[' or ' ', ..] => 0,
        "1/4" => 0.25,
        "2/4" or "1/2" => 0.5,
        "3/4" => 0.75,
        "J" or ['J', '[' or ' ', ..] => 1,
        var other => throw Table.Refuse(row, _part, $"must be I, 1/4, 2/4, 3/4 or J, not {Names.Quote(other)}"),
    };
}
