using CodeRules.En1993.Joints;
using static CodeRules.En1993.Members.SteelParameters;
using static CodeRules.En1998.Seismic.SeismicParameters;
using static CodeRules.Evidence;
using Splice = CodeRules.En1998.Seismic.FuseisSplice.Symbols;
using Symbols = CodeRules.En1998.Seismic.FuseisBoltedSpliceInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>INNOSEIS, chapter 5: the FUSEIS bolted beam splice.</summary>
internal sealed class FuseisBoltedSpliceCheck : Check<Symbols, FuseisBoltedSpliceResult>
{
    private static readonly Parameter k_cr = new("en1998/k_cr", 1.0, "(5.28)", "Buckling length of the flange plate over L_0; 0.5 for a clamped plate");

    public override CheckInfo Info { get; } = Innoseis.Info("fuseis-bolted-splice", "FUSEIS bolted beam splice", 5) with
    {
        Summary = "Resistance, detailing and pushover spring of a replaceable splice in a composite beam, whose plates are fixed with preloaded bolts.",
        Range = SpliceDesign.Range,
        NotCovered = SpliceDesign.NotCovered,
        MainResults = SpliceDesign.MainResults,
    };

    public override string Example => """
        b_f: 170 mm
        t_f: 12 mm
        grade: S235
        f_y_max: 300 MPa
        L_0: 200 mm
        h_tot: 575 mm
        s_bar: 40 mm
        A_s_top: 4900 mm^2
        A_s_bot: 2450 mm^2
        L_s: 500 mm
        h_w: 170 mm
        t_w: 6 mm
        M_Ed_pos: 150 kN*m
        M_Ed_neg: 210 kN*m
        L_fuses: 6.5 m
        V_Ed_G: 45 kN
        a_face: 550 mm
        M_pl_pos: 841 kN*m
        M_pl_neg: 511 kN*m
        theta_Ed: 0.02 rad
        q: 3.5
        n_b: 8
        bolt: M22
        bolt_class: 10.9
        mu: 0.5
        M_Ed_ser: 120 kN*m
        A_net: 2200 mm^2
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } =
    [
        E_a, gamma_M0, gamma_M1, JointParameters.gamma_M2, BoltedSpliceFasteners.gamma_M2_net, JointParameters.gamma_M3_ser, gamma_ov,
        eta, eta_high, k_cr, q_max,
    ];

    protected override FuseisBoltedSpliceResult Run(Calc calc, Symbols x)
    {
        Innoseis.Declare(calc);
        DeviceAction.Require(calc, "M_Ed_pos", "M_Ed_neg");
        var E = calc.Parameter(E_a);
        var section = SpliceSection.Of(calc, x.Splice, E);
        var (bending, N_buck) = Bending(calc, x.Splice, x.Delta, section, E);
        var design = SpliceDesign.Of(calc, x.Splice, section, bending);
        var F_v_Rd = BoltedSpliceFasteners.Verify(calc, x, section, design.N_con_Ed);
        Detailing(calc, x.Splice, section.A_f, design);
        if (calc.IsTraced)
        {
            calc.Draw(SpliceSketch.Of(x.Splice, section, bending.Backbone, bolted: true));
        }

        return new() { Splice = design.Result, PlateBucklingForce = N_buck, BoltShearResistance = F_v_Rd };
    }

    private static (SpliceBending Bending, Value N_buck) Bending(Calc calc, Splice x, Value Delta, SpliceSection section, Value E)
    {
        var (A_f, z_f, _, x_el, M_y_pos) = section;
        var gamma = calc.Parameter(gamma_M0);
        calc.Clause("", "Sagging", Source);
        var M_Rd_pos = calc.Step("M_Rd_pos", A_f * x.f_y * z_f / gamma, "(5.10)", "Sagging resistance");
        var M_max_pos = calc.Step("M_max_pos", x.f_u * A_f * x.h_tot, "(5.22)", "Greatest sagging moment");
        var M_Ed = x.M_Ed_pos is { } sagging ? Max(sagging, x.M_Ed_neg) : x.M_Ed_neg;
        calc.StepIfGiven("A_f_req", M_Ed * gamma / (x.f_y * z_f), "(5.10)", "First size of the flange plate, which ignores buckling");
        var theta_y_pos = calc.Step(
            "theta_y_pos", Arctan((x.f_y * x.L_0 / E + Delta) / (x.h_tot - x_el)), "(5.14)", "Yield rotation, with the bolts' slip", rad);
        var K_ini = section.Stiffness(calc, theta_y_pos, "(5.31)");
        var theta_u_pos = calc.Step("theta_u_pos", 6 * theta_y_pos, "(5.23)", "Ultimate sagging rotation", rad);
        var x_u = calc.Step(
            "x_u", (A_f * x.f_u * x.L_s / (E * theta_u_pos) + x.A_s_bot * x.s_bar) / (x.A_s_top + x.A_s_bot), null,
            "Depth of the neutral axis", evidence: Derived);
        var bars = SpliceSection.BarStresses(calc, x, E, theta_u_pos, x_u);

        var (N_buck, N_lim) = PlateBuckling(calc, x, A_f, E);
        calc.Clause("", "Hogging", Source);
        var M_max_neg = section.GreatestHoggingMoment(calc);
        var M_y_neg = calc.Step("M_y_neg", N_buck * (x.h_tot - x.s_bar / 2), "(5.29)", "Moment at which the plate buckles");
        var theta_y_neg = calc.Step("theta_y_neg", M_y_neg / K_ini, "(5.30)", "Rotation at which the plate buckles", rad);
        var theta_u_neg = calc.Step("theta_u_neg", 12 * theta_y_neg, "(5.32)", "Ultimate hogging rotation", rad);
        var M_Rd_neg = calc.Step("M_Rd_neg", Min(M_max_neg, M_y_neg) / gamma, "(5.11), (5.29)", "Hogging resistance", evidence: Source | Derived);
        var M_u_neg = calc.Step("M_u_neg", M_y_neg * N_lim / N_buck, "(5.33)", "Moment at the ultimate hogging rotation");

        calc.Clause("", "Non-linear model", Derived);
        var theta_lim = calc.Step(
            "theta_lim", Min(theta_u_pos, theta_u_neg, 0.040), null, "Rotation limit: the ends of the backbone, and the frame tests", rad);
        calc.Note("The source gives no rotations for performance levels, and its sagging fracture point is left out: theta_lim is the only limit.");
        var backbone = Curves.MomentRotation("Backbone, with total rotations", "theta", "M")
            .Through("M_u_neg", -theta_u_neg, -M_u_neg).Through("M_y_neg", -theta_y_neg, -M_y_neg).Through(0, 0)
            .Through("M_y_pos", theta_y_pos, M_y_pos).Through("M_max_pos", theta_u_pos, M_max_pos).Limit("theta_lim", theta_lim).Log(calc);
        var pos = new SpliceMoments(M_Rd_pos, M_Rd_pos, M_max_pos);
        var neg = new SpliceMoments(M_Rd_neg, M_Rd_neg, M_max_neg);
        return (new(pos, neg, bars, K_ini, theta_lim, backbone), N_buck);
    }

    private static (Value N_buck, Value N_lim) PlateBuckling(Calc calc, Splice x, Value A_f, Value E)
    {
        calc.Clause("", "Buckling of the flange plate", Source);
        var N_pl = calc.Step("N_pl", A_f * x.f_y, null, "Squash load");
        var M_p = calc.Step("M_p", x.b_f * Square(x.t_f) * x.f_y / 4, "(5.7)", "Plastic moment");
        var v_0 = calc.Step("v_0", x.L_0 / 1000, "(5.28)", "Initial bow");
        var N_cr = calc.Step(
            "N_cr", Square(Pi) * E * (x.b_f * Cube(x.t_f) / 12) / Square(calc.Parameter(k_cr) * x.L_0), null, "Critical force", evidence: Derived);
        var B = calc.Step("B", N_pl + N_cr * (1 + N_pl * v_0 / M_p), "(5.26), (5.27)", "Auxiliary value", evidence: Derived);
        var N_buck = calc.Step(
            "N_buck", (B - Sqrt(Square(B) - 4 * N_pl * N_cr)) / 2, "(5.26), (5.27)", "Force at which the elastic path meets the mechanism", evidence: Derived);
        var v_b = calc.Step("v_b", v_0 / (1 - N_buck / N_cr), "(5.27)", "Bow at that force");
        return (N_buck, calc.Step("N_lim", N_pl * M_p / (M_p + 12 * N_pl * v_b), "(5.26)", "Force at 12 times that bow"));
    }

    private static void Detailing(Calc calc, Splice x, Value A_f, SpliceDesign design)
    {
        calc.Clause("", "Detailing", Source);
        var A_s_top_req = calc.Step("A_s_top_req", 5 * A_f * x.f_y / x.f_sk, "(5.34)", "Area that the upper bars need");
        var A_s_bot_req = calc.Step("A_s_bot_req", A_s_top_req / 2, "(5.35)", "Area that the lower bars need");
        calc.Require("bar-area", x.A_s_top >= A_s_top_req & x.A_s_bot >= A_s_bot_req, "Table 5.10", "The slab has enough bars");
        calc.Require("web-slenderness", design.WebIsStocky, "(5.39)", "The web plates do not buckle in shear");
        SpliceDesign.Detail(calc, x, 4, "Table 5.14");
        if (x.q is { } q && calc.Holds(q > 3.5, "Table 5.14", "A pushover analysis is advised"))
        {
            calc.Note("Confirm a behaviour factor above 3.5 by a pushover analysis: those of the source gave 3.33 to 3.73.");
        }

        if (design.alpha_pos is { } alpha_pos && !calc.Holds(alpha_pos.Within(0.60, 0.75), "5.2", "The strength in sagging is as advised"))
        {
            calc.Note("The splice works best with alpha_pos from 0.60 to 0.75.");
        }

        if (design.alpha_neg is { } alpha_neg && !calc.Holds(alpha_neg.Within(0.30, 0.50), "5.2", "The strength in hogging is as advised"))
        {
            calc.Note("The splice works best with alpha_neg from 0.30 to 0.50.");
        }
    }
}
