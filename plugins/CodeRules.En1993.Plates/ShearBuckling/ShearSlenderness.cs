using static CodeRules.Evidence;

namespace CodeRules.En1993.Plates;

/// <summary>A web panel, as clause 5 sees it. Without a, it has transverse stiffeners at the supports only.</summary>
internal sealed record ShearPanel(Value h_w, Value t_w, Value f_yw, Value? a)
{
    public ShearStiffeners? Stiffeners { get; init; }
}

/// <summary>
/// The longitudinal stiffeners of a panel: their number, their summed inertia, and the deepest sub-panel.
/// </summary>
internal sealed record ShearStiffeners(Value n_sl, Value I_sl, Value h_wi)
{
    public static ShearStiffeners OfOne(
        Calc calc, LongitudinalStiffener.Symbols stiffener, Value b_1, Value h_w, Value t_w, Value f_yw)
    {
        var I_sl_1 = LongitudinalStiffener.SecondMomentOf(calc, stiffener, b_1, h_w, t_w, f_yw);
        calc.Clause("5.3", "The longitudinal stiffener", Derived);
        return new(
            calc.Step("n_sl", 1, "A.3(1)", "Number of longitudinal stiffeners"),
            calc.Step("I_sl", I_sl_1, "A.3(1)", "Sum of their second moments of area"),
            calc.Step("h_wi", Max(b_1, (h_w - b_1).Minus(stiffener.t_sl)), "5.3(5)", "Depth of the deepest sub-panel"));
    }
}

/// <summary>The slenderness of a web in shear, with or without stiffeners.</summary>
internal sealed record ShearSlenderness(Value k_tau, Value eps_w, Value lambda_w)
{
    /// <summary>With longitudinal stiffeners: that no sub-panel is more slender than the whole.</summary>
    private Condition? WholeGoverns { get; init; }

    /// <summary>A.3.</summary>
    public static Value BucklingFactor(Calc calc, ShearPanel panel)
    {
        calc.Clause("A.3", "Buckling coefficient", Confirmed);
        if (panel.a is not { } a)
        {
            return calc.Step("k_tau", 5.34, "(A.5)", "Buckling coefficient of a long panel");
        }

        return panel.Stiffeners is { } stiffeners
            ? Stiffened(calc, panel, a, stiffeners)
            : calc.Step("k_tau", Plain(calc, panel.h_w, a), "(A.5)", "Buckling coefficient");
    }

    /// <summary>5.3(3) to (5).</summary>
    public static ShearSlenderness Of(Calc calc, ShearPanel panel)
    {
        var k_tau = BucklingFactor(calc, panel);

        calc.Clause("5.3", "Slenderness", Confirmed);
        var eps_w = calc.Epsilon(panel.f_yw, "eps_w");
        if (panel.a is not { } a)
        {
            return new(
                k_tau, eps_w, calc.Step("lambda_w", panel.h_w / (86.4 * panel.t_w * eps_w), "(5.5)", "Slenderness"));
        }

        if (panel.Stiffeners is not { h_wi: var h_wi })
        {
            return new(k_tau, eps_w, calc.Step("lambda_w", Slenderness(panel.h_w, k_tau), "(5.6)", "Slenderness"));
        }

        var whole = calc.Step("lambda_w_0", Slenderness(panel.h_w, k_tau), "(5.6)", "Slenderness of the whole panel");
        var k_tau_i = calc.Step(
            "k_tau_i", Plain(calc, h_wi, a), "(A.5)", "Buckling coefficient of the deepest sub-panel");
        var lambda_w_i = calc.Step(
            "lambda_w_i", Slenderness(h_wi, k_tau_i), "(5.7)", "Slenderness of that sub-panel", evidence: Confirmed);
        var lambda_w = calc.Step("lambda_w", Max(whole, lambda_w_i), "5.3(5)", "Slenderness", evidence: Confirmed);
        return new(k_tau, eps_w, lambda_w) { WholeGoverns = lambda_w_i <= whole };

        Value Slenderness(Value depth, Value k) => depth / (37.4 * panel.t_w * eps_w * Sqrt(k));
    }

    /// <summary>5.1(2).</summary>
    public static void NoteIfStocky(Calc calc, ShearPanel panel, ShearSlenderness web, Value eta)
    {
        var limit = calc.Step(
            "slenderness_limit", panel.a is null ? 72 * web.eps_w / eta : 31 * web.eps_w * Sqrt(web.k_tau) / eta,
            "5.1(2)", "Greatest h_w/t_w that does not buckle");
        var stocky = panel.h_w / panel.t_w <= limit;
        if (web.WholeGoverns is { } wholeGoverns)
        {
            stocky &= wholeGoverns;
        }

        if (calc.Holds(stocky, "5.1(2)", "The web is too stocky to buckle"))
        {
            calc.Note(
                "This web need not be checked for shear buckling: EN 1993-1-1, 6.2.6 governs. "
                + "The steps follow all the same.");
        }
    }

    private static Value Plain(Calc calc, Value depth, Value a) =>
        calc.Holds(a >= depth) ? 5.34 + 4 * Square(depth / a) : 4 + 5.34 * Square(depth / a);

    private static Value Stiffened(Calc calc, ShearPanel panel, Value a, ShearStiffeners stiffeners)
    {
        var h_w = panel.h_w;
        var j = calc.Step(
            "j", stiffeners.I_sl / (Cube(panel.t_w) * h_w), "(A.5)", "Relative stiffness of the stiffeners");
        if (calc.Holds(stiffeners.n_sl <= 2 & a / h_w < 3, "A.3(2)"))
        {
            return calc.Step(
                "k_tau", 4.1 + (6.3 + 0.18 * j) / Square(a / h_w) + 2.2 * Cbrt(j), "(A.6)", "Buckling coefficient",
                evidence: Confirmed);
        }

        var k_tau_sl = calc.Step(
            "k_tau_sl", Max(9 * Square(h_w / a) * Pow(j, 0.75), 2.1 * Cbrt(j)), "(A.5)", "The stiffeners' share");
        return calc.Step("k_tau", Plain(calc, h_w, a) + k_tau_sl, "(A.5)", "Buckling coefficient");
    }
}
