using CodeRules.Analysis;

namespace CodeRules.Structures;

/// <summary>The least and the greatest of each reaction.</summary>
internal sealed class Reactions(Structure structure)
{
    private static readonly Direction[] _directions = [Direction.X, Direction.Z, Direction.Rotation];

    private readonly Freedom[] _supported =
    [
        .. from node in Enumerable.Range(0, structure.Nodes.Count)
           from direction in _directions
           where structure.Model.Nodes[node].RestraintIn(direction).Reacts
           select new Freedom(node, direction),
    ];

    private readonly Dictionary<Freedom, Extent> _extents = [];

    public void Add(Analysed analysis)
    {
        foreach (var freedom in _supported)
        {
            var extent = _extents.TryGetValue(freedom, out var known) ? known : Extent.None;
            _extents[freedom] = extent.With(analysis.Solution.Reaction(freedom.Node, freedom.Direction));
        }
    }

    /// <summary>The sum of the supports' forces, whatever their direction: how heavy the loads are.</summary>
    public double Total(Solution solution) => _supported
        .Where(freedom => freedom.Direction != Direction.Rotation)
        .Sum(freedom => Math.Abs(solution.Reaction(freedom.Node, freedom.Direction)));

    public void Log(Calc calc, ResultNames names)
    {
        calc.Clause("", "Reactions", Derived);
        var table = new ResultTable(calc, "node", MemberResults.Method);
        foreach (var node in _supported.Where(_extents.ContainsKey).GroupBy(freedom => freedom.Node))
        {
            using var row = table.Row(names.OfNode(structure.Nodes.Ids[node.Key]));
            Add(new(node.Key, Direction.X), "R_x", kN, "reaction to the right");
            Add(new(node.Key, Direction.Z), "R_z", kN, "reaction upwards");
            Add(new(node.Key, Direction.Rotation), "R_M", kNm, "reaction moment, anticlockwise");
        }

        table.Log("reactions", "Design reactions. The least and greatest values do not act together");

        void Add(Freedom freedom, string name, Unit unit, string what)
        {
            var reacts = _extents.TryGetValue(freedom, out var extent);
            table.Number($"{name}_min", reacts ? extent.Least : null, unit, $"Least {what}");
            table.Number($"{name}_max", reacts ? extent.Greatest : null, unit, $"Greatest {what}");
        }
    }
}
