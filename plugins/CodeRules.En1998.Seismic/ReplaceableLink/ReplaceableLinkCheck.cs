using static CodeRules.En1993.Members.SteelParameters;
using static CodeRules.En1998.Seismic.SeismicParameters;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.ReplaceableLinkInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>The link of EN 1998-1, 6.8, and the replaceable link of INNOSEIS, chapter 7.</summary>
internal sealed class ReplaceableLinkCheck : Check<Symbols, ReplaceableLinkResult>
{
    private static readonly Parameter gamma_sh = new("en1998/gamma_sh", null, "7.4.1.3", "Strain hardening of a replaceable link: 1.8 in DCH, 1.5 in DCM");

    public override CheckInfo Info { get; } = Innoseis.Info("replaceable-link", "Link of an eccentrically braced frame", 7) with
    {
        Summary = "A very short bolted link in a dual frame that re-centres once its links are taken out, or with the method en1998 the "
            + "link of EN 1998-1, 6.8.",
        Sources =
        [
            Innoseis.Book + ", chapter 7", "eurocode.us, guides to Eurocode 8, on eccentrically braced frames",
            "Brockenbrough and Merritt, Structural Steel Designer's Handbook, eq. 8.33",
        ],
        NotCovered = ["The end plate's own resistance", "Vertical links and box links", "The slab", "The members outside the link"],
        MainResults = ["link_class", "V_Rd", "M_Rd", "Omega_i", "V_j_Ed", "M_j_Ed"],
    };

    public override string Example => """
        d: 350 mm
        b: 190 mm
        t_f: 18 mm
        t_w: 9 mm
        grade: S355
        e: 500 mm
        V_Ed: 480 kN
        L: 8 m
        H: 4 m
        d_r: 16 mm
        a_st: 167 mm
        t_st: 10 mm
        b_st: 90 mm
        st_sides: 1
        t_st_end: 10 mm
        b_st_end: 90 mm
        V_j_Rd: 1500 kN
        M_j_Rd: 380 kN*m
        q: 4
        gamma_Ed: 0.053 rad
        A_br: 131.4 cm^2
        M_pl_b: 464 kN*m
        I_b: 23130 cm^4
        I_c: 11260 cm^4
        """;

    // The splices, the link and the panel take one set of partial factors, of which gamma_M1 and gamma_M2 have no effect here.
    public override IReadOnlyList<Parameter> Parameters { get; } = [E_a, gamma_M0, gamma_M1, gamma_M2, gamma_ov, gamma_sh, q_max];

    protected override ReplaceableLinkResult Run(Calc calc, Symbols x)
    {
        var (replaceable, high) = Basis(calc, x);
        DeviceAction.Require(calc, "V_Ed", "M_Ed", "gamma_Ed");
        var link = LinkSection.Of(calc, x);
        var (V_Ed, M_Ed) = Actions(calc, x);
        var (V_Rd, M_Rd, e_max_N) = link.Resistances(calc, x, V_Ed);
        calc.VerifyIfGiven("shear", V_Ed, V_Rd, "V_Ed", "EN 1998-1, (6.15)", "Shear in the link");
        calc.VerifyIfGiven("bending", M_Ed, M_Rd, "M_Ed", "EN 1998-1, (6.16)", "Bending at the link's end");
        var (theta_pR, theta_p_Ed) = Rotation(calc, x, link);
        var s = replaceable ? calc.Parameter(gamma_sh, high ? 1.8 : 1.5) : Exact(1.5);
        var (V_j_Ed, M_j_Ed) = Connection(calc, x, link, s);
        var Omega_i = InBuilding(calc, link, replaceable, s, V_Ed, M_Ed);
        var (G, K_1) = Stiffness(calc, x, link);
        var model = replaceable ? LinkModel.Of(calc, x, link, high, s, K_1) : default(LinkModel?);
        var frame = model is { gamma_u: var gamma_u } ? DualFrame.Of(calc, x, link, G, gamma_u) : null;
        LinkDetailing.Require(calc, x, link, replaceable, high, e_max_N);
        LinkDetailing.Stiffeners(calc, x, link, replaceable ? default(Value?) : theta_p_Ed ?? theta_pR);
        if (calc.IsTraced)
        {
            calc.Draw(LinkSketch.Of(x, replaceable));
            if (model is { Backbone: var backbone })
            {
                calc.Draw(LinkSketch.Plots(backbone.ToPlot("gamma_Ed", x.gamma_Ed), frame));
            }
        }

        return new()
        {
            Class = link.Class, ShearResistance = V_Rd, MomentResistance = M_Rd, RotationCapacity = theta_pR, Stiffness = K_1, Overstrength = Omega_i?.Number,
            JointShear = V_j_Ed, JointMoment = M_j_Ed, Backbone = model?.Backbone,
        };
    }

