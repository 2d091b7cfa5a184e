using static CodeRules.En1993.Plates.PlateParameters;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Plates.PatchLoadingInput.Symbols;

namespace CodeRules.En1993.Plates;

/// <summary>What an edition finds, for the result and the sketch.</summary>
internal readonly record struct PatchResistance(
    Value F_cr, Value b_f_eff, Value l_y, Value lambda_F, Value chi_F, Value F_Rd);

/// <summary>The parts of clause 6 that are the same in both editions.</summary>
/// <remarks>Values are passed with <c>in</c>: copying them would add a fifth to a run with no log.</remarks>
internal static class PatchClauses
{
    /// <summary>6.1.</summary>
    public static void Basis(Calc calc, in Symbols x)
    {
        calc.Clause("6.1", "Basis");
        calc.Note("The compression flange must be held laterally (6.1(1)).");
        calc.Note("The force lies in the web's plane (6.1(3)), and the flanges are parallel within 10 degrees (2.3).");
        Steel.LimitGirder(calc, x.f_yw, x.f_yf);
        if (x.Stiffener.b_1 is not null)
        {
            LongitudinalStiffener.RequireStocky(calc, x.Stiffener, x.E, x.f_yw);
        }
    }

    /// <summary>6.2.</summary>
    public static Value Resistance(Calc calc, in Symbols x, in Value chi_F, in Value l_y)
    {
        calc.Clause("6.2", "Design resistance", Source);
        var L_eff = calc.Step("L_eff", chi_F * l_y, "(6.2)", "Effective length");
        return calc.Step("F_Rd", x.f_yw * L_eff * x.t_w / calc.Parameter(gamma_M1), "(6.1)", "Design resistance");
    }

    /// <summary>6.3.</summary>
    public static Value BearingLength(Calc calc, in Symbols x)
    {
        calc.Clause("6.3", "Length of stiff bearing", Confirmed);
        return calc.Step("s_s_eff", Min(x.s_s, x.h_w), "6.3(1)", "Bearing length that counts");
    }

    /// <summary>6.4(1), (6.4).</summary>
    public static Value Slenderness(Calc calc, in Symbols x, in Value l_y, in Value F_cr)
    {
        var F_y = calc.Step("F_y", l_y * x.t_w * x.f_yw, "(6.4)", "Yield force");
        return calc.Step("lambda_F", Sqrt(F_y / F_cr), "(6.4)", "Slenderness");
    }

    /// <summary>6.4(1), (6.5).</summary>
    public static Value CriticalForce(Calc calc, in Symbols x, in Value k_F) =>
        calc.Replaced(PatchProvisions.CriticalForce)
        ?? calc.Step("F_cr", 0.9 * k_F * x.E * Cube(x.t_w) / x.h_w, "(6.5)", "Critical force");

    /// <summary>6.5(1).</summary>
    public static Value FlangeWidth(Calc calc, in Symbols x)
    {
        const string Description = "Flange width that counts";
        calc.Clause("6.5", "Effective loaded length", Source);
        if (!calc.Holds(x.limit_flange_width))
        {
            return calc.Step("b_f_eff", x.b_f, "6.5(1)", Description);
        }

        var eps_f = calc.Epsilon(x.f_yf, "eps_f");
        return calc.Step(
            "b_f_eff", Min(x.b_f, x.t_w + 30 * eps_f * x.t_f), "6.5(1)", Description,
            evidence: Confirmed | ProjectRule);
    }

    /// <summary>6.5(2) and (3).</summary>
    public static Value LoadedLength(
        Calc calc, in Symbols x, in Value s_s_eff, in Value? lengthAtTheEnd, in Value m_1, in Value m_2)
    {
        var spread = Min(s_s_eff + 2 * x.t_f * (1 + Sqrt(m_1 + m_2)), x.a);
        if (lengthAtTheEnd is not { } l_e)
        {
            return calc.Step("l_y", spread, "(6.10)", "Effective loaded length");
        }

        // (6.10) is kept for type c too, or a force far from the end would get a longer l_y than it does as type a.
        var l_y = Min(
            spread,
            l_e + x.t_f * Sqrt(m_1 / 2 + Square(l_e / x.t_f) + m_2),
            l_e + x.t_f * Sqrt(m_1 + m_2));
        return calc.Step("l_y", l_y, "(6.10) to (6.12)", "Effective loaded length", evidence: Confirmed | ProjectRule);
    }

    /// <summary>6.5(3), (6.13). Only load type c has this length.</summary>
    public static Value? LengthAtTheEnd(Calc calc, in Symbols x, in Value s_s_eff, in Value k_F)
    {
        if (EndDistance(calc, x) is not { } c)
        {
            return Value.NotApplicable;
        }

        return calc.Step(
            "l_e", Min(k_F * x.E * Square(x.t_w) / (2 * x.f_yw * x.h_w), s_s_eff + c), "(6.13)",
            "Loaded length at the end", evidence: Confirmed);
    }

    /// <summary>The distance c, which counts for load type c alone.</summary>
    public static Value? EndDistance(Calc calc, in Symbols x) =>
        x.c is not null && calc.Which(x.load_type) == LoadType.C ? x.c : null;
}
