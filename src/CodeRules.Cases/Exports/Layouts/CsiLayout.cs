using CodeRules.Cases.Tables;

namespace CodeRules.Cases.Exports;

/// <summary>The element forces of ETABS and SAP2000, which differ only in the heading of the member.</summary>
internal sealed class CsiLayout(string program, string member, bool isSeen) : ForceLayout
{
    private int _caseType;
    private int _stepType;
    private int _stepNumber;

    public override string Program => $"the layout of {program}";

    public override Dictionary<string, string[]> Headings { get; } =
        With("P V3 V2 T M3 M2", new() { ["member"] = [member], ["load"] = ["Output Case"], ["x"] = ["Station"] });

    public override bool IsSeen => isSeen;

    public override string? Keys => _caseType < 0 || Columns.IsChosen("load")
        ? null
        : $"The member is {member} and x is Station. Output Case is a combination if its Case Type says so, and else "
            + "a load case.";

    protected override string[] OtherHeadings => ["Case Type", "Step Type", "Step Number", "StepNum"];

    public static CsiLayout Etabs() => new("ETABS", "Unique Name", isSeen: true);

    public static CsiLayout Sap2000() => new("SAP2000", "Frame", isSeen: false);

    public override bool Fits(ExportTable table) =>
        Has(table, "member", "load", "x") && HasAny(table, ForceList.Forces);

    public override void Start(ExportTable table, ForceColumns columns, ForceList list)
    {
        base.Start(table, columns, list);
        _caseType = table.Find("Case Type");
        _stepType = table.Find("Step Type");
        _stepNumber = table.Find("Step Number", "StepNum");
    }

    public override void Complete(in Row row, ForceLine line)
    {
        if (Table.Text(row, _caseType) is { Length: > 0 } type)
        {
            line.Tell(isCombination: type.Equals("Combination", StringComparison.OrdinalIgnoreCase));
        }

        if (!Columns.IsChosen("step"))
        {
            line.Step = StepOf(row);
        }
    }

    private string StepOf(in Row row)
    {
        var type = Table.Text(row, _stepType);
        var word = Array.Find(["mode", "max", "min"], known => known.Equals(type, StringComparison.OrdinalIgnoreCase));
        if (word is not null)
        {
            return word;
        }

        // Without a number, any other type still keeps its rows apart.
        return Table.Text(row, _stepNumber) is { Length: > 0 } number ? number : type;
    }
}
