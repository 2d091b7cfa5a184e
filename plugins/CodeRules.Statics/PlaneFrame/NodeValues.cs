using CodeRules.Log;
using UnitsNet;
using static CodeRules.Evidence;

namespace CodeRules.Statics;

/// <summary>The logged values of one node, in each direction that has one.</summary>
internal readonly record struct NodeTriple(Value? X, Value? Z, Value? Rotation);

/// <summary>Logs the reactions and displacements of the nodes.</summary>
internal static class NodeValues
{
    public const string Method = "stiffness method";

    private static readonly Kind[] _reactions =
    [
        new("R_x", kN, "Reaction to the right"),
        new("R_z", kN, "Reaction upwards"),
        new("R_M", kNm, "Reaction moment"),
    ];

    private static readonly Kind[] _displacements =
    [
        new("u_x", mm, "Displacement to the right"),
        new("u_z", mm, "Displacement upwards"),
        new("phi", rad, "Rotation"),
    ];

    /// <returns>The reactions of each node.</returns>
    public static NodeTriple[] Reactions(Calc calc, SolvedFrame solved)
    {
        calc.Clause("", "Reactions", Derived);
        var frame = solved.Frame;
        var reactions = Log(calc, frame, _reactions, Reacts, solved.Reaction);
        if (calc.IsTraced)
        {
            Tabulate(calc, "reactions", "Reactions, as they act on the structure", frame, _reactions, reactions);
        }

        if (calc.IsTraced && frame.Freedoms.Count(Reacts) <= StructureSketch.MostLabelled)
        {
            calc.Draw(StructureSketch.Reactions(solved));
        }

        return reactions;

        bool Reacts(Freedom freedom) => frame.RestraintOf(freedom).Reacts;
    }

    public static Dictionary<string, NodeResult> Displacements(Calc calc, SolvedFrame solved, NodeTriple[] reactions)
    {
        calc.Clause("", "Displacements", Derived);
        var frame = solved.Frame;
        var u = Log(calc, frame, _displacements, frame.Exists, solved.Displacement);
        if (calc.IsTraced)
        {
            Tabulate(calc, "displacements", "Displacements of the nodes", frame, _displacements, u);
            calc.Draw(Movements.DisplacedShape(solved));
        }

        return frame.Nodes.ToDictionary(node => node.Id, node => ResultOf(u[node.Index], reactions[node.Index]));
    }

    private static NodeResult ResultOf(NodeTriple u, NodeTriple reactions) => new()
    {
        HorizontalDisplacement = u.X.GetValueOrDefault(),
        VerticalDisplacement = u.Z.GetValueOrDefault(),
        Rotation = (Angle?)u.Rotation,
        HorizontalReaction = (Force?)reactions.X,
        VerticalReaction = (Force?)reactions.Z,
        MomentReaction = (Torque?)reactions.Rotation,
    };

    private static NodeTriple[] Log(
        Calc calc, Frame frame, Kind[] kinds, Func<Freedom, bool> has, Func<Freedom, double> sizeOf)
    {
        return Array.ConvertAll(frame.Nodes, node => new NodeTriple(
            Solved(node, Direction.X), Solved(node, Direction.Z), Solved(node, Direction.Rotation)));

        Value? Solved(NamedNode node, Direction direction)
        {
            var freedom = new Freedom(node.Index, direction);
            if (!has(freedom))
            {
                return null;
            }

            var (name, unit, description) = kinds[(int)direction];
            using var scope = calc.Scope(node.Id);
            return calc.Solved(name, Value.FromSI(sizeOf(freedom), unit.Dimension), Method, description, unit);
        }
    }

    private static void Tabulate(Calc calc, string name, string caption, Frame frame, Kind[] kinds, NodeTriple[] values)
    {
        var rows = frame.Nodes.Select(node => Row(node.Id, values[node.Index]));
        Column[] columns = [new("node"), .. kinds.Select(kind => new Column(kind.Name, kind.Unit))];
        calc.Table(name, caption, columns, rows.Where(row => row.Skip(1).Any(cell => cell.Kind != DatumKind.None)));

        static Datum[] Row(string id, NodeTriple node) => [id, Cell(node.X), Cell(node.Z), Cell(node.Rotation)];

        static Datum Cell(Value? value) => value is { } given ? given : default(Datum);
    }

    /// <summary>How the value of one direction is logged.</summary>
    private sealed record Kind(string Name, Unit Unit, string Description);
}
