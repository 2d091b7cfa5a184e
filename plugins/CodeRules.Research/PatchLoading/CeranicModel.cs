using CodeRules.En1993.Plates;
using static CodeRules.Evidence;
using Symbols = CodeRules.Research.PatchLoadingModelInput.Symbols;

namespace CodeRules.Research;

/// <summary>The proposal in chapter 4 of Ceranic's thesis. References are to its equations.</summary>
internal static class CeranicModel
{
    public static (Value F_R0, Value? f_s) Of(Calc calc, Symbols x) => (
        PlainWeb(calc, x, x.a.GetValueOrDefault()),
        x is { b_1: { } b_1, b_sl: { } b_sl, t_sl: { } t_sl } ? Stiffener(calc, x, new(b_1, b_sl, t_sl, StiffenerSides.One)) : default(Value?));

    private static Value PlainWeb(Calc calc, Symbols x, Value a)
    {
        calc.Clause("4", "Method ceranic-2022: the plain web", Source);
        calc.Note("The factor 0.75 puts this method about a quarter below the ultimate load. It was fitted with E = 205000 MPa and one steel of 323 MPa.");
        calc.Limit("panel", (a / x.h_w).Within(1, 3), "3.3", "Length of the panel");
        calc.Limit("web", (x.h_w / x.t_w).Within(125, 400), "3.3", "Slenderness of the web");
        calc.Limit("flange", (x.t_f / x.t_w).Within(2, 6), "3.3", "Thickness of the flange");
        if (calc.Holds(a / x.h_w >= 10, "4.2", "The formula gives no load for so long a panel"))
        {
            throw calc.Stop();
        }

        var f_alpha = calc.Step("f_alpha", 1 - 0.1 * a / x.h_w, "4.2", "Factor for the panel's length");
        var f_slender = calc.Step("f_slender", Min(1, 0.8 + 0.0008 * x.h_w / x.t_w), "4.2", "Factor for the web's slenderness");
        var f_ss = calc.Step("f_ss", 1 + 4.5 * (x.s_s / x.h_w) * (x.t_w / x.t_f), "4.2", "Factor for the loaded length", evidence: Source | Derived);
        return calc.Step("F_R0", 0.75 * f_alpha * f_slender * EarlierPatchModels.B(calc, x) * f_ss, "4.1", "Ultimate load of the plain web");
    }

    private static Value Stiffener(Calc calc, Symbols x, FlatStiffener flat)
    {
        var I_sl_1 = flat.SecondMoment(calc, x.h_w, x.t_w, x.f_yw);

        calc.Clause("4", "Method ceranic-2022: the stiffener", Source);
        calc.Note("Only a stiffener at b_1/h_w = 0.2 was analysed for this method.");
        var nu = calc.Step("nu", 0.3, null, "Poisson's ratio");
        var D = calc.Step("D", x.E * Cube(x.t_w) / (12 * (1 - Square(nu))), "4.8", "Plate stiffness of the web");
        var G = calc.Step("G", x.E / (2 * (1 + nu)), "4.8", "Shear modulus");
        var gamma_s = calc.Step("gamma_s", x.E * I_sl_1 / (x.h_w * D), "4.7", "Relative bending stiffness");
        var phi_s = calc.Step("phi_s", G * (flat.b_sl * Cube(flat.t_sl) / 3) / (x.h_w * D), "4.7", "Relative torsional stiffness");
        var q = calc.Step("q", Sqrt(gamma_s * phi_s), "4.5", "Their geometric mean", evidence: Source | Derived);
        calc.Limit("stiffener-thickness", (flat.t_sl / x.t_w).Within(1, 3), "3.3", "Thickness of the stiffener");
        calc.Limit("stiffener-stiffness", gamma_s.Within(21, 400) & q <= 41, null, "Stiffness of the flats that were analysed", evidence: ProjectRule);
        var f_b1 = calc.Step("f_b1", EarlierPatchModels.Position(flat.b_1, x.h_w), "4.4", "Factor for the stiffener's position");
        var f_ss_stiff = calc.Step("f_ss_stiff", 0.9 + 0.005 * q + (0.2 + 0.003 * q) * x.s_s / x.h_w, "4.5", "Factor for its stiffness and the loaded length");
        return calc.Step("f_s", f_b1 * f_ss_stiff, "4.3", "Factor for the stiffener");
    }
}
