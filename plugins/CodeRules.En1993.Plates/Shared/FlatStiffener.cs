namespace CodeRules.En1993.Plates;

/// <summary>For rules: a flat longitudinal stiffener.</summary>
/// <param name="b_1">Clear depth from the flange to the flat.</param>
/// <param name="b_sl">Outstand from the web's face.</param>
/// <param name="t_sl">Thickness.</param>
/// <param name="Sides">On one face of the web, or on both.</param>
public sealed record FlatStiffener(Value b_1, Value b_sl, Value t_sl, Choice<StiffenerSides> Sides)
{
    /// <summary>Logs and gives I_sl_1, the second moment of area of the flat with a strip of the web on each side.</summary>
    public Value SecondMoment(Calc calc, Value h_w, Value t_w, Value f_yw)
    {
        calc.Clause("9.1", "Section of the stiffener", Evidence.Derived);
        var eps_w = calc.Epsilon(f_yw, "eps_w");
        var b_2 = calc.Step("b_2", h_w - b_1 - t_sl, "9.1(2)", "Clear depth beyond the stiffener");
        var w = calc.Step(
            "w", Min(15 * eps_w * t_w, b_1) + t_sl + Min(15 * eps_w * t_w, b_2), "Figure 9.1", "Width of web that acts with it",
            evidence: Evidence.Source | Evidence.Confirmed);
        if (calc.Which(Sides) == StiffenerSides.Both)
        {
            return calc.Step(
                "I_sl_1", (t_sl * Cube(2 * b_sl + t_w) + (w - t_sl) * Cube(t_w)) / 12, "9.1(2)",
                "Second moment of area");
        }

        var A_p = calc.Step("A_p", w * t_w, "9.1(2)", "Area of the web strip");
        var A_s = calc.Step("A_s", b_sl * t_sl, "9.1(2)", "Area of the flat");
        return calc.Step(
            "I_sl_1", w * Cube(t_w) / 12 + t_sl * Cube(b_sl) / 12 + A_p * A_s / (A_p + A_s) * Square((t_w + b_sl) / 2),
            "9.1(2)", "Second moment of area");
    }
}
