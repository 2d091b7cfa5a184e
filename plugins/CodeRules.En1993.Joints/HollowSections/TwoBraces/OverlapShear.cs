using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>Shear between overlapping braces and the chord face. 7.1.2(6) asks for it, and gives no formula.</summary>
internal static class OverlapShear
{
    private const string Title = "Shear between the braces and the chord";

    /// <summary>In a K or N joint. <paramref name="b_eff_1"/> is passed if it has been logged.</summary>
    public static void VerifyOfTwo(Joint joint, KNode node, Value lambda_ov, FailureModes table, Value? b_eff_1 = null)
    {
        var calc = joint.Calc;
        calc.Clause("7.1.2", Title, Confirmed);
        var isWelded = calc.Holds(node.Inputs.hidden_seam_welded);
        var limit = calc.Step("lambda_ov_lim", isWelded ? 0.8 : 0.6, "7.1.2(6)", "Overlap above which it is verified");
        var isNeeded = lambda_ov > limit;
        if (!node.First.IsCircular)
        {
            isNeeded = isNeeded | node.First.h < node.First.b | node.Second.h < node.Second.b;
        }

        var N_s_Rd = calc.Holds(isNeeded, "7.1.2(6)", "This shear must be verified")
            ? Resistance(joint, node, lambda_ov, isWelded, b_eff_1)
            : Value.NotApplicable;
        Verify(node, table, N_s_Rd, "λ large or h < b");
    }

    /// <summary>In a KT joint with any overlap. The outer braces alone resist it, with welded hidden toes.</summary>
    public static void VerifyOfThree(Joint joint, KNode node, FailureModes table)
    {
        var calc = joint.Calc;
        calc.Clause("7.1.2", Title, ProjectRule);
        var lambda_ov = calc.Step(
            "lambda_ov", Max(0, -node.g * node.First.sin / node.First.h), "Figure 1.3", "Overlap of the outer braces");
        Verify(node, table, Resistance(joint, node, lambda_ov, isWelded: true, b_eff_1: null), "any overlap");
    }

    private static void Verify(KNode node, FailureModes table, Value? N_s_Rd, string when)
    {
        var mode = new Mode("overlap-shear", "Shear at the face", N_s_Rd, N_s_Rd is not null, when);
        table.Verify(mode, node.IfLoaded(Abs(node.H)), node.Forces, "7.1.2(6)");
    }

    private static Value Resistance(Joint joint, KNode node, Value lambda_ov, bool isWelded, Value? b_eff_1)
    {
        var calc = joint.Calc;
        var one = node.First;
        var two = node.Second;
        var guide = joint.Chord.IsCircular ? "DG1" : "DG3";
        calc.Clause("7.1.2", "Resistance to that shear", Recalled);
        calc.Note(
            "The standard gives no formula for the shear between the braces and the chord. "
            + "This one is recalled from CIDECT's design guides.");
        var F_c = joint.Chord.IsCircular ? joint.F * Joint.CircularFactor(calc, guide) : joint.F_c;
        var b_e2 = Width(joint, two, guide);
        var u_2 = ShearFlow(calc, two, guide);
        if (!calc.Holds(lambda_ov < 1, null, "The overlap is partial"))
        {
            return calc.Step("N_s_Rd", F_c * u_2 * (2 * two.h + two.b + b_e2), guide, "Shear resistance");
        }

        var b_e1 = b_eff_1 ?? Width(joint, one, guide);
        var u_1 = ShearFlow(calc, one, guide);
        var c_s = calc.Step("c_s", isWelded ? 2 : 1, guide, "Cross walls of brace 2 that are welded to the chord");
        var walls = u_1 * ((1 - lambda_ov) * 2 * one.h + b_e1) + u_2 * (2 * two.h + c_s * b_e2);
        return calc.Step("N_s_Rd", F_c * walls, guide, "Shear resistance");
    }

    private static Value Width(Joint joint, Brace brace, string guide) => joint.Calc.Step(
        brace.Name("b_e#"), joint.EffectiveWidth(brace, joint.t_0), guide,
        brace.Name("Effective width of brace # on the chord"));

    private static Value ShearFlow(Calc calc, Brace brace, string guide) => calc.Step(
        brace.Name("u_#"), (brace.f_u ?? brace.f_y) / Sqrt(3) * brace.t / brace.sin, guide,
        brace.Name("Shear strength of the wall of brace #"), kN_per_mm);
}
