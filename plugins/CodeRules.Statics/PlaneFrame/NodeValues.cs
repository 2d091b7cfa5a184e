using CodeRules.Log;
using UnitsNet;
using static CodeRules.Evidence;

namespace CodeRules.Statics;

/// <summary>Logs the reactions and displacements of the nodes.</summary>
internal static class NodeValues
{
    public const string Method = "stiffness method";

    private static readonly (string Name, Unit Unit, string Description)[] _reactions =
        [("R_x", kN, "Reaction to the right"), ("R_z", kN, "Reaction upwards"), ("R_M", kNm, "Reaction moment")];

    private static readonly (string Name, Unit Unit, string Description)[] _displacements =
        [("u_x", mm, "Displacement to the right"), ("u_z", mm, "Displacement upwards"), ("phi", rad, "Rotation")];

    /// <returns>The reaction at each unknown that has one.</returns>
    public static Value?[] Reactions(Calc calc, Solution solution)
    {
        calc.Clause("", "Reactions", Derived);
        var reactions = Log(calc, solution.Frame, _reactions, solution.Frame.Reacts, solution.Reaction);
        if (calc.IsTraced)
        {
            Tabulate(calc, "reactions", "Reactions, as they act on the structure", solution.Frame, _reactions, reactions);
        }

        if (calc.IsTraced && reactions.Count(reaction => reaction is not null) <= StructureSketch.MostLabelled)
        {
            calc.Draw(StructureSketch.Reactions(solution));
        }

        return reactions;
    }

    public static Dictionary<string, NodeResult> Displacements(Calc calc, Solution solution, Value?[] reactions)
    {
        calc.Clause("", "Displacements", Derived);
        var frame = solution.Frame;
        var u = Log(calc, frame, _displacements, frame.Exists, solution.Displacement);
        if (calc.IsTraced)
        {
            Tabulate(calc, "displacements", "Displacements of the nodes", frame, _displacements, u);
            calc.Draw(Diagrams.DisplacedShape(solution));
        }

        return Enumerable.Range(0, frame.Nodes.Length).ToDictionary(node => frame.Nodes[node].Id, node => new NodeResult
        {
            HorizontalDisplacement = u[3 * node].GetValueOrDefault(),
            VerticalDisplacement = u[3 * node + 1].GetValueOrDefault(),
            Rotation = (Angle?)u[3 * node + 2],
            HorizontalReaction = (Force?)reactions[3 * node],
            VerticalReaction = (Force?)reactions[3 * node + 1],
            MomentReaction = (Torque?)reactions[3 * node + 2],
        });
    }

    private static Value?[] Log(Calc calc, Frame frame, (string Name, Unit Unit, string Description)[] kinds, Func<int, bool> has, Func<int, double> size)
    {
        var values = new Value?[frame.Unknowns];
        foreach (var unknown in Enumerable.Range(0, values.Length).Where(has))
        {
            var (name, unit, description) = kinds[unknown % 3];
            using var scope = calc.Scope(frame.Nodes[unknown / 3].Id);
            values[unknown] = calc.Solved(name, Value.FromSI(size(unknown), unit.Dimension), Method, description, unit);
        }

        return values;
    }

    private static void Tabulate(Calc calc, string name, string caption, Frame frame, (string Name, Unit Unit, string)[] kinds, Value?[] values)
    {
        var rows = frame.Nodes.Select((node, i) => new Datum[] { node.Id, Cell(3 * i), Cell(3 * i + 1), Cell(3 * i + 2) });
        Column[] columns = [new("node"), .. kinds.Select(kind => new Column(kind.Name, kind.Unit))];
        calc.Table(name, caption, columns, rows.Where(row => row.Skip(1).Any(cell => cell.Kind != DatumKind.None)));

        Datum Cell(int unknown) => values[unknown] is { } value ? value : default(Datum);
    }
}
