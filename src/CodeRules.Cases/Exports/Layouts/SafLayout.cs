using CodeRules.Cases.Tables;

namespace CodeRules.Cases.Exports;

/// <summary>The sheet ResultInternalForce1D of the Structural Analysis Format.</summary>
internal sealed class SafLayout : ForceLayout
{
    private readonly OrderedDictionary<(string Member, string Case, string Combination), Rows> _rows = [];
    private int _rib;
    private int _resultFor;
    private int _index;

    public override string Program => "the layout of SAF";

    public override Dictionary<string, string[]> Headings { get; } = With("N Vy Vz Mx My Mz", new()
    {
        ["member"] = ["Member"], ["case"] = ["Load case"], ["combination"] = ["Load combination"],
        ["x"] = ["Section at"],
    });

    public override bool IsSeen => true;

    public override string Keys =>
        "The member is Member and x is Section at. Rows follow their Index, and a diagram ends where x falls back.";

    protected override string[] OtherHeadings => ["Result on", "Member Rib", "Result for", "Index"];

    public override bool Fits(ExportTable table) => Has(table, "member", "x") && HasAny(table, ["case", "combination"]);

    public override void Start(ExportTable table, ForceColumns columns, ForceList list)
    {
        base.Start(table, columns, list);
        _rib = table.Find("Member Rib");
        _resultFor = table.Find("Result for");
        _index = table.Find("Index");
    }

    /// <summary>Beside a longer table on the same sheet, this one has empty rows.</summary>
    public override bool PassesOver(in Row row)
    {
        foreach (var column in Columns.Used)
        {
            if (row.IsFilled(column))
            {
                return false;
            }
        }

        return true;
    }

    public override void Complete(in Row row, ForceLine line)
    {
        line.Member = line.Member.Length > 0 ? line.Member : Table.Text(row, _rib);
        if (line is { Case.Length: > 0, Combination.Length: > 0 })
        {
            var kind = Names.Normalise(Table.Text(row, _resultFor));
            line.Case = kind == "loadcombination" ? "" : line.Case;
            line.Combination = kind == "loadcase" ? "" : line.Combination;
        }
    }

    public override void Add(in Row row, ForceLine line)
    {
        var key = (line.Member, line.Case, line.Combination);
        if (!_rows.TryGetValue(key, out var rows))
        {
            rows = _rows[key] = new();
        }

        // An index that comes a second time has started again.
        var index = Table.Size(row, _index, Dimension.None);
        if (!double.IsNaN(index) && !rows.Indices.Add(index))
        {
            rows.Round++;
            rows.Indices = [index];
        }

        rows.Lines.Add((rows.Round, index, line.Copy()));
    }

    public override void Finish()
    {
        foreach (var rows in _rows.Values)
        {
            var step = 1;
            var last = double.NegativeInfinity;
            foreach (var (_, _, line) in rows.Lines.OrderBy(each => each.Round).ThenBy(each => each.Index))
            {
                step += line.X < last ? 1 : 0;
                last = line.X;
                line.Step = line.Step.Length > 0 || step == 1 ? line.Step : Numbers.Format(step, 10);
                List.Add(line);
            }
        }
    }

    /// <summary>The rows of one member and name.</summary>
    private sealed class Rows
    {
        public List<(int Round, double Index, ForceLine Line)> Lines { get; } = [];

        public HashSet<double> Indices { get; set; } = [];

        public int Round { get; set; }
    }
}
