using CodeRules.En1993.Members;
using static CodeRules.En1998.Seismic.SeismicParameters;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.ReplaceableLinkInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>The requirements on a link's length, section and stiffeners.</summary>
internal static class LinkDetailing
{
    public static void Require(Calc calc, Symbols x, LinkSection link, bool replaceable, bool high, Value? e_max_N)
    {
        var section_class = SectionClass(calc, x);
        calc.Clause("", "Detailing", Source);
        calc.Require(
            "section-class", section_class <= (replaceable || high ? 1 : 2), "7.5.5.1; EN 1998-1, Table 6.3",
            "The section is ductile enough", Source | Recalled);
        if (replaceable)
        {
            var e_max = calc.Step("e_max", 0.8 * link.M_p_link / link.V_p_link, "7.4.1.3", "Greatest length of a link with flush end plates");
            calc.Require("link-length", x.e <= e_max, "7.4.1.3", "The link is short enough to be bolted in");
        }

        if (e_max_N is { } greatest)
        {
            calc.Require("axial-length", x.e <= greatest, "EN 1998-1, 6.8.2(6)", "The link is short enough for its axial force", Recalled);
        }

        var reference = replaceable ? "7.4.1.5" : "EN 1998-1, Table 6.2";
        var recommended = replaceable ? (high ? 4 : 2.5)
            : high ? calc.Step("q_0", 5 * Min(x.alpha_u_1, 1.6), reference, "The standard's behaviour factor", evidence: Confirmed | Recalled) : 4;
        var q_lim = calc.Step("q_lim", BehaviourFactor.Greatest(calc, recommended), reference, "Greatest behaviour factor");
        BehaviourFactor.Require(calc, x.q, q_lim, reference);
    }

    /// <summary>The spacing is for the rotation <paramref name="theta"/>; without one, for 0.08 rad.</summary>
    public static void Stiffeners(Calc calc, Symbols x, LinkSection link, Value? theta)
    {
        calc.Clause("", "Stiffeners and lateral support", Recalled);
        calc.Note("The web must have no holes and no doubler plates, and the stiffeners must be of full depth (EN 1998-1, 6.8.2).");
        if (link.Class != LinkClass.Long)
        {
            const string Spacing = "EN 1998-1, 6.8.2(12)a";
            var t = calc.Step(
                "t", theta is { } rotation ? Clamp(rotation, 0.02, 0.08) : 0.08, Spacing, "Rotation that the stiffeners must allow", rad, Confirmed);
            var a_max = calc.Step("a_max", (52 - 22 * (t - 0.02) / 0.06) * x.t_w - x.d / 5, Spacing, "Greatest spacing of the stiffeners", evidence: Confirmed);
            calc.RequireIfGiven("stiffener-spacing", x.a_st is { } a_st ? a_st <= a_max : null, "a_st", Spacing, "The stiffeners are close enough", Confirmed);
        }
        else
        {
            calc.Unused("for a long link", "a_st");
        }

        if (calc.Holds(link.rho <= 5, "EN 1998-1, 6.8.2(12)d", "Intermediate stiffeners are needed"))
        {
            Intermediate(calc, x, link.Class);
        }

        var F_w_web = calc.StepIfGiven(
            "F_w_web", calc.Parameter(gamma_ov) * x.f_y * x.t_st * x.b_st, "EN 1998-1, 6.8.2(13)", "Force for the welds of a stiffener to the web");
        calc.StepIfGiven("F_w_flange", F_w_web / 4, "EN 1998-1, 6.8.2(13)", "Force for its welds to a flange");
        var ends = x is { t_st_end: { } t_st_end, b_st_end: { } b_st_end }
            ? t_st_end >= Max(0.75 * x.t_w, 10 * mm) & 2 * b_st_end >= x.b - 2 * x.t_w
            : default(Condition?);
        calc.RequireIfGiven("end-stiffeners", ends, "t_st_end, b_st_end", "EN 1998-1, 6.8.2(11)", "The end stiffeners are large enough");
        calc.Step("F_lat", 0.06 * x.f_y * x.b * x.t_f, "EN 1998-1, 6.8.2(14)", "Force for the lateral support of each flange at each end");
    }

    private static void Intermediate(Calc calc, Symbols x, LinkClass linkClass)
    {
        if (linkClass != LinkClass.Short)
        {
            calc.Step("a_hinge", 1.5 * x.b, "EN 1998-1, 6.8.2(12)b, c", "Distance of a stiffener from each end where a hinge forms");
        }

        var sizes = x is { t_st: { } t_st, b_st: { } b_st, st_sides: { } sides }
            ? t_st >= Max(x.t_w, 10 * mm) & b_st >= x.b / 2 - x.t_w & (x.d < 600 * mm | sides.Is(2))
            : default(Condition?);
        calc.RequireIfGiven("intermediate-stiffeners", sizes, "t_st, b_st, st_sides", "EN 1998-1, 6.8.2(12)e", "The intermediate stiffeners are large enough");
    }

    private static Value SectionClass(Calc calc, Symbols x)
    {
        const string Table = "EN 1993-1-1, Table 5.2";
        calc.Clause("", "Class of the section", Recalled);
        var eps = calc.Epsilon(x.f_y, "eps", Table);
        var c_f = calc.Step("c_f", (x.b - x.t_w) / 2 - x.r, Table, "Outstand of a flange");
        var c_w = calc.Step("c_w", x.d - 2 * x.t_f - 2 * x.r, Table, "Flat depth of the web");
        var (flange, bent) = (ClassLimits.Outstand(eps), ClassLimits.Bent(eps));
        var web = calc.Holds(x.N_Ed.Is(0))
            ? (bent.Class1, bent.Class2)
            : ClassLimits.BentAndCompressed(eps, calc.Step("a", Min(1, 0.5 * (1 + Abs(x.N_Ed) / (c_w * x.t_w * x.f_y))), Table, "Compressed share of the web"));
        var found = Meets(flange.Class1, web.Class1) ? 1 : Meets(flange.Class2, web.Class2) ? 2 : 3;
        return calc.Step("section_class", found, Table, "Class of the section; 3 stands for 3 or 4");

        bool Meets(Value ofFlange, Value ofWeb) => calc.Holds(c_f / x.t_f <= ofFlange & c_w / x.t_w <= ofWeb, Table);
    }
}
