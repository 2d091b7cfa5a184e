using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Plates.PatchLoadingInput.Symbols;

namespace CodeRules.En1993.Plates;

/// <summary>EN 1993-1-5:2006, clauses 6 and 7.2.</summary>
internal static class PatchLoading2006
{
    public static PatchResistance Run(Calc calc, in Symbols x)
    {
        var s_s_eff = PatchClauses.BearingLength(calc, x);
        var k_F = BucklingCoefficient.Of(calc, x, s_s_eff);
        var F_cr = PatchClauses.CriticalForce(calc, x, k_F);

        var b_f_eff = PatchClauses.FlangeWidth(calc, x);
        var m_1 = calc.Step("m_1", x.f_yf * b_f_eff / (x.f_yw * x.t_w), "(6.8)", "The flange's term");
        var l_e = PatchClauses.LengthAtTheEnd(calc, x, s_s_eff, k_F);
        var m_2 = calc.Replaced(PatchProvisions.WebTerm) ?? WebTerm(calc, x, s_s_eff, l_e, m_1, F_cr);
        var l_y = PatchClauses.LoadedLength(calc, x, s_s_eff, l_e, m_1, m_2);
        var lambda_F = PatchClauses.Slenderness(calc, x, l_y, F_cr);

        var chi_F = ReductionFactor(calc, lambda_F);
        var F_Rd = PatchClauses.Resistance(calc, x, chi_F, l_y);

        if (PatchLoadingInteraction.Utilisations(calc, x, F_Rd) is { } use)
        {
            if (use.OnCompressionFlange)
            {
                PatchLoadingInteraction.LinearInteraction(calc, use.eta_1, use.eta_2);
            }

            if (use.OnTensionFlange)
            {
                PatchLoadingInteraction.YieldCriterion(calc, x, s_s_eff, use.F_Ed, use.eta_1);
            }
        }

        return new(F_cr, b_f_eff, l_y, lambda_F, chi_F, F_Rd);
    }

    /// <summary>
    /// (6.9). Near lambda_F = 0.5 both values can be self-consistent. Trying 0 first takes the lower resistance.
    /// </summary>
    private static Value WebTerm(Calc calc, in Symbols x, in Value s_s_eff, in Value? l_e, in Value m_1, in Value F_cr)
    {
        Value lambda_F;
        using (calc.Scope("trial"))
        {
            var m_2 = calc.Step(
                "m_2", 0, "(6.9)", "First try, without the web's term", evidence: Confirmed | ProjectRule);
            var l_y = PatchClauses.LoadedLength(calc, x, s_s_eff, l_e, m_1, m_2);
            lambda_F = PatchClauses.Slenderness(calc, x, l_y, F_cr);
        }

        var term = calc.Holds(lambda_F > 0.5, "(6.9)") ? 0.02 * Square(x.h_w / x.t_f) : 0;
        return calc.Step("m_2", term, "(6.9)", "The web's term", evidence: Confirmed);
    }

    private static Value ReductionFactor(Calc calc, in Value lambda_F)
    {
        calc.Clause("6.4", "Reduction factor", Source);
        return calc.Replaced(PatchProvisions.ReductionFactor)
            ?? calc.Step("chi_F", Min(1, 0.5 / lambda_F), "(6.3)", "Reduction factor");
    }
}
