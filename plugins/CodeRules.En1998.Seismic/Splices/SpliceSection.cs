using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.FuseisSplice.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>The section of a splice at the cut: the flange plate and the two layers of bars. Depths are measured down from the upper bars.</summary>
internal readonly record struct SpliceSection(Value A_f, Value z_f, Value sigma_c, Value x_el, Value M_y_pos)
{
    public static SpliceSection Of(Calc calc, Symbols x, Value E_a)
    {
        calc.Clause("", "Flange plate", Source);
        var A_f = calc.Step("A_f", x.b_f * x.t_f, null, "Area of the flange plate");
        var lambda_f = calc.Step("lambda_f", x.L_0 / x.t_f, "(5.4)", "Slenderness of the flange plate");
        calc.Limit("slenderness", lambda_f.Within(11.5, 25), "Tables 5.1, 6.1", "Slenderness of the tested plates", "Change L_0 or t_f.", Derived);
        var z_f = calc.Step("z_f", x.z ?? x.h_tot - x.A_s_bot * x.s_bar / (x.A_s_top + x.A_s_bot), "5.5.1.2, 6.5.1.2", "Lever arm");
        var sigma_c = calc.Step(
            "sigma_c", Min(x.f_y, Cbrt(E_a * Square(x.f_y) / (2 * Square(lambda_f)))), "(5.12), (6.6)", "Greatest stress in compression", evidence: Derived);
        calc.Step("L_0_y", x.t_f / Sqrt(2 * Exact(0.002)), "(5.5), (5.7)", "Free length at which the buckled plate still carries f_y at 0.2 % strain");

        calc.Clause("", "First yield in sagging", Source);
        var x_el = calc.Step("x_el", (x.h_tot * A_f + x.s_bar * x.A_s_bot) / (A_f + x.A_s_top + x.A_s_bot), "(5.15)", "Depth of the elastic neutral axis");
        var I_el = calc.Step(
            "I_el", A_f * Square(x.h_tot - x_el) + x.A_s_top * Square(x_el) + x.A_s_bot * Square(x.s_bar - x_el), "(5.17) to (5.20)", "Second moment of area");
        var M_y_pos = calc.Step("M_y_pos", x.f_y * I_el / (x.h_tot - x_el), "(5.13)", "Sagging yield moment");
        return new(A_f, z_f, sigma_c, x_el, M_y_pos);
    }

    /// <summary>The stresses in the bars at the ultimate sagging rotation, about an axis at the depth <paramref name="x_u"/>.</summary>
    public static (Value Top, Value Bottom) BarStresses(Calc calc, Symbols x, Value E_a, Value theta, Value x_u)
    {
        if (calc.Holds(x.L_s > x.L_0, null, "The bars are debonded"))
        {
            calc.Warn("It is assumed that the slab's bars are debonded over the length L_s, which exceeds L_0. The detailing must make it so.");
        }
        else
        {
            calc.Note("The whole rotation is imposed on the bars over L_0, which is severe. If they are debonded over a greater length, give it as L_s.");
        }

        const string Where = "5.5.2.2, 6.5.1.2";
        return (
            calc.Step("sigma_s_top", E_a * theta * x_u / x.L_s, Where, "Stress in the upper bars, compression positive", evidence: Source | Derived),
            calc.Step("sigma_s_bot", E_a * theta * (x.s_bar - x_u) / x.L_s, Where, "Stress in the lower bars, tension positive", evidence: Source | Derived));
    }

    /// <summary>The greatest hogging moment, at the peak of the plate's law in compression.</summary>
    public Value GreatestHoggingMoment(Calc calc) => calc.Step("M_max_neg", sigma_c * A_f * z_f, "6.5.1.2", "Greatest hogging moment");

    /// <summary>The spring of the linear model.</summary>
    public Value Stiffness(Calc calc, Value theta_y_pos, string reference) =>
        calc.Step("K_ini", M_y_pos / theta_y_pos, reference, "Rotational stiffness, for the linear model", kNm_per_rad);
}
