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
        Value? m_2_other = null;
        var m_2 = calc.Replaced(PatchProvisions.WebTerm) ?? WebTerm(calc, x, s_s_eff, l_e, m_1, F_cr, out m_2_other);
        var l_y = PatchClauses.LoadedLength(calc, x, s_s_eff, l_e, m_1, m_2);
        var lambda_F = PatchClauses.Slenderness(calc, x, l_y, F_cr);

        var chi_F = ReductionFactor(calc, lambda_F);
        var F_Rd = PatchClauses.Resistance(calc, x, chi_F, l_y);
        if (m_2_other is { } other)
        {
            OtherResistance(calc, x, s_s_eff, l_e, m_1, other, F_cr, F_Rd);
        }

        var use = PatchLoadingInteraction.Utilisations(calc, x, F_Rd);
        if (use is { OnCompressionFlange: true } pressed)
        {
            PatchLoadingInteraction.LinearInteraction(calc, pressed.eta_1, pressed.eta_2);
        }

        if (use is { OnTensionFlange: true } stretched)
        {
            PatchLoadingInteraction.YieldCriterion(calc, x, s_s_eff, stretched.F_Ed, stretched.eta_1);
        }

        PatchShear.Verify(calc, x, F_Rd, use, isBinding: false);
        return new(F_cr, b_f_eff, l_y, lambda_F, chi_F, F_Rd);
    }

    /// <summary>
    /// (6.9). Near lambda_F = 0.5 both values can agree with their own slenderness; then there is another.
    /// </summary>
    private static Value WebTerm(
        Calc calc, in Symbols x, in Value s_s_eff, in Value? l_e, in Value m_1, in Value F_cr, out Value? other)
    {
        other = Value.NotApplicable;
        var term = 0.02 * Square(x.h_w / x.t_f);
        if (calc.Holds(Trial(calc, "trial", x, s_s_eff, l_e, m_1, 0, F_cr) > 0.5, "(6.9)"))
        {
            return Take(calc, term);
        }

        if (!calc.Holds(Trial(calc, "second", x, s_s_eff, l_e, m_1, term, F_cr) > 0.5, "(6.9)", "Both values hold"))
        {
            return Take(calc, 0);
        }

        var isLower = calc.Which(x.m_2_choice) == WebTermChoice.Lower;
        other = isLower ? term : 0;
        return Take(calc, isLower ? 0 : term);

        static Value Take(Calc calc, in Value m_2) =>
            calc.Step("m_2", m_2, "(6.9)", "The web's term", evidence: Confirmed);
    }

    /// <returns>The slenderness with this value of m_2.</returns>
    private static Value Trial(
        Calc calc, string name, in Symbols x, in Value s_s_eff, in Value? l_e, in Value m_1, in Value term,
        in Value F_cr)
    {
        using (calc.Scope(name))
        {
            var m_2 = calc.Step("m_2", term, "(6.9)", "The web's term, on trial", evidence: Confirmed | ProjectRule);
            var l_y = PatchClauses.LoadedLength(calc, x, s_s_eff, l_e, m_1, m_2);
            return PatchClauses.Slenderness(calc, x, l_y, F_cr);
        }
    }

    private static void OtherResistance(
        Calc calc, in Symbols x, in Value s_s_eff, in Value? l_e, in Value m_1, in Value m_2, in Value F_cr,
        in Value F_Rd)
    {
        Value other;
        using (calc.Scope("other"))
        {
            calc.Clause("6.5", "With the other value of m_2", Source);
            var l_y = PatchClauses.LoadedLength(calc, x, s_s_eff, l_e, m_1, m_2);
            var chi_F = ReductionFactor(calc, PatchClauses.Slenderness(calc, x, l_y, F_cr));
            other = PatchClauses.Resistance(calc, x, chi_F, l_y);
        }

        other = calc.Step("F_Rd_other", other, "(6.9)", "The resistance that is not taken");
        calc.Warn(
            $"Both values of m_2 hold. F_Rd is {F_Rd} with m_2_choice {x.m_2_choice}, and {other} with the other. "
            + "SCI AD 378 takes the higher.");
    }

    private static Value ReductionFactor(Calc calc, in Value lambda_F)
    {
        calc.Clause("6.4", "Reduction factor", Source);
        return calc.Replaced(PatchProvisions.ReductionFactor)
            ?? calc.Step("chi_F", Min(1, 0.5 / lambda_F), "(6.3)", "Reduction factor");
    }
}
