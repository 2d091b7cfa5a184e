using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Plates.ShearBucklingInput.Symbols;

namespace CodeRules.En1993.Plates;

/// <summary>The slenderness of a web in shear, with or without stiffeners.</summary>
internal static class ShearSlenderness
{
    public static Value Of(Calc calc, Symbols x, Value eta)
    {
        var stiffeners = Stiffeners(calc, x);

        calc.Clause("A.3", "Buckling coefficient", Confirmed);
        var k_tau = (x.a, stiffeners) switch
        {
            ({ } length, var (n_sl, I_sl, _)) => Stiffened(calc, x, length, n_sl, I_sl),
            ({ } length, null) => calc.Step("k_tau", Plain(calc, x.h_w, length), "(A.5)", "Buckling coefficient"),
            _ => calc.Step("k_tau", 5.34, "(A.5)", "Buckling coefficient of a long panel"),
        };

        calc.Clause("5.3", "Slenderness", Confirmed);
        var eps_w = calc.Epsilon(x.f_yw, "eps_w");
        var limit = calc.Step(
            "slenderness_limit", x.a is null ? 72 * eps_w / eta : 31 * eps_w * Sqrt(k_tau) / eta, "5.1(2)", "Greatest h_w/t_w that does not buckle");
        var stocky = x.h_w / x.t_w <= limit;
        Value lambda_w;
        if (x.a is not { } a)
        {
            lambda_w = calc.Step("lambda_w", x.h_w / (86.4 * x.t_w * eps_w), "(5.5)", "Slenderness");
        }
        else if (stiffeners is var (_, _, h_wi))
        {
            var whole = calc.Step("lambda_w_0", Slenderness(x.h_w, k_tau), "(5.6)", "Slenderness of the whole panel");
            var k_tau_i = calc.Step("k_tau_i", Plain(calc, h_wi, a), "(A.5)", "Buckling coefficient of the deepest sub-panel");
            var lambda_w_i = calc.Step("lambda_w_i", Slenderness(h_wi, k_tau_i), "(5.7)", "Slenderness of that sub-panel", evidence: Recalled);
            lambda_w = calc.Step("lambda_w", Max(whole, lambda_w_i), "5.3(5)", "Slenderness", evidence: Recalled);
            stocky &= lambda_w_i <= whole;
        }
        else
        {
            lambda_w = calc.Step("lambda_w", Slenderness(x.h_w, k_tau), "(5.6)", "Slenderness");
        }

        if (calc.Holds(stocky, "5.1(2)", "The web is too stocky to buckle"))
        {
            calc.Note("This web need not be checked for shear buckling: EN 1993-1-1, 6.2.6 governs. The steps follow all the same.");
        }

        return lambda_w;

        Value Slenderness(Value depth, Value k) => depth / (37.4 * x.t_w * eps_w * Sqrt(k));
    }

    private static (Value n_sl, Value I_sl, Value h_wi)? Stiffeners(Calc calc, Symbols x)
    {
        if (x.Stiffener.b_1 is not { } b_1)
        {
            return x is { n_sl: { } n_sl, I_sl: { } I_sl, h_wi: { } h_wi } ? (n_sl, I_sl, h_wi) : null;
        }

        var I_sl_1 = LongitudinalStiffener.SecondMomentOf(calc, x.Stiffener, b_1, x.h_w, x.t_w, x.f_yw);
        calc.Clause("5.3", "The longitudinal stiffener", Derived);
        return (
            calc.Step("n_sl", 1, null, "Number of longitudinal stiffeners"),
            calc.Step("I_sl", I_sl_1, null, "Sum of their second moments of area"),
            calc.Step("h_wi", Max(b_1, x.Stiffener.t_sl is { } t_sl ? x.h_w - b_1 - t_sl : x.h_w - b_1), null, "Depth of the deepest sub-panel"));
    }

    private static Value Plain(Calc calc, Value depth, Value a) => calc.Holds(a >= depth) ? 5.34 + 4 * Square(depth / a) : 4 + 5.34 * Square(depth / a);

    private static Value Stiffened(Calc calc, Symbols x, Value a, Value n_sl, Value I_sl)
    {
        var j = calc.Step("j", I_sl / (Cube(x.t_w) * x.h_w), "(A.5)", "Relative stiffness of the stiffeners");
        if (calc.Holds(n_sl <= 2 & a / x.h_w < 3, "A.3(2)"))
        {
            return calc.Step("k_tau", 4.1 + (6.3 + 0.18 * j) / Square(a / x.h_w) + 2.2 * Cbrt(j), "(A.6)", "Buckling coefficient", evidence: Recalled);
        }

        var k_tau_sl = calc.Step("k_tau_sl", Max(9 * Square(x.h_w / a) * Pow(j, 0.75), 2.1 * Cbrt(j)), "(A.5)", "The stiffeners' share");
        return calc.Step("k_tau", Plain(calc, x.h_w, a) + k_tau_sl, "(A.5)", "Buckling coefficient");
    }
}
