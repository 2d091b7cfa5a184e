using CodeRules.En1993.Members;
using static CodeRules.En1993.Members.SteelParameters;
using Symbols = CodeRules.En1998.Seismic.Damper.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>The brace that carries a damper, and must stay elastic and straight.</summary>
internal static class DamperBrace
{
    private const string Resists = "The brace carries the device's greatest force";
    private const string Stocky = "The brace is not too slender";

    /// <param name="calc">The log.</param>
    /// <param name="x">The damper.</param>
    /// <param name="N_br_cd">The force in a brace.</param>
    /// <param name="stiffness">The formula of the bracing's stiffness in the device's direction.</param>
    /// <param name="k_1_dev">The device's stiffness.</param>
    /// <returns>The stiffness of the two in series, if the brace is given.</returns>
    public static Value? Verify(Calc calc, Symbols x, Value? N_br_cd, Value? stiffness, Value k_1_dev)
    {
        calc.Clause("", "Brace", Evidence.Source);
        if (x is not { A_br: { } A_br, I_br: { } I_br, l_br: { } l_br, f_y_br: { } f_y_br } || N_br_cd is not { } force || stiffness is not { } bracing)
        {
            var needs = x.alpha is null ? "A_br, I_br, l_br, f_y_br, alpha" : "A_br, I_br, l_br, f_y_br";
            calc.NotChecked("brace", Resists, needs);
            calc.NotChecked("brace-slenderness", Stocky, needs);
            return null;
        }

        var N_cr_br = calc.Step("N_cr_br", Square(Pi) * x.E * I_br / Square(l_br), "(11.19), (12.19)", "Critical force");
        var lambda_br = calc.Step("lambda_br", Sqrt(A_br * f_y_br / N_cr_br), "(11.19), (12.19)", "Non-dimensional slenderness");
        var alpha_imp = BucklingCurves.Imperfection(calc, calc.Which(x.curve_br), "alpha_imp");
        var chi_br = BucklingCurves.Reduction(calc, lambda_br, alpha_imp, "chi_br", "Phi_br");
        var N_pl_Rd_br = calc.Step("N_pl_Rd_br", A_br * f_y_br / calc.Parameter(gamma_M0), "(11.18), (12.20)", "Resistance in tension");
        var N_b_Rd_br = calc.Step("N_b_Rd_br", chi_br * A_br * f_y_br / calc.Parameter(gamma_M1), "EN 1993-1-1, (6.47)", "Buckling resistance");
        calc.Note("The brace must be of class 1 to 3. It is verified for buckling, although the source takes only A f_y.");
        if (x.class_br is { } class_br)
        {
            calc.Limit(
                "brace-class", class_br <= 3, "EN 1993-1-1, Table 5.2", "Class of the brace's section", "Take a stockier section.", Evidence.ProjectRule);
        }

        calc.Verify("brace", force, Min(N_b_Rd_br, N_pl_Rd_br), "(11.18), (12.20)", Resists);
        calc.Require("brace-slenderness", lambda_br <= 2.0, "(11.19), (12.19)", Stocky);
        var k_br = calc.Step("k_br", bracing, "(11.6)", "Stiffness of the bracing", kN_per_mm);
        return calc.Step("k_sys", 1 / (1 / k_1_dev + 1 / k_br), "(11.6)", "Stiffness of the device and the bracing in series", kN_per_mm);
    }
}
