using static CodeRules.Evidence;

namespace CodeRules.Annexes;

/// <summary>DE: patch loading on a web with a longitudinal stiffener, after the model of L. Davaine (2005).</summary>
internal static class StiffenedWeb
{
    private const string Reference = "NA to 6.4(2)";
    private const string Document = "DIN EN 1993-1-5/NA";

    public static Annex AddTo(Annex annex) => annex
        .Replace("en1993-1-5/critical-force", CriticalForce, Document)
        .Replace("en1993-1-5/web-term", WebTerm, Document)
        .Replace("en1993-1-5/reduction-factor", ReductionFactor, Document)
        .Replace("en1993-1-5/shear-term", ShearTerm, Document);

    private static Value? CriticalForce(Calc calc)
    {
        if (!Applies(calc))
        {
            return null;
        }

        calc.Clause(Reference, "Critical force of the stiffened web", Recalled);
        calc.Warn("The annex's formulas are not yet checked against the published text.");
        var (E, t_w, a, b_1) = (calc.Get("E"), calc.Get("t_w"), calc.Get("a"), calc.Get("b_1"));
        var nu = calc.Step("nu", 0.3, null, "Poisson's ratio", evidence: Confirmed);
        var F_cr_1 = calc.Step("F_cr_1", Euler(calc.Get("k_F"), calc.Get("h_w")), Reference, "Critical force of the whole web");
        var u = calc.Step("u", (calc.Get("s_s_eff") + 2 * calc.Get("t_f")) / a, Reference, "Loaded share of the panel's length");
        var k_F_2 = calc.Step("k_F_2", (0.8 * u + 0.6) * Pow(a / b_1, 0.6 * u + 0.5), Reference, "Buckling coefficient of the loaded sub-panel");
        var F_cr_2 = calc.Step("F_cr_2", Euler(k_F_2, b_1), Reference, "Critical force of the loaded sub-panel");
        return calc.Step("F_cr", F_cr_1 * F_cr_2 / (F_cr_1 + F_cr_2), Reference, "Critical force");

        Value Euler(Value k, Value depth) => k * (Square(Pi) * E / (12 * (1 - Square(nu)))) * (Cube(t_w) / depth);
    }

    private static Value? WebTerm(Calc calc) =>
        Applies(calc)
            ? calc.Step("m_2", 0, Reference, "The annex's model has no web term", evidence: Recalled)
            : Value.NotApplicable;

    private static Value? ReductionFactor(Calc calc)
    {
        if (!Applies(calc))
        {
            return null;
        }

        calc.Clause(Reference, "Reduction factor of the stiffened web", Recalled);
        var lambda_F = calc.Get("lambda_F");
        var phi_F = calc.Step("phi_F", 0.5 * (1 + 0.21 * (lambda_F - 0.8) + lambda_F), Reference, "Auxiliary value");
        return calc.Step("chi_F", calc.Holds(lambda_F <= 0.8) ? 1 : Min(1, 1 / (phi_F + Sqrt(Square(phi_F) - lambda_F))), Reference, "Reduction factor");
    }

    /// <summary>
    /// Later issues of the annex add shear to the interaction, for any web. Edition 2024 has it already.
    /// </summary>
    private static Value? ShearTerm(Calc calc)
    {
        if (!calc.Holds(calc.Is("edition", "2006")))
        {
            return Value.NotApplicable;
        }

        var beyond = Max(0, Abs(calc.Get("V_Ed")) - calc.Get("F_Ed") / 2);
        return calc.Step(
            "eta_V", beyond / calc.Get("V_bw_Rd"), "NA to 7.2", "Utilisation by shear beyond that of the force itself",
            evidence: Recalled);
    }

    private static bool Applies(Calc calc) => calc.Find("b_1") is not null && calc.Holds(
        calc.Is("edition", "2006") & calc.Is("stiffener_counted", "true"), Reference,
        "The annex's model of a stiffened web applies");
}
