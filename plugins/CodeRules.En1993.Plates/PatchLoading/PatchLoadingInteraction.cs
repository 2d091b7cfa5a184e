using static CodeRules.En1993.Plates.PlateParameters;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Plates.PatchLoadingInput.Symbols;

namespace CodeRules.En1993.Plates;

/// <summary>How far the web is used by direct stress (eta_1) and by the transverse force (eta_2).</summary>
internal readonly record struct PatchUtilisations(
    Value F_Ed, Value eta_1, Value eta_1_bar, Value eta_2, FlangeStress Flange)
{
    public bool OnCompressionFlange => Flange != FlangeStress.Tension;

    public bool OnTensionFlange => Flange != FlangeStress.Compression;
}

/// <summary>
/// Clauses 6.6 and 7.2, in both editions: the transverse force alone, and with bending and axial force.
/// </summary>
internal static class PatchLoadingInteraction
{
    private const string Interaction = "Transverse force with direct stress";

    /// <summary>Verifies each action alone. Gives null unless there are both, and so an interaction.</summary>
    public static PatchUtilisations? Utilisations(Calc calc, in Symbols x, in Value F_Rd)
    {
        calc.Clause("6.6", "Verification", Confirmed);
        if (x.F_Ed is not { } F_Ed)
        {
            calc.NotChecked("transverse-force", "Transverse force", "F_Ed");
            calc.NotChecked("interaction", Interaction, "F_Ed, M_Ed");
            return null;
        }

        var eta_2 = TransverseForce(calc, F_Ed, F_Rd);
        if (x is { eta_1: null, M_Ed: null, N_Ed: null })
        {
            calc.NotChecked("interaction", Interaction, "M_Ed");
            return null;
        }

        calc.Clause("7.2", "Interaction with bending and axial force", Confirmed);
        var eta_1 = DirectStress(calc, x);
        return new(F_Ed, eta_1, x.eta_1_bar ?? eta_1, eta_2, LoadedFlange(calc, x));
    }

    /// <summary>7.2(1).</summary>
    public static void LinearInteraction(Calc calc, in Value eta_1, in Value eta_2)
    {
        var sum = calc.Step("interaction", eta_2 + 0.8 * eta_1, "(7.2)", "Sum of the utilisations");
        calc.Verify("interaction", sum, 1.4, "7.2(1)", Interaction);
    }

    /// <summary>7.2(2).</summary>
    public static void YieldCriterion(Calc calc, in Symbols x, in Value s_s_eff, in Value F_Ed, in Value eta_1)
    {
        const string Length = "Loaded length at the flange's face";
        calc.Clause("7.2(2)", "Force on a tension flange", ProjectRule);
        var s_e = PatchClauses.EndDistance(calc, x) is { } c
            ? calc.Step("s_e", s_s_eff + x.t_f + Min(c, x.t_f), "3.2.3", Length)
            : calc.Step("s_e", s_s_eff + 2 * x.t_f, "3.2.3", Length, evidence: Confirmed);
        var sigma_x = calc.Step(
            "sigma_x_Ed", eta_1 * x.f_yf / calc.Parameter(gamma_M0), "7.2(2)", "Longitudinal tension");
        var sigma_z = x.sigma_z_Ed
            ?? calc.Step("sigma_z_Ed", F_Ed / (s_e * x.t_w), "(3.2)", "Transverse compression");
        var tau = calc.Step("tau_Ed", Abs(x.V_Ed) / (x.h_w * x.t_w), "7.2(2)", "Mean shear stress");
        var sigma_eq = calc.Step(
            "sigma_eq_Ed", Sqrt(Square(sigma_x) + Square(sigma_z) + sigma_x * sigma_z + 3 * Square(tau)),
            "EN 1993-1-1, 6.2.1(5)", "Equivalent stress, of tension with compression", evidence: Confirmed);
        calc.Verify(
            "yield-criterion", sigma_eq, x.f_yw / calc.Parameter(gamma_M0), "7.2(2)", "Yielding at the web's edge",
            Confirmed);
    }

    /// <summary>6.6(1).</summary>
    private static Value TransverseForce(Calc calc, in Value F_Ed, in Value F_Rd)
    {
        var eta_2 = calc.Step("eta_2", F_Ed / F_Rd, "(6.14)", "Utilisation by the transverse force");
        calc.Verify("transverse-force", F_Ed, F_Rd, "6.6(1)", "Transverse force");
        return eta_2;
    }

    /// <summary>4.6(1).</summary>
    private static Value DirectStress(Calc calc, in Symbols x)
    {
        var eta_1 = x.eta_1 ?? calc.Step(
            "eta_1", GreatestStress(x) / (x.f_yf / calc.Parameter(gamma_M0)), "(4.14)", "Utilisation by direct stress",
            evidence: Confirmed);
        calc.Verify("direct-stress", eta_1, 1, "4.6(1)", "Direct stress");
        calc.Note("The actions must include any second-order effects (4.6(2)).");
        if (x.eta_1 is not null && (calc.Acting(x.M_Ed) ?? calc.Acting(x.N_Ed)) is not null)
        {
            calc.NotChecked("given-bending", "M_Ed and N_Ed, since eta_1 is given in their place", "", "M_Ed, N_Ed");
        }

        return eta_1;
    }

    // Validation lets a section property be absent only where its action is zero.
    private static Value GreatestStress(in Symbols x) => (x.N_Ed, x.A_eff, x.M_Ed, x.W_eff) switch
    {
        ({ } N_Ed, { } A_eff, { } M_Ed, { } W_eff) => Abs(N_Ed) / A_eff + (Abs(M_Ed) + Abs(N_Ed * x.e_N)) / W_eff,
        ({ } N_Ed, { } A_eff, null, { } W_eff) => Abs(N_Ed) / A_eff + Abs(N_Ed * x.e_N) / W_eff,
        ({ } N_Ed, { } A_eff, _, null) => Abs(N_Ed) / A_eff,
        (_, _, { } M_Ed, { } W_eff) => Abs(M_Ed) / W_eff,
        _ => 0 * MPa,
    };

    private static FlangeStress LoadedFlange(Calc calc, in Symbols x)
    {
        if (x.loaded_flange is { } given)
        {
            return calc.Which(given);
        }

        var usual = calc.Holds(x.load_type.Is(LoadType.B)) ? FlangeStress.Both : FlangeStress.Compression;
        return calc.Which(calc.Step("loaded_flange", usual, "7.2", "Stress in the loaded flange, by default"));
    }
}
