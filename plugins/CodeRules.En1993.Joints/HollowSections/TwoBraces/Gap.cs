using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>The gap between two braces, and the resistances of a gap joint on an RHS chord (Table 7.12).</summary>
internal static class Gap
{
    public const string Table = "Table 7.12";

    public static void Limit(Joint joint, Value g, Brace one, Brace other, Value beta)
    {
        var calc = joint.Calc;
        calc.Clause("7.1.2", "The gap", Confirmed);
        calc.Limit("gap", g >= one.t + other.t, "7.1.2(5)", "Room for the welds in the gap");
        if (!joint.Chord.IsCircular)
        {
            calc.Limit("gap", g / joint.b_0 >= 0.5 * (1 - beta), "Table 7.8", "Least gap for the width ratio");
        }
    }

    /// <summary>If not, each brace is also verified as a Y joint.</summary>
    public static bool IsNarrow(Joint joint, Value g, Value beta) => joint.Calc.Holds(
        g / joint.b_0 <= 1.5 * (1 - beta), "Table 7.8, note 1", "The braces are close enough to act together");

    /// <summary>The force across an RHS chord at which its face fails.</summary>
    public static Value FaceBetweenBraces(Joint joint, Value beta) =>
        joint.F_c * 8.9 * joint.ChordStressFactor(beta) * joint.f_y0 * Square(joint.t_0) * Sqrt(joint.gamma) * beta;

    /// <summary>The force in a brace that puts this across the chord.</summary>
    public static Mode Face(Joint joint, Brace brace, Value V_face_Rd, string table)
    {
        var N_face_Rd = joint.Calc.Step(
            brace.Name("N_face_#_Rd"), V_face_Rd / brace.sin, table, brace.Name("Chord face failure, brace #"));
        return new(brace.Name("chord-face-#"), brace.Name("Chord face, brace #"), N_face_Rd);
    }

    public static Value BraceFailure(Joint joint, Brace brace)
    {
        var width = joint.EffectiveWidth(brace, joint.t_0);
        var b_eff = joint.Calc.Step(brace.Name("b_eff_#"), width, Table, brace.Name("Effective width of brace #"));
        var yield = joint.BraceFailure(brace, 2 * brace.h + brace.b + b_eff);
        return joint.Calc.Step(brace.Name("N_brace_#_Rd"), yield, Table, brace.Name("Failure of brace #"));
    }

    public static Mode Punching(Joint joint, Brace brace, bool canPunch)
    {
        var calc = joint.Calc;
        var title = brace.Name("Punching shear, brace #");
        var width = joint.PunchingWidth(brace, joint.t_0);
        var b_ep = calc.Step(brace.Name("b_ep_#"), width, Table, brace.Name("Effective width for punching, brace #"));
        var load = joint.Punching(brace, joint.t_0, brace.b + b_ep);
        var N_punch_Rd = calc.Step(brace.Name("N_punch_#_Rd"), load, Table, title);
        return new(brace.Name("punching-#"), title, N_punch_Rd, canPunch, "β ≤ 1 − 1/γ");
    }

    /// <summary>It starts a clause of its own.</summary>
    public static Mode AsYJoint(Joint joint, Brace brace)
    {
        var title = brace.Name("Brace # as a Y joint");
        var least = AxialModes.Within(joint, brace, isCross: false, brace.Name("Y#"), title);
        var N_y_Rd = joint.Calc.Step(
            brace.Name("N_y_#_Rd"), least, "Table 7.8, note 1", "Resistance as a Y joint", evidence: Confirmed);
        joint.Calc.Note("With a wide gap, the braces are verified together and as Y joints (CIDECT Design Guide 3).");
        return new(brace.Name("y-joint-#"), title, N_y_Rd, When: "wide gap");
    }
}
