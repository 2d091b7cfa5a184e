using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>The resistance of a T or X joint to moments in an RHS brace (Table 7.14). Plates are not counted.</summary>
internal sealed class MomentModes(Joint joint, Brace brace, AxialModes axial, bool isCross)
{
    private const string Table = "Table 7.14", Narrow = "β ≤ 0.85", Wide = "β > 0.85";

    private readonly Calc _calc = joint.Calc;

    /// <param name="x">The inputs.</param>
    /// <param name="distortionPrevented">Null for an X joint, whose chord is not twisted.</param>
    public (Value M_ip_1_Rd, Value M_op_1_Rd) Resistances(BraceBending.Symbols x, Condition? distortionPrevented)
    {
        _calc.Clause("7.5.2.1", "Moment resistance", Confirmed);
        var isNarrow = _calc.Holds(axial.beta <= 0.85, Table, "The face fails before the side walls");
        var (face, wall, yield) = isNarrow ? (Face(), default, default) : (default((Value? InPlane, Value? OutOfPlane)), SideWall(), BraceFailure(x));
        var distortion = distortionPrevented is { } held && !_calc.Holds(held) ? Distortion() : default(Value?);
        var inPlane = Modes(face.InPlane, wall.InPlane, yield.InPlane);
        var outOfPlane = Modes(face.OutOfPlane, wall.OutOfPlane, yield.OutOfPlane);
        outOfPlane = isCross ? outOfPlane : [.. outOfPlane, new("distortion", "Chord distortion", distortion, distortion is not null, "unless prevented")];
        var M_ip_1_Rd = _calc.Step("M_ip_1_Rd", Mode.Least(inPlane), Table, "Moment resistance in the plane");
        var M_op_1_Rd = _calc.Step("M_op_1_Rd", Mode.Least(outOfPlane), Table, "Moment resistance out of the plane");
        new FailureModes(_calc).List(inPlane).Show("in-plane-modes", "Failure modes under a moment in the plane", kNm);
        new FailureModes(_calc).List(outOfPlane).Show("out-of-plane-modes", "Failure modes under a moment out of the plane", kNm);
        return (M_ip_1_Rd, M_op_1_Rd);

        Mode[] Modes(Value? face, Value? wall, Value? yield) =>
        [
            new("chord-face", "Chord face", face, isNarrow, Narrow),
            new("side-wall", "Chord side wall", wall, !isNarrow, Wide),
            new("brace", "Brace failure", yield, !isNarrow, Wide),
        ];
    }

    private (Value? InPlane, Value? OutOfPlane) Face()
    {
        var (beta, eta, plate) = (axial.beta, axial.eta, joint.F * axial.k_n * joint.f_y0 * Square(joint.t_0));
        var inPlane = plate * brace.h * (1 / (2 * eta) + 2 / Sqrt(1 - beta) + eta / (1 - beta));
        var outOfPlane = plate * (brace.h * (1 + beta) / (2 * (1 - beta)) + Sqrt(2 * joint.b_0 * brace.b * (1 + beta) / (1 - beta)));
        return (
            _calc.Step("M_ip_face_Rd", inPlane, Table, "Chord face failure, in the plane"),
            _calc.Step("M_op_face_Rd", outOfPlane, Table, "Chord face failure, out of the plane"));
    }

    private (Value? InPlane, Value? OutOfPlane) SideWall()
    {
        var (F, t_0) = (joint.F, joint.t_0);
        var f_yk = _calc.Step("f_yk", isCross ? 0.8 * joint.f_y0 : joint.f_y0, Table, "Crushing strength of the side wall");
        return (
            _calc.Step("M_ip_wall_Rd", F * 0.5 * f_yk * t_0 * Square(brace.h + 5 * t_0), Table, "Side wall crushing, in the plane"),
            _calc.Step("M_op_wall_Rd", F * f_yk * t_0 * (joint.b_0 - t_0) * (brace.h + 5 * t_0), Table, "Side wall crushing, out of the plane"));
    }

    private (Value? InPlane, Value? OutOfPlane) BraceFailure(BraceBending.Symbols x)
    {
        var (b_1, h_1, t_1) = (brace.b, brace.h, brace.t);
        var (W_pl_ip_1, W_pl_op_1) = joint.SectionOf(brace).PlasticModuli(x);
        var lost = _calc.Step("lost", 1 - joint.EffectiveWidth(brace, joint.t_0) / b_1, Table, "Share of the brace's width that is not effective");
        var inPlane = Max(0, joint.F * brace.f_y * (W_pl_ip_1 - lost * b_1 * (h_1 - t_1) * t_1));
        var outOfPlane = Max(0, joint.F * brace.f_y * (W_pl_op_1 - 0.5 * Square(lost) * Square(b_1) * t_1));
        return (
            _calc.Step("M_ip_brace_Rd", inPlane, Table, "Brace failure, in the plane"),
            _calc.Step("M_op_brace_Rd", outOfPlane, Table, "Brace failure, out of the plane"));
    }

    private Value Distortion()
    {
        var (b_0, h_0, t_0) = (joint.b_0, joint.h_0, joint.t_0);
        return _calc.Step(
            "M_op_dist_Rd", joint.F * 2 * joint.f_y0 * t_0 * (brace.h * t_0 + Sqrt(b_0 * h_0 * t_0 * (b_0 + h_0))), Table, "Distortion of the chord");
    }
}
