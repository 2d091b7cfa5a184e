using static CodeRules.BoxGirders.BoxUnits;

namespace CodeRules.BoxGirders;

/// <summary>What the span's ends add to an endless girder: two bimoments c_1 and c_2 that decay from them.</summary>
internal sealed class TorsionSolution
{
    private Value L { get; }

    public TorsionSolution(Calc calc, TorsionConstants k, SingleSpan span, Value m_T, IReadOnlyList<(Value T, Value x)> torques)
    {
        (Constants, L, this.m_T, Torques) = (k, span.L, m_T, torques);
        T_0_left = calc.Step("T_0_left", Total(m_T * L / 2, (T, x) => T * (1 - x / L)), null, "Torque at the left end without warping");
        (c_1, c_2, B_left, dT) = k.zeta is { } zeta ? Ends(calc, span, k.mu, zeta) : (0 * kNm2, 0 * kNm2, 0 * kNm2, 0 * kNm);
    }

    public TorsionConstants Constants { get; }
    public IReadOnlyList<(Value T, Value x)> Torques { get; }
    public Value m_T { get; }
    public Value T_0_left { get; }
    public Value c_1 { get; }
    public Value c_2 { get; }
    public Value B_left { get; }
    public Value dT { get; }

    /// <summary>A term of the uniform torque, and one of each concentrated torque.</summary>
    public Value Total(Value uniform, Func<Value, Value, Value> concentrated) =>
        Sum(Torques.Select(torque => concentrated(torque.T, torque.x)).Prepend(uniform));

    private (Value c_1, Value c_2, Value B_left, Value dT) Ends(Calc calc, SingleSpan span, Value mu, Value zeta)
    {
        var e_L = calc.Step("e_L", Exp(-L / zeta), null, "Decay over the span");
        var P_left = calc.Step("P_left", Sum(Torques.Select(torque => torque.T / 2 * Exp(-torque.x / zeta))), null, "The torques' reach to the left end", kNm);
        var P_right = calc.Step("P_right", Sum(Torques.Select(torque => torque.T / 2 * Exp(-(L - torque.x) / zeta))), null, "To the right end", kNm);
        var B_p_left = calc.Step("B_p_left", mu * zeta * (m_T * zeta + P_left), null, "Particular bimoment at the left end");
        var B_p_right = calc.Step("B_p_right", mu * zeta * (m_T * zeta + P_right), null, "At the right end");
        var r = span.LeftRestrained || span.RightRestrained ? calc.Step("r", mu * zeta * (1 - e_L) / L, null, "Effect of an end's bimoment on the torque") : 0;
        var slope = (B_p_right - B_p_left) / L;

        var (a_11, a_12, b_1) = span.LeftRestrained
            ? Equation("1", "T_w = mu T at the left end", r - 1, e_L - r, mu * zeta * (T_0_left + slope - P_left))
            : Equation("1", "B = 0 at the left end", 1, e_L, -B_p_left);
        var (a_21, a_22, b_2) = span.RightRestrained
            ? Equation("2", "T_w = mu T at the right end", r - e_L, 1 - r, mu * zeta * (T_0_left - Total(m_T * L, (T, _) => T) + slope + P_right))
            : Equation("2", "B = 0 at the right end", e_L, 1, -B_p_right);
        var first = calc.Step("c_1", (b_1 * a_22 - a_12 * b_2) / (a_11 * a_22 - a_12 * a_21), null, "Bimoment that decays from the left end");
        var second = calc.Step("c_2", (a_11 * b_2 - a_21 * b_1) / (a_11 * a_22 - a_12 * a_21), null, "Bimoment that decays from the right end");
        var left = calc.Step("B_left", span.LeftRestrained ? B_p_left + first + second * e_L : 0 * kNm2, null, "Bimoment at the left end");
        var right = calc.Step("B_right", span.RightRestrained ? B_p_right + first * e_L + second : 0 * kNm2, null, "Bimoment at the right end");
        return (first, second, left, calc.Step("dT", (right - left) / L, null, "Torque from the ends' bimoments"));

        (Value, Value, Value) Equation(string row, string condition, Value ofFirst, Value ofSecond, Value side) => (
            calc.Step($"a_{row}1", ofFirst, null, $"Factor of c_1 in {condition}"),
            calc.Step($"a_{row}2", ofSecond, null, "Factor of c_2"),
            calc.Step($"b_{row}", side, null, "Right-hand side"));
    }
}