    private static (bool Replaceable, bool High) Basis(Calc calc, Symbols x)
    {
        calc.Clause("", "Basis");
        var replaceable = calc.Which(x.method) == LinkMethod.Replaceable;
        if (replaceable)
        {
            Innoseis.Declare(calc);
            calc.Unused("by the method replaceable", "alpha_u_1");
            calc.Note("Only links 240 mm deep with flush end plates were tested: qualify others by test or simulation. "
                + "Preload the end plates' bolts, and put any flexibility of the joint in the frame model.");
        }
        else
        {
            calc.Standard("EN 1998-1", "2004");
        }

        return (replaceable, calc.Which(x.ductility_class) == DuctilityClass.High);
    }

    private static (Value? V_Ed, Value? M_Ed) Actions(Calc calc, Symbols x)
    {
        calc.Clause("", "Resistance", Confirmed);
        return (
            x.V_Ed ?? calc.StepIfGiven("V_Ed", x.M_Ed * (1 + x.alpha_M) / x.e, null, "Design shear, by equilibrium", evidence: Derived),
            x.M_Ed ?? calc.StepIfGiven("M_Ed", x.V_Ed * x.e / (1 + x.alpha_M), null, "Greater end moment, by equilibrium", evidence: Derived));
    }

    private static (Value theta_pR, Value? theta_p_Ed) Rotation(Calc calc, Symbols x, LinkSection link)
    {
        calc.Clause("", "Plastic rotation", Confirmed);
        var capacity = link.Class switch
        {
            LinkClass.Short => 0.08,
            LinkClass.Long => 0.02,
            _ => 0.08 - 0.06 * (x.e - link.e_s) / (link.e_L - link.e_s),
        };
        var theta_pR = calc.Step("theta_pR", capacity, "EN 1998-1, 6.8.2(10)", "Rotation capacity", rad);
        if (x.theta_p is not null)
        {
            calc.Unused("since theta_p is given", "d_r");
        }

        var theta_p_Ed = calc.StepIfGiven("theta_p_Ed", x.theta_p ?? x.L / x.e * x.d_r / x.H, null, "Plastic rotation of the link", rad, Derived);
        calc.VerifyIfGiven("rotation", theta_p_Ed, theta_pR, x.L is null ? "theta_p" : "d_r", "EN 1998-1, 6.8.2(10)", "Plastic rotation");
        return (theta_pR, theta_p_Ed);
    }

    private static (Value V_j_Ed, Value M_j_Ed) Connection(Calc calc, Symbols x, LinkSection link, Value s)
    {
        calc.Clause("", "Connection of the link", Source);
        const string Where = "(7.4), (7.5); EN 1998-1, 6.8.4(1)";
        var k_j = calc.Step("k_j", calc.Parameter(gamma_ov) * Max(s, 1.65), Where, "Overstrength for the connection", evidence: Source | Recalled);
        var shear = link.Class == LinkClass.Short ? k_j * link.V_p_link : k_j * (1 + x.alpha_M) * link.M_p_link / x.e;
        var V_j_Ed = calc.Step("V_j_Ed", shear, "(7.4)", "Design shear of the connection, with no gravity load on the link");
        var M_j_Ed = calc.Step("M_j_Ed", V_j_Ed * x.e / (1 + x.alpha_M), "(7.5)", "Design moment of the connection");
        calc.VerifyIfGiven("joint-shear", V_j_Ed, x.V_j_Rd, "V_j_Rd", "(7.4)", "Shear in the connection");
        calc.VerifyIfGiven("joint-bending", M_j_Ed, x.M_j_Rd, "M_j_Rd", "(7.5)", "Bending of the connection");
        return (V_j_Ed, M_j_Ed);
    }

    private static Value? InBuilding(Calc calc, LinkSection link, bool replaceable, Value s, Value? V_Ed, Value? M_Ed)
    {
        calc.Clause("", "The link in the building", replaceable ? Source : Confirmed);
        calc.Note(replaceable
            ? "Give en1998/overstrength V_p_link and V_Ed, with k_Omega = gamma_sh. Run en1998/capacity-design with system mrf, which amplifies N, M and V, "
                + "the least Omega of all links and the same gamma_ov. Run the moment frames apart, as mrf with the Omega of their own beams."
            : "Give en1998/overstrength V_p_link and V_Ed (a short link) or M_p_link and M_Ed (others), with k_Omega = 1.5. Run en1998/capacity-design "
                + "with system ebf, the least Omega of all links and the same gamma_ov. The beam and the brace at the link's end also carry "
                + "M_j_Ed between them.");
        var Omega_i = link.Class == LinkClass.Short ? s * link.V_p_link / V_Ed : s * link.M_p_link / M_Ed;
        return calc.StepIfGiven("Omega_i", Omega_i, replaceable ? "(7.12)" : "EN 1998-1, 6.8.3(1)", "Overstrength of the link");
    }

    private static (Value G, Value K_1) Stiffness(Calc calc, Symbols x, LinkSection link)
    {
        calc.Clause("", "Stiffness", Derived);
        var E = calc.Parameter(E_a);
        var G = calc.Step("G", E / 2.6, null, "Shear modulus");
        return (G, calc.Step("K_1", 1 / (x.e / (G * link.A_v) + Cube(x.e) / (12 * E * link.I)), "7.4.2", "Shear force per transverse displacement", kN_per_mm));
    }
}
