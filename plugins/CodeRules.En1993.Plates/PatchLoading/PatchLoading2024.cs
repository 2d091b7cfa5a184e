using static CodeRules.En1993.Plates.PlateParameters;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Plates.PatchLoadingInput.Symbols;

namespace CodeRules.En1993.Plates;

/// <summary>EN 1993-1-5:2024, clauses 8 and 9. What it keeps from 2006 has the numbers of 2006.</summary>
internal static class PatchLoading2024
{
    private const string Clause8 = "2024, clause 8";
    private const string Clause9 = "2024, clause 9";

    public static PatchResistance Run(Calc calc, in Symbols x)
    {
        calc.Edition("2024 (clause numbers of 2006)");
        calc.Warn("Second-generation formulas are not yet checked against the published text. Confirm gamma_M1.");

        var s_s_eff = PatchClauses.BearingLength(calc, x);
        var k_F = BucklingCoefficient.Of(calc, x, s_s_eff);
        var F_cr = PatchClauses.CriticalForce(calc, x, k_F);

        var b_f_eff = PatchClauses.FlangeWidth(calc, x);
        var m_1 = calc.Step(
            "m_1", Min(x.f_yf / x.f_yw, 1) * b_f_eff / x.t_w, Clause8, "The flange's term", evidence: Recalled);
        var l_e = PatchClauses.LengthAtTheEnd(calc, x, s_s_eff, k_F);
        var m_2 = calc.Replaced(PatchProvisions.WebTerm)
            ?? calc.Step("m_2", 0, Clause8, "The web's term", evidence: Source);
        var l_y = PatchClauses.LoadedLength(calc, x, s_s_eff, l_e, m_1, m_2);
        var lambda_F = PatchClauses.Slenderness(calc, x, l_y, F_cr);

        var chi_F = ReductionFactor(calc, lambda_F);
        var F_Rd = PatchClauses.Resistance(calc, x, chi_F, l_y);

        var use = PatchLoadingInteraction.Utilisations(calc, x, F_Rd);
        if (use is { OnCompressionFlange: true } pressed)
        {
            PatchLoadingInteraction.LinearInteraction(calc, pressed.eta_1, pressed.eta_2);
            CurvedInteraction(calc, pressed.eta_1_bar, pressed.eta_2);
        }

        if (use is { OnTensionFlange: true } stretched)
        {
            PatchLoadingInteraction.YieldCriterion(calc, x, s_s_eff, stretched.F_Ed, stretched.eta_1);
        }

        PatchShear.Verify(calc, x, F_Rd, use, isBinding: true);
        return new(F_cr, b_f_eff, l_y, lambda_F, chi_F, F_Rd);
    }

    private static Value ReductionFactor(Calc calc, in Value lambda_F)
    {
        calc.Clause("6.4", "Reduction factor", Recalled);
        if (calc.Replaced(PatchProvisions.ReductionFactor) is { } replaced)
        {
            return replaced;
        }

        var plateau = calc.Parameter(lambda_F0);
        var alpha = calc.Parameter(alpha_F0);
        var phi_F = calc.Step("phi_F", 0.5 * (1 + alpha * (lambda_F - plateau) + lambda_F), Clause8, "Auxiliary value");
        var chi_F = calc.Holds(lambda_F <= plateau) ? 1 : Min(1, 1 / (phi_F + Sqrt(Square(phi_F) - lambda_F)));
        return calc.Step("chi_F", chi_F, Clause8, "Reduction factor");
    }

    private static void CurvedInteraction(Calc calc, in Value eta_1_bar, in Value eta_2) => calc.Verify(
        "interaction-2024", eta_2 + Pow(eta_1_bar, 3.6), 1, Clause9,
        "Transverse force with direct stress, second generation", Recalled);
}
