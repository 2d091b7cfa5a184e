using CodeRules.En1993.Members;
using static CodeRules.En1993.Plates.PlateParameters;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Plates.GirderInput.Symbols;

namespace CodeRules.En1993.Plates;

/// <summary>Section 10: the gross section, with stresses at which no plate buckles. Pressure is positive.</summary>
internal static class ReducedStress
{
    public static void Verify(Calc calc, Symbols x)
    {
        Range(calc, x);
        var gross = GrossSection.Of(calc, x.Girder);
        if (x is { N_Ed: null, M_Ed: null, V_Ed: null })
        {
            FlangeInduced.Require(calc, gross, Value.NotApplicable, Value.NotApplicable);
            return;
        }

        calc.Clause("10", "Stresses in the gross section", Derived);
        var atLowerEdge = Pressure(0 * mm);
        var atUpperEdge = Pressure(gross.h_w);
        var p_1 = calc.Step("p_1", Max(atLowerEdge, atUpperEdge), null, "Greater pressure at an edge of the web");
        var p_2 = calc.Step("p_2", Min(atLowerEdge, atUpperEdge), null, "Pressure at the other edge");
        var p_top = calc.Step("p_top", Pressure(gross.Top.z), null, "Pressure in the top flange");
        var p_bottom = calc.Step("p_bottom", Pressure(gross.Bottom.z), null, "Pressure in the bottom flange");
        var sigma_x_Ed = calc.Step("sigma_x_Ed", Max(p_1, 0), "10(3)", "Greatest compression in the web");
        var tau_Ed = calc.Step("tau_Ed", Abs(x.V_Ed.OrZero(kN)) / gross.Web.A, "10(3)", "Mean shear stress");
        if (calc.Holds(sigma_x_Ed > 0 | tau_Ed > 0, null, "The web can buckle"))
        {
            WebBuckling(calc, x, gross, sigma_x_Ed, p_2, tau_Ed);
        }

        calc.Clause("10", "Yielding, and the flanges", ProjectRule);
        var equivalent = Sqrt(Square(Max(p_1, -p_2)) + 3 * Square(tau_Ed));
        calc.Verify("web-yield", equivalent, gross.f_yw / calc.Parameter(gamma_M0), null, "Yielding of the web");
        Flange(calc, "top", p_top, gross.rho_top, gross.f_yf);
        Flange(calc, "bottom", p_bottom, gross.rho_bottom, gross.f_yf);
        FlangeInduced.Require(calc, gross, -p_top, -p_bottom);

        Value Pressure(Value z) => x.M_Ed.OrZero(kNm) * (z - gross.z_g) / gross.I - x.N_Ed.OrZero(kN) / gross.A;
    }

    private static void Range(Calc calc, Symbols x)
    {
        const string Advice = "Use the method effective-width.";
        calc.Clause("10", "Range of the method", ProjectRule);
        var girder = x.Girder;
        Steel.LimitGirder(calc, girder.f_yw, girder.f_yf);
        var isCovered = true;
        if (girder.stiffeners.Count > 0 || x.F_Ed is not null)
        {
            isCovered = calc.Limit(
                "method", x.method.Is(GirderMethod.EffectiveWidth), null,
                "Method for a web with a longitudinal stiffener or a transverse force", Advice);
        }

        if ((girder.L_e_sagging ?? girder.L_e_hogging) is { } length)
        {
            var kappa = Max(girder.Plates.b_top, girder.Plates.b_bottom) / (2 * Min(length, girder.L_e_hogging));
            isCovered &= calc.Limit(
                "no-shear-lag", kappa <= EffectiveFlanges.NoShearLag, "Table 3.1", "No shear lag", Advice);
        }

        if (!isCovered)
        {
            throw calc.Stop();
        }

        EffectiveFlanges.LeaveOutShearLag(calc, girder);
        calc.Unused("by the method reduced-stress", "s_s");
    }

