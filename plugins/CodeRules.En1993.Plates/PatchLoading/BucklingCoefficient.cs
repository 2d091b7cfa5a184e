using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Plates.PatchLoadingInput.Symbols;

namespace CodeRules.En1993.Plates;

/// <summary>The buckling coefficient k_F of a web with or without a longitudinal stiffener.</summary>
internal static class BucklingCoefficient
{
    private const string Advice = "Leaving the stiffener out gives a valid, safe verdict.";

    public static Value Of(Calc calc, Symbols x, Value s_s_eff)
    {
        var k_F_sl = x is { Stiffener.b_1: { } b_1, a: { } a } ? OfStiffener(calc, x, b_1, a) : null;

        calc.Clause("6.4", "Critical force", Source);
        var k_F_0 = calc.Step("k_F_0", OfPlainWeb(calc, x, s_s_eff), "Figure 6.1", "Buckling coefficient of the plain web");
        k_F_sl ??= calc.Step("k_F_sl", 0, "(6.6)", "No longitudinal stiffener is counted");
        return calc.Step("k_F", k_F_0 + k_F_sl.Value, "(6.6)", "Buckling coefficient");
    }

    /// <summary>6.4(2): the range of (6.6) along the panel.</summary>
    public static Condition SuitsPanel(Value b_1, Value a) => (b_1 / a).Within(0.05, 0.3);

    /// <summary>6.4(2): the range of (6.6) over the depth.</summary>
    public static Condition SuitsDepth(Value b_1, Value h_w) => b_1 / h_w <= 0.3;

    private static Value OfPlainWeb(Calc calc, Symbols x, Value s_s_eff) => (calc.Which(x.load_type), x.a) switch
    {
        (LoadType.A, { } a) => 6 + 2 * Square(x.h_w / a),
        (LoadType.A, null) => 6,
        (LoadType.B, { } a) => 3.5 + 2 * Square(x.h_w / a),
        (LoadType.B, null) => 3.5,
        _ => Min(6, 2 + 6 * (s_s_eff + x.c.OrZero()) / x.h_w),
    };

    /// <returns>The stiffener's share, or null if it is outside the range of (6.6).</returns>
    private static Value? OfStiffener(Calc calc, Symbols x, Value b_1, Value a)
    {
        calc.Clause("6.4(2)", "Range of the longitudinal stiffener", Confirmed);
        var type = x.load_type.Is(LoadType.A);
        var along = SuitsPanel(b_1, a);
        var down = SuitsDepth(b_1, x.h_w);
        calc.Limit("stiffener-load-type", type, "6.4(2)", "Load type of a stiffened web", Advice);
        calc.Limit("stiffener-panel", along, "6.4(2)", "Position of the stiffener against the panel's length", Advice);
        calc.Limit("stiffener-depth", down, "6.4(2)", "Position of the stiffener against the web's depth", Advice);
        if (!calc.Holds(calc.Step("stiffener_counted", type & along & down, "6.4(2)", "The stiffener is counted")))
        {
            return null;
        }

        var I_sl_1 = LongitudinalStiffener.SecondMomentOf(calc, x.Stiffener, b_1, x.h_w, x.t_w, x.f_yw);

        calc.Clause("6.4(2)", "Share of the stiffener", Source);
        var gamma_s_0 = calc.Step("gamma_s_0", 10.9 * I_sl_1 / (x.h_w * Cube(x.t_w)), "(6.7)", "Relative stiffness");
        var gamma_s_max = calc.Step("gamma_s_max", 13 * Cube(a / x.h_w) + 210 * (0.3 - b_1 / a), "(6.7)", "Stiffness beyond which it helps no more");
        var gamma_s = calc.Step("gamma_s", Min(gamma_s_0, gamma_s_max), "(6.7)", "Relative stiffness that counts");
        return calc.Step("k_F_sl", (5.44 * b_1 / a - 0.21) * Sqrt(gamma_s), "(6.6)", "The stiffener's share of the buckling coefficient");
    }
}
