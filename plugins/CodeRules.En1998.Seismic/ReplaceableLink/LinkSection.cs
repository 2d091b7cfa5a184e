using static CodeRules.En1993.Members.SteelParameters;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.ReplaceableLinkInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>A link's plastic resistances and its class by length, after EN 1998-1, 6.8.2.</summary>
internal readonly record struct LinkSection(Value A, Value I, Value A_v, Value M_p_link, Value V_p_link, Value rho, Value e_s, Value e_L, LinkClass Class)
{
    public static LinkSection Of(Calc calc, Symbols x)
    {
        calc.Clause("", "Section and length of the link", Confirmed);
        var A = calc.Step("A", 2 * x.b * x.t_f + (x.d - 2 * x.t_f) * x.t_w, null, "Area, without fillets", evidence: Derived);
        var I = calc.Step("I", (x.b * Cube(x.d) - (x.b - x.t_w) * Cube(x.d - 2 * x.t_f)) / 12, null, "Second moment of area", evidence: Derived);
        var A_v = calc.Step("A_v", x.t_w * (x.d - x.t_f), "EN 1998-1, (6.14)", "Shear area");
        var M_p_link = calc.Step("M_p_link", x.f_y * x.b * x.t_f * (x.d - x.t_f), "EN 1998-1, (6.13)", "Plastic moment");
        var V_p_link = calc.Step("V_p_link", x.f_y * A_v / Sqrt(3), "EN 1998-1, (6.14)", "Plastic shear");
        var rho = calc.Step("rho", x.e * V_p_link / M_p_link, null, "Length ratio");
        const string Lengths = "EN 1998-1, 6.8.2(8), (9)";
        var e_s = calc.Step("e_s", 0.8 * (1 + x.alpha_M) * M_p_link / V_p_link, Lengths, "Greatest length of a short link", evidence: Confirmed | Recalled);
        var e_L = calc.Step("e_L", 1.5 * (1 + x.alpha_M) * M_p_link / V_p_link, Lengths, "Least length of a long link", evidence: Confirmed | Recalled);
        var linkClass = calc.Holds(x.e <= e_s) ? LinkClass.Short : calc.Holds(x.e >= e_L) ? LinkClass.Long : LinkClass.Intermediate;
        return new(A, I, A_v, M_p_link, V_p_link, rho, e_s, e_L, calc.Step("link_class", linkClass, Lengths, "Class by length").Value);
    }

    /// <summary>The design resistances and, under a large axial force, the greatest length.</summary>
    public (Value V_Rd, Value M_Rd, Value? e_max_N) Resistances(Calc calc, Symbols x, Value? V_Ed)
    {
        var n_N = calc.Step("n_N", Abs(x.N_Ed) * calc.Parameter(gamma_M0) / (A * x.f_y), "EN 1998-1, 6.8.2(4)", "Axial force over the axial resistance");
        if (calc.UnlessNegligible(n_N, 0.15, "The axial force lowers the resistances") is null)
        {
            return (calc.Step("V_Rd", V_p_link, null, "Shear resistance"), calc.Step("M_Rd", M_p_link, null, "Moment resistance"), null);
        }

        if (calc.Holds(n_N >= 1))
        {
            throw calc.Invalid("N_Ed", "N_Ed must be less than the link's axial resistance A f_y/gamma_M0.");
        }

        var shear = V_Ed ?? throw calc.Invalid("V_Ed", "V_Ed is missing: it is needed when N_Ed exceeds 0.15 times the link's axial resistance.");
        var V_Rd = calc.Step("V_Rd", V_p_link * Sqrt(1 - Square(n_N)), "EN 1998-1, (6.17)", "Shear resistance", evidence: Recalled);
        var M_Rd = calc.Step("M_Rd", M_p_link * (1 - n_N), "EN 1998-1, (6.18)", "Moment resistance", evidence: Recalled);
        var R_N = calc.Step(
            "R_N", Abs(x.N_Ed) * x.t_w * (x.d - 2 * x.t_f) / (shear * A), "EN 1998-1, 6.8.2(6)", "Axial force in the web over the shear", evidence: Recalled);
        var length = calc.Holds(R_N < 0.3) ? 1.6 * M_p_link / V_p_link : (1.15 - 0.5 * R_N) * 1.6 * M_p_link / V_p_link;
        return (V_Rd, M_Rd, calc.Step("e_max_N", length, "EN 1998-1, (6.19), (6.20)", "Greatest length under this axial force", evidence: Recalled));
    }
}
