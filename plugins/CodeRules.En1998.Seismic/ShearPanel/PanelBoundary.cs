using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.ShearPanelInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>The loads of a yielded panel on its beam (HBE), its posts (VBE) and its edge fasteners.</summary>
internal readonly record struct PanelBoundary(Value w_yb, Value w_xb, Value w_xc, Value w_yc, Value f_con_Ed)
{
    private const string Bolts = "p_bolt, F_v_Rd, F_b_Rd, F_s_Rd";

    public static PanelBoundary Verify(Calc calc, Symbols x, Value alpha)
    {
        var dt = Stiffness(calc, x);
        calc.Clause("8.4.1.2", "Loads on the beam and the posts", Derived);
        var sigma_ov = calc.Step(
            "sigma_ov", Overstrength.Amplified(calc, x.f_y), "8.4.1.2", "Expected stress of the yielded panel", evidence: Source | Recalled);
        var w_yb = calc.Step("w_yb", sigma_ov * dt * Square(Cos(alpha)), null, "Net load across the beam");
        var w_xb = calc.Step("w_xb", sigma_ov * dt * Sin(2 * alpha) / 2, null, "Net load along the beam");
        var w_xc = calc.Step("w_xc", sigma_ov * x.t_w * Square(Sin(alpha)), null, "Load across a post");
        var w_yc = calc.Step("w_yc", sigma_ov * x.t_w * Sin(2 * alpha) / 2, null, "Load along a post");
        calc.Step("N_hbe", sigma_ov * (x.t_w + x.t_w_above) * Square(Sin(alpha)) * x.h / 2 + w_xb * x.L_cf / 2, null, "Compression in the beam");
        calc.Step("M_vbe", w_xc * Square(x.h) / (calc.Which(x.vbe_ends) == PostEnds.Pinned ? 8 : 12), null, "Moment in a post");
        calc.Step("V_vbe", w_xc * x.h / 2, null, "Shear in a post");
        calc.Step("N_vbe", w_yc * x.h + w_yb * x.L_cf / 2, null, "Axial force in the compressed post");
        calc.Note("These forces are the panel's share alone: add frame action, gravity and, for N_vbe, the storeys above.");
        Beam(calc, x, w_yb);
        return new(w_yb, w_xb, w_xc, w_yc, Edge(calc, x, alpha, sigma_ov));
    }

    private static Value Stiffness(Calc calc, Symbols x)
    {
        calc.Clause("8.4.1.1", "Stiffness of the beam and the posts", Source);
        var dt = calc.Step("dt", Abs(x.t_w - x.t_w_above), "(8.1)", "Difference of the panels below and above the beam");
        var I_b_min = calc.Step("I_b_min", 0.0031 * dt * Pow(x.L, 4) / x.h, "(8.1)", "Second moment of area that the beam needs");
        var I_c_min = calc.Step("I_c_min", 0.00307 * x.t_w * Pow(x.h, 4) / x.L, "(8.2)", "Second moment of area that a post needs");
        calc.VerifyIfGiven("vbe-stiffness", I_c_min, x.I_c, "I_c", "(8.2)", "Stiffness of the posts");
        calc.VerifyIfGiven("hbe-stiffness", I_b_min, x.I_b, "I_b", "(8.1)", "Stiffness of the beam");
        return dt;
    }

    private static void Beam(Calc calc, Symbols x, Value w_yb)
    {
        calc.Clause("8.4.1.3", "The beam and its joints", Source | Derived);
        var (w, w_Rd, V_j_Ed, strength) = (default(Value?), default(Value?), default(Value?), default(Condition?));
        if (x is { M_pl_b: { } M_pl_b, M_j_Rd: { } M_j_Rd })
        {
            var M_j = calc.Step("M_j", Min(M_j_Rd, M_pl_b), null, "Moment at the beam's ends");
            w = calc.Step("w", w_yb + x.w_G, null, "Load on the beam");
            w_Rd = calc.Step(
                "w_Rd", 4 * (M_pl_b + Sqrt(Square(M_pl_b) - Square(M_j))) / Square(x.L_cf), "8.4.1.2", "Load at which a hinge forms within the span");
            V_j_Ed = calc.StepIfGiven("V_j_Ed", 2 * Overstrength.Amplified(calc, M_j) / x.L_cf + w * x.L_cf / 2, "8.4.1.3", "Design shear of a joint");
            strength = M_j_Rd.Is(0) | M_j_Rd >= 0.5 * M_pl_b;
        }

        calc.VerifyIfGiven("hbe-span", w, w_Rd, "M_pl_b, M_j_Rd", "8.4.1.2", "No hinge forms within the beam's span");
        calc.VerifyIfGiven("joint-shear", V_j_Ed, x.V_j_Rd, w is null ? "M_pl_b, M_j_Rd, V_j_Rd" : "V_j_Rd", "8.4.1.3", "Shear in the beam's joint");
        calc.RequireIfGiven("joint-strength", strength, "M_pl_b, M_j_Rd", "8.4.1.3", "The joints are pinned, or at least half as strong as the beam", Source);
    }

    private static Value Edge(Calc calc, Symbols x, Value alpha, Value sigma_ov)
    {
        calc.Clause("8.4.1.5", "Connection of the panel", Source | Derived);
        var f_con_Ed = calc.Step("f_con_Ed", sigma_ov * x.t_w * Max(Sin(alpha), Cos(alpha)), "8.4.1.5", "Force per length of the worse edge");
        var F_bolt_Ed = calc.StepIfGiven("F_bolt_Ed", f_con_Ed * x.p_bolt, "8.4.1.5", "Force on a bolt");
        calc.VerifyIfGiven("bolt-shear", F_bolt_Ed, x.F_v_Rd, Bolts, "8.4.1.5", "Shear in a bolt of the edge");
        calc.VerifyIfGiven("bolt-bearing", F_bolt_Ed, x.F_b_Rd, Bolts, "8.4.1.5", "Bearing of a bolt, which slips under cycles");
        calc.VerifyIfGiven("bolt-slip", F_bolt_Ed * x.f_y / sigma_ov, x.F_s_Rd, Bolts, "8.4.1.5", "No slip at nominal yield");
        calc.VerifyIfGiven("weld", f_con_Ed, x.f_w_Rd, "f_w_Rd", "8.4.1.5", "Weld of the edge, if it is welded");
        return f_con_Ed;
    }
}
