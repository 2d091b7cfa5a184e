using static CodeRules.Evidence;
using Symbols = CodeRules.Statics.PlaneFrameInput.Symbols;

namespace CodeRules.Statics;

/// <summary>Proves the reactions: with the loads, summed from the inputs apart from the solver, they leave no force and no moment.</summary>
internal static class Equilibrium
{
    private const string Advice = "The equations are too ill-conditioned: check the stiffnesses and their units.";

    public static void Prove(Calc calc, Symbols x, SolvedFrame solved, Value[] lengths, NodeTriple[] reactions)
    {
        calc.Clause("", "Equilibrium", Derived);
        var loads = Loads(calc, x, solved.Frame, lengths).Total(calc, "loads");
        var held = Reactions(x, reactions).Total(calc, "reactions");
        var sum_F_x = calc.Step("sum_F_x", loads.X + held.X, null, "Horizontal force left over", kN);
        var sum_F_z = calc.Step("sum_F_z", loads.Z + held.Z, null, "Vertical force left over", kN);
        var sum_M = calc.Step("sum_M", loads.M + held.M, null, "Moment left over", kNm);

        var far = x.nodes[FarthestNode(solved.Frame.Model)];
        var r_ref = calc.Step("r_ref", Abs(far.x) + Abs(far.z), null, "Lever by which round-off is judged", m);
        var F_ref = calc.Solved(
            "F_ref", solved.Solution.ReferenceForce * N, NodeValues.Method, "Force by which round-off is judged", kN);
        var balanced = Max(Abs(sum_F_x), Abs(sum_F_z), Abs(sum_M) / r_ref) <= 1e-6 * F_ref;
        calc.Limit("equilibrium", balanced, null, "The reactions balance the loads", Advice);
    }

    // It only sets the scale of the round-off, so the choice is not logged.
    private static int FarthestNode(FrameModel model) =>
        model.Nodes.Select((node, index) => (Math.Abs(node.X) + Math.Abs(node.Z), index)).Max().index;

    private static Actions Loads(Calc calc, Symbols x, Frame frame, Value[] lengths)
    {
        var actions = new Actions();
        for (var i = 0; i < x.nodal_loads.Count; i++)
        {
            var load = x.nodal_loads[i];
            AddNodal(actions, x.nodes[frame.NodeOf(load.node)], load, x.nodal_loads.Unlogged[i]);
        }

        for (var i = 0; i < x.member_loads.Count; i++)
        {
            var load = x.member_loads[i];
            var member = frame.MemberOf(load.member);
            using var scope = calc.Scope(x.member_loads.KeyOf(i));
            var line = new Resultants.Line(At(member.Start), At(member.End), lengths[member.Index]);
            Resultants.Add(calc, actions, load, line);
        }

        return actions;

        Resultants.Place At(int node) => new(x.nodes[node].x, x.nodes[node].z);
    }

    // A load of 0 would only lengthen the sums. It is looked at without the log, which would else list its default.
    private static void AddNodal(
        Actions actions, FrameNode.Symbols node, NodalLoad.Symbols load, NodalLoad.Symbols unlogged)
    {
        var F_x = IsZero(unlogged.F_x) ? Value.NotApplicable : load.F_x;
        var F_z = IsZero(unlogged.F_z) ? Value.NotApplicable : load.F_z;
        var M = IsZero(unlogged.M) ? Value.NotApplicable : load.M;
        actions.AddAt(node, F_x, F_z, M);

        static bool IsZero(Value size) => size.Is(0).Unlogged;
    }

    private static Actions Reactions(Symbols x, NodeTriple[] reactions)
    {
        var actions = new Actions();
        for (var node = 0; node < x.nodes.Count; node++)
        {
            actions.AddAt(x.nodes[node], reactions[node].X, reactions[node].Z, reactions[node].Rotation);
        }

        return actions;
    }
}
