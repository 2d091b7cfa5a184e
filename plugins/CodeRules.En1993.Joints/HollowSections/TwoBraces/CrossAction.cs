using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>
/// The K formulas presume that the braces balance each other. What they bring in beyond that passes through the chord,
/// as in an X joint.
/// </summary>
/// <param name="IsUnbalanced">Whether the sizes of their forces across the chord differ by over 20%.</param>
/// <param name="HasOneSign">Whether both pull or both push.</param>
internal readonly record struct CrossAction(bool IsUnbalanced, bool HasOneSign)
{
    public const string Guide = "DG3 4.1";

    public static Mode Unbalanced => new("unbalanced", "K and X action", null, When: "excess > 20%");

    public bool Acts => IsUnbalanced || HasOneSign;

    public static CrossAction Of(Calc calc, KNode node)
    {
        if (node.First.N_Ed is null)
        {
            return default;
        }

        var differ = Abs(node.V_1 - node.V_2) > 0.2 * Max(node.V_1, node.V_2);
        return new(
            calc.Holds(differ, Guide, "The braces do not balance each other"),
            calc.Holds(node.First.N * node.Second.N > 0, null, "Both braces pull, or both push"));
    }

    public static void Explain(Calc calc)
    {
        calc.Clause("", "Unbalanced braces", Confirmed | ProjectRule);
        calc.Note(
            "The standard is silent on braces that do not balance. "
            + "Their excess is carried as in an X joint, after CIDECT Design Guide 3.");
    }

    /// <summary>N_1_Rd of a bare X joint with this brace. It starts a clause of its own.</summary>
    public static Value Resistance(Joint joint, Brace brace) =>
        Resistance(joint, brace, brace.Name("X#"), brace.Name("N_x_#_Rd"));

    /// <returns>The greater of the ratios that were verified, if any was.</returns>
    public Value? Verify(Joint joint, KNode node, FailureModes table, Ratios ratios, Value N_1_Rd, Value N_2_Rd)
    {
        if (!IsUnbalanced)
        {
            if (!HasOneSign)
            {
                return Value.NotApplicable;
            }

            var N_x_1_Rd = Resistance(joint, node.First);
            return VerifySameSign(joint, table, ratios, node, N_x_1_Rd, Resistance(joint, node.Second));
        }

        var calc = joint.Calc;
        Explain(calc);
        var isFirst = calc.Holds(node.V_1 > node.V_2, null, "Brace 1 brings the excess");
        var brace = isFirst ? node.First : node.Second;
        var N_k_Ed = calc.Step(
            "N_k_Ed", Min(node.V_1, node.V_2) / brace.sin, Guide, brace.Name("Balanced part of the force in brace #"));
        var N_x_Ed = calc.Step(
            "N_x_Ed", Abs(node.V_1 - node.V_2) / brace.sin, Guide, brace.Name("Excess of the force in brace #"));
        var N_x_Rd = Resistance(joint, brace, "X", "N_x_Rd");
        var sum = ratios.Of(N_k_Ed, isFirst ? N_1_Rd : N_2_Rd) + ratios.Of(N_x_Ed, N_x_Rd);
        table.VerifyRatio(Unbalanced, sum, ratios, Guide, Confirmed | ProjectRule);
        if (!HasOneSign)
        {
            return sum;
        }

        var own = LogResistance(joint, brace.Name("N_x_#_Rd"), N_x_Rd);
        var other = Resistance(joint, isFirst ? node.Second : node.First);
        return Max(sum, VerifySameSign(joint, table, ratios, node, isFirst ? own : other, isFirst ? other : own));
    }

    private static Value Resistance(Joint joint, Brace brace, string qualifier, string name)
    {
        var title = brace.Name("Brace # as an X joint");
        var least = joint.Chord.IsCircular
            ? CircularModes.CrossWithin(joint, brace, qualifier, title)
            : AxialModes.Within(joint, brace, isCross: true, qualifier, title);
        return LogResistance(joint, name, least);
    }

    private static Value LogResistance(Joint joint, string name, Value least) =>
        joint.Calc.Step(name, least, joint.Chord.IsCircular ? "Table 7.2" : "Table 7.11", "Resistance as an X joint");

    private static Value VerifySameSign(
        Joint joint, FailureModes table, Ratios ratios, KNode node, Value N_x_1_Rd, Value N_x_2_Rd)
    {
        var calc = joint.Calc;
        var one = node.First;
        var two = node.Second;
        var reference = joint.Chord.IsCircular ? "Table 7.6" : "Table 7.15";
        calc.Clause(joint.Chord.IsCircular ? "7.4.2" : "7.5.2.1", "Braces of one sign", Confirmed | ProjectRule);
        var together = ratios.Of(node.V_1 + node.V_2, Max(N_x_1_Rd * one.sin, N_x_2_Rd * two.sin));
        var greatest = Max(together, ratios.Of(Abs(one.N), N_x_1_Rd), ratios.Of(Abs(two.N), N_x_2_Rd));
        var u_X = ratios.Step(calc, "u_X", greatest, reference, "Ratio as an X joint: both braces, and each alone");
        table.VerifyRatio(
            new("same-sign", "X action of both braces", null, When: "one sign"), u_X, ratios, reference, None);
        return u_X;
    }
}
