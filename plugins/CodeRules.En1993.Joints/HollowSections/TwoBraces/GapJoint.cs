using CodeRules.En1993.Members;
using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>A K or N joint with a gap (Table 7.12).</summary>
internal sealed class GapJoint
{
    private const string Table = "Table 7.12";

    private readonly Calc _calc;
    private readonly Joint _joint;
    private readonly KNode _node;

    public GapJoint(Joint joint, KNode node)
    {
        (_calc, _joint, _node) = (joint.Calc, joint, node);
        var (one, two, g, beta) = (node.First, node.Second, node.g, node.beta);
        _calc.Clause("7.5.2.1", "The gap", Confirmed);
        _calc.Limit("gap", g >= one.t + two.t, "7.1.2(5)", "Room for the welds in the gap");
        _calc.Limit("gap", g / joint.b_0 >= 0.5 * (1 - beta), "Table 7.8", "Least gap for the width ratio");
        IsNarrow = _calc.Holds(g / joint.b_0 <= 1.5 * (1 - beta), "Table 7.8, note 1", "The braces are close enough to act together");
        var alpha_g = one.IsCircular
            ? _calc.Step("alpha_g", 0, Table, "Share of the face that carries shear", evidence: Recalled)
            : _calc.Step("alpha_g", 1 / Sqrt(1 + 4 * Square(g) / (3 * Square(joint.t_0))), Table, "Share of the face that carries shear");
        A_v = _calc.Step("A_v", Min(joint.A_0, (2 * joint.h_0 + alpha_g * joint.b_0) * joint.t_0), Table, "Shear area of the chord");
    }

    /// <summary>If not, the joint is two Y joints.</summary>
    public bool IsNarrow { get; }

    public Value A_v { get; }

    public (Value N_1_Rd, Value N_2_Rd) Verify(FailureModes table)
    {
        var (first, second) = IsNarrow ? Together() : (Apart(_node.First), Apart(_node.Second));
        var (N_1_Rd, N_2_Rd) = (Least(_node.First, first), Least(_node.Second, second));
        var (N_0_gap_Ed, N_0_gap_Rd) = ChordInGap();
        var V_0_Rd = _calc.Step("V_0_Rd", _joint.F * _joint.f_y0 * A_v / Sqrt(3), Table, "Shear resistance of the joint in the gap");

        _calc.Clause("7.2.1", "Verification", Confirmed);
        table.Verify(first, _node.First.Demand, KNode.Forces, Table);
        table.Verify(second, _node.Second.Demand, KNode.Forces, Table);
        table.Verify(new Mode("gap-axial", "Chord force in the gap", N_0_gap_Rd), _node.IfLoaded(N_0_gap_Ed), KNode.Forces, Table);
        var shear = new Mode("gap-shear", "Shear in the gap", V_0_Rd);
        var (V_0_Ed, needs) = _node.Inputs.V_0_Ed is { } given ? (_node.IfLoaded(Abs(given)), KNode.Forces) : (default(Value?), "V_0_Ed");
        table.Verify(shear, V_0_Ed, needs, Table);
        return (N_1_Rd, N_2_Rd);
    }

    private (Mode[] First, Mode[] Second) Together()
    {
        _calc.Clause("7.5.2.1", "Resistance of a gap joint", Confirmed);
        var (k_n, canPunch) = (_joint.ChordStressFactor(_node.beta), _joint.CanPunch(_node.beta));
        return (Modes(_node.First, k_n, canPunch), Modes(_node.Second, k_n, canPunch));
    }

    private Mode[] Modes(Brace brace, Value k_n, bool canPunch)
    {
        var (joint, t_0) = (_joint, _joint.t_0);
        var face = _calc.Step(
            brace.Name("N_face_#_Rd"), joint.F_c * 8.9 * k_n * joint.f_y0 * Square(t_0) * Sqrt(joint.gamma) * _node.beta / brace.sin, Table,
            brace.Name("Chord face failure, brace #"));
        var shear = ChordShear(brace);
        var b_eff = _calc.Step(brace.Name("b_eff_#"), joint.EffectiveWidth(brace, t_0), Table, brace.Name("Effective width of brace #"));
        var yield = _calc.Step(brace.Name("N_brace_#_Rd"), joint.BraceFailure(brace, 2 * brace.h + brace.b + b_eff), Table, brace.Name("Failure of brace #"));
        var b_ep = _calc.Step(brace.Name("b_ep_#"), joint.PunchingWidth(brace, t_0), Table, brace.Name("Effective width for punching, brace #"));
        var punch = _calc.Step(brace.Name("N_punch_#_Rd"), joint.Punching(brace, t_0, brace.b + b_ep), Table, brace.Name("Punching shear, brace #"));
        return
        [
            new(brace.Name("chord-face-#"), brace.Name("Chord face, brace #"), face),
            shear,
            new(brace.Name("brace-#"), brace.Name("Failure of brace #"), yield),
            new(brace.Name("punching-#"), brace.Name("Punching shear, brace #"), punch, canPunch, "β ≤ 1 − 1/γ"),
        ];
    }

    private Mode[] Apart(Brace brace)
    {
        var title = brace.Name("Brace # as a Y joint");
        var least = AxialModes.Within(_joint, brace, isCross: false, brace.Name("Y#"), title);
        var N_y_Rd = _calc.Step(brace.Name("N_y_#_Rd"), least, "Table 7.8, note 1", "Resistance as a Y joint", evidence: Recalled);
        return [new(brace.Name("y-joint-#"), title, N_y_Rd, When: "wide gap"), ChordShear(brace)];
    }

    private Mode ChordShear(Brace brace)
    {
        var title = brace.Name("Chord shear, brace #");
        var resistance = _calc.Step(
            brace.Name("N_shear_#_Rd"), _joint.ChordShear(brace, A_v), Table, title, evidence: IsNarrow ? Confirmed : Confirmed | ProjectRule);
        return new(brace.Name("chord-shear-#"), title, resistance);
    }

    private Value Least(Brace brace, Mode[] modes) =>
        _calc.Step(brace.Name("N_#_Rd"), Mode.Least(modes), Table, brace.Name("Resistance for brace #: the least that applies"), evidence: Confirmed);

    private (Value N_0_gap_Ed, Value N_0_gap_Rd) ChordInGap()
    {
        var (node, f_y0) = (_node, _joint.f_y0);
        _calc.Clause("7.5.2.1", "The chord in the gap", Confirmed);
        var shear = Max(node.V_1, node.V_2);
        var V_Ed = _calc.Step("V_Ed", node.Inputs.V_0_Ed is { } V_0_Ed ? Max(shear, Abs(V_0_Ed)) : shear, Table, "Shear force in the gap");
        var V_pl_Rd = _calc.Step(
            "V_pl_Rd", f_y0 * A_v / (Sqrt(3) * _calc.Parameter(SteelParameters.gamma_M0)), Table, "Plastic shear resistance",
            evidence: Confirmed | ProjectRule);
        var force = Max(Abs(node.N_0a_Ed + node.N_1_Ed * node.First.cos), Abs(node.N_0b_Ed + node.N_2_Ed * node.Second.cos));
        var resistance = _joint.F * f_y0 * (_joint.A_0 - A_v + A_v * Sqrt(Max(0, 1 - Square(V_Ed / V_pl_Rd))));
        return (
            _calc.Step("N_0_gap_Ed", force, null, "Chord force in the gap", evidence: Derived),
            _calc.Step("N_0_gap_Rd", resistance, Table, "Axial resistance in the gap"));
    }
}
