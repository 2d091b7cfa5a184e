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
        var sizes = x.nodal_loads.Unlogged;
        for (var i = 0; i < sizes.Count; i++)
        {
            var load = x.nodal_loads[i];
            actions.AddAt(
                x.nodes[frame.NodeOf(load.node)],
                IsZero(sizes[i].F_x) ? default(Value?) : load.F_x,
                IsZero(sizes[i].F_z) ? default(Value?) : load.F_z,
                IsZero(sizes[i].M) ? default(Value?) : load.M);
        }

        for (var i = 0; i < x.member_loads.Count; i++)
        {
            var member = frame.MemberOf(x.member_loads[i].member);
            var (a, b) = (x.nodes[member.Start], x.nodes[member.End]);
            var spans = x.member_loads.Unlogged[i].direction.Value switch
            {
                LoadDirection.Z => (default(Value?), lengths[member.Index]),
                LoadDirection.X => (lengths[member.Index], default(Value?)),
                LoadDirection.ZProjected => (default(Value?), Abs(b.x - a.x)),
                LoadDirection.XProjected => (Abs(b.z - a.z), default(Value?)),
                LoadDirection.Normal => (a.z - b.z, b.x - a.x),
                _ => ((Value?)(b.x - a.x), (Value?)(b.z - a.z)),
            };
            using var scope = calc.Scope(x.member_loads.KeyOf(i));
            var isUniform = x.member_loads.Unlogged[i].q.Is(x.member_loads.Unlogged[i].q_end).Unlogged;
            AddResultant(calc, actions, x.member_loads[i], isUniform, spans, a, b);
        }

        return actions;
    }

    // A load of 0 would only lengthen the sums.
    private static bool IsZero(Value load) => load.Is(0).Unlogged;

    // The spans are the lengths by which the mean intensity gives the forces along x and z.
    private static void AddResultant(
        Calc calc, Actions actions, MemberLoad.Symbols load, bool isUniform, (Value? X, Value? Z) spans, FrameNode.Symbols a, FrameNode.Symbols b)
    {
        var mean = isUniform ? load.q : (load.q + load.q_end) / 2;
        if (spans.X is { } rise)
        {
            var Q_x = calc.Step("Q_x", mean * rise, null, "Horizontal resultant of this member load", kN);
            actions.X.Add(Q_x);
            actions.M.Add(calc.Step("M_Q_x", -Moment(Q_x, rise, a.z, b.z), null, "Its moment about the origin", kNm));
        }

        if (spans.Z is { } run)
        {
            var Q_z = calc.Step("Q_z", mean * run, null, "Vertical resultant of this member load", kN);
            actions.Z.Add(Q_z);
            actions.M.Add(calc.Step("M_Q_z", Moment(Q_z, run, a.x, b.x), null, "Its moment about the origin", kNm));
        }

        Value Moment(Value resultant, Value span, Value from, Value to) =>
            isUniform ? resultant * (from + to) / 2 : span * (load.q * (2 * from + to) + load.q_end * (from + 2 * to)) / 6;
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

    /// <summary>The terms of the sums of forces, and of moments about the origin.</summary>
    private sealed class Actions
    {
        private readonly List<Value> _clockwise = [];

        public List<Value> X { get; } = [];

        public List<Value> Z { get; } = [];

        public List<Value> M { get; } = [];

        public void AddAt(FrameNode.Symbols node, Value? horizontal, Value? vertical, Value? moment)
        {
            if (vertical is { } F_z)
            {
                Z.Add(F_z);
                M.Add(F_z * node.x);
            }

            if (horizontal is { } F_x)
            {
                X.Add(F_x);
                _clockwise.Add(F_x * node.z);
            }

            if (moment is { } couple)
            {
                M.Add(couple);
            }
        }

        public (Value X, Value Z, Value M) Total(Calc calc, string of) => (
            calc.Step("F_x_" + of, SumOf(X, kN), null, $"Sum of the horizontal {of}", kN),
            calc.Step("F_z_" + of, SumOf(Z, kN), null, $"Sum of the vertical {of}", kN),
            calc.Step("M_" + of, _clockwise.Count == 0 ? SumOf(M, kNm) : SumOf(M, kNm) - Sum(_clockwise), null, $"Moment of the {of} about the origin", kNm));

        private static Value SumOf(List<Value> terms, Unit unit) => terms.Count == 0 ? 0 * unit : Sum(terms);
    }
}