    /// <summary>10(3) to (6).</summary>
    private static void WebBuckling(Calc calc, Symbols x, GrossSection gross, Value sigma_x_Ed, Value p_2, Value tau_Ed)
    {
        var k_tau = ShearSlenderness.BucklingFactor(calc, new(gross.h_w, gross.t_w, gross.f_yw, x.Girder.a));

        calc.Clause("10", "Slenderness of the web under all its stresses", Confirmed);
        var psi = calc.Cases("psi", "Table 4.1", "Stress ratio")
            .When(sigma_x_Ed > 0, Max(-3, p_2 / sigma_x_Ed))
            .Otherwise(1);
        var k_sigma = calc.Step("k_sigma", PlateBuckling.InternalFactor(calc, psi), "Table 4.1", "Buckling factor");
        var sigma_E = calc.Step(
            "sigma_E", Square(Pi) * gross.E / (12 * (1 - Square(Steel.nu))) * Square(gross.t_w / gross.h_w), "A.1(2)",
            "Reference stress");
        var direct = calc.Step("r_x", sigma_x_Ed / (k_sigma * sigma_E), "10(6)", "Share of the critical direct stress");
        var shear = calc.Step("r_tau", tau_Ed / (k_tau * sigma_E), "10(6)", "Share of the critical shear stress");
        var q = (1 + psi) * direct / 4;
        var alpha_cr = calc.Step(
            "alpha_cr", 1 / (q + Sqrt(Square(q) + (1 - psi) * Square(direct) / 2 + Square(shear))), "(10.6)",
            "Load factor at buckling");
        var alpha_ult_k = calc.Step(
            "alpha_ult_k", gross.f_yw / Sqrt(Square(sigma_x_Ed) + 3 * Square(tau_Ed)), "(10.3)",
            "Load factor at yielding");
        var lambda_p = calc.Step("lambda_p", Sqrt(alpha_ult_k / alpha_cr), "(10.2)", "Slenderness");
        var rho_x = DirectReduction(calc, x.Girder, lambda_p, psi, k_sigma);
        var isRigid = x.end_post.Is(EndPost.Rigid) & !x.load_type.Is(LoadType.C);
        var chi_w = WebShear.Reduction(calc, lambda_p, WebShear.Eta(calc, gross.f_yw), isRigid);

        calc.Clause("10(5)", "Buckling of the web", Confirmed);
        var stress = Sqrt(Square(sigma_x_Ed / rho_x) + 3 * Square(tau_Ed / chi_w));
        calc.Verify("web-buckling", stress, gross.f_yw / calc.Parameter(gamma_M1), "(10.5)", "Buckling of the web");
    }

    /// <summary>10(5), with 4.5.4 for a short panel.</summary>
    private static Value DirectReduction(Calc calc, PlateGirder.Symbols x, Value lambda_p, Value psi, Value k_sigma)
    {
        const string Description = "Reduction factor for direct stress";
        var asPlate = PlateBuckling.OfInternal(calc, lambda_p, psi);
        if (x.a is not { } a)
        {
            return calc.Step("rho_x", asPlate, "(4.2)", Description);
        }

        var rho = calc.Step("rho", asPlate, "(4.2)", "Reduction factor as a plate");
        var alpha = BucklingCurves.Imperfection(calc, BucklingCurve.A);
        var chi_c = BucklingCurves.Reduction(calc, lambda_p, alpha, "chi_c", "Phi_c");
        var xi = calc.Step(
            "xi", PlateBuckling.Weight(k_sigma * Square(a / x.Plates.h_w)), "4.5.4", "Weight of plate-like behaviour");
        return calc.Step("rho_x", PlateBuckling.Between(rho, chi_c, xi), "(4.13)", Description);
    }

    private static void Flange(Calc calc, string name, Value p, Value rho, Value f_yf)
    {
        var buckling = p / (rho * f_yf / calc.Parameter(gamma_M1));
        var yielding = Abs(p) / (f_yf / calc.Parameter(gamma_M0));
        calc.Verify(
            name + "-flange", Max(buckling, yielding), 1, "(10.1)", $"Buckling or yielding of the {name} flange");
    }
}
