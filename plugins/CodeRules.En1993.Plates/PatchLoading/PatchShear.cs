using static CodeRules.En1993.Plates.PlateParameters;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Plates.PatchLoadingInput.Symbols;

namespace CodeRules.En1993.Plates;

/// <summary>The other actions beside a transverse force: shear, alone and with the force, and a given stress.</summary>
internal static class PatchShear
{
    private const string Interaction = "Transverse force with shear";
    private const string Source = "Braun 2010; Kovesdi et al. 2014";

    /// <param name="calc">The log.</param>
    /// <param name="x">The inputs.</param>
    /// <param name="F_Rd">The resistance to the force.</param>
    /// <param name="use">The utilisations, if there is both a force and direct stress.</param>
    /// <param name="isBinding">Whether the edition itself asks for the interaction with shear.</param>
    public static void Verify(Calc calc, in Symbols x, in Value F_Rd, in PatchUtilisations? use, bool isBinding)
    {
        var resistance = calc.Holds(Abs(x.V_Ed) > 0, null, "Shear acts") ? Shear(calc, x, use) : Value.NotApplicable;
        if (x.sigma_z_Ed is { } sigma_z_Ed && use is not { OnTensionFlange: true })
        {
            calc.Clause("3.2.3", "Transverse stress", ProjectRule);
            calc.Verify(
                "transverse-stress", sigma_z_Ed, x.f_yw / calc.Parameter(gamma_M0), "(3.2)", "Transverse stress");
        }

        if (resistance is { } V_bw_Rd && x.F_Ed is { } F_Ed)
        {
            WithForce(calc, x, F_Ed, F_Rd, V_bw_Rd, use, isBinding);
        }
    }

    /// <returns>V_bw_Rd.</returns>
    private static Value Shear(Calc calc, in Symbols x, in PatchUtilisations? use)
    {
        var V_bw_Rd = x.V_bw_Rd ?? WebResistance(calc, x);

        calc.Clause("5.5", "Shear", Confirmed);
        calc.Verify("shear", Abs(x.V_Ed), V_bw_Rd, "5.5(1)", "Shear, on the web alone");
        if (use is { eta_1: var eta_1 })
        {
            var u = Abs(x.V_Ed) / V_bw_Rd;
            if (calc.Holds(u > 0.5 & eta_1 + Square(2 * u - 1) > 1, "7.1", "Bending with shear may govern"))
            {
                calc.Incomplete(Gaps.BendingWithShear, "Bending with shear: see en1993-1-5/girder", leaves: "V_Ed");
            }
        }

        return V_bw_Rd;
    }

    /// <summary>Clause 5, for the same web. An unstiffened end has no rigid end post.</summary>
    private static Value WebResistance(Calc calc, in Symbols x)
    {
        var panel = new ShearPanel(x.h_w, x.t_w, x.f_yw, x.a);
        Value chi_w;
        using (calc.Scope("shear"))
        {
            if (x.Stiffener.b_1 is { } b_1)
            {
                panel = panel with { Stiffeners = ShearStiffeners.OfOne(calc, x.Stiffener, b_1, x.h_w, x.t_w, x.f_yw) };
            }

            var lambda_w = ShearSlenderness.Of(calc, panel).lambda_w;
            var isRigid = x.end_post.Is(EndPost.Rigid) & !x.load_type.Is(LoadType.C);
            chi_w = WebShear.Reduction(calc, lambda_w, WebShear.Eta(calc, x.f_yw), isRigid);
        }

        return calc.Step("V_bw_Rd", chi_w * WebShear.Yielding(calc, panel), "(5.2)", "Shear resistance of the web");
    }

    private static void WithForce(
        Calc calc, in Symbols x, Value F_Ed, Value F_Rd, Value V_bw_Rd, in PatchUtilisations? use, bool isBinding)
    {
        calc.Clause("", Interaction, Recalled);
        calc.Note("The interaction of the force with shear is recalled, and not checked against a published text.");
        var ofAnnex = calc.Replaced(PatchProvisions.ShearTerm);
        var eta_V = ofAnnex ?? calc.Step(
            "eta_V", Max(0, Abs(x.V_Ed) - F_Ed / 2) / V_bw_Rd, Source,
            "Utilisation by shear beyond that of the force itself");
        var bending = use is { OnCompressionFlange: true } pressed ? Pow(pressed.eta_1_bar, 3.6) : Value.NotApplicable;
        var sum = calc.Step(
            "interaction_shear", (F_Ed / F_Rd + Pow(eta_V, 1.6)).Plus(bending), Source, "Sum of the utilisations");
        if (isBinding || ofAnnex is not null || calc.Holds(x.force_with_shear))
        {
            calc.Verify("interaction-shear", sum, 1, Source, Interaction);
            return;
        }

        calc.NotChecked(
            "interaction-shear", Interaction + ", which the 2006 text does not ask for", "force_with_shear");
        if (calc.Holds(sum > 1))
        {
            calc.Warn("The force with shear exceeds the limit of edition 2024. Set force_with_shear to verify it.");
        }
    }
}
