using static CodeRules.En1993.Members.SteelParameters;
using static CodeRules.En1998.Seismic.SeismicParameters;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.FuseisWeldedSpliceInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>INNOSEIS, chapter 6: the FUSEIS welded beam splice.</summary>
internal sealed class FuseisWeldedSpliceCheck : Check<Symbols, FuseisWeldedSpliceResult>
{
    private const string Hinge = "Tables 6.19, 6.21";

    private static readonly Parameter k_shear = new("en1998/k_shear", 6.26, "6.5.1.3", "Factor on the yield rotation for the splice's shear deformation");

    public override CheckInfo Info { get; } = Innoseis.Info("fuseis-welded-splice", "FUSEIS welded beam splice", 6) with
    {
        Summary = "Resistance, stiffness and pushover hinge of a replaceable splice with welded plates in a composite beam.",
        Range = [.. SpliceDesign.Range, "Axial force up to 0.15 N_pl_Rd of the plates"],
        NotCovered = SpliceDesign.NotCovered,
        MainResults = SpliceDesign.MainResults,
    };

    public override string Example => """
        b_f: 150 mm
        t_f: 12 mm
        grade: S235
        f_y_max: 300 MPa
        L_0: 200 mm
        h_tot: 575 mm
        s_bar: 40 mm
        A_s_top: 4200 mm^2
        A_s_bot: 1600 mm^2
        L_s: 600 mm
        h_w: 170 mm
        t_w: 6 mm
        M_Ed_pos: 150 kN*m
        M_Ed_neg: 205 kN*m
        L_fuses: 6.5 m
        V_Ed_G: 45 kN
        a_face: 550 mm
        M_pl_pos: 841 kN*m
        M_pl_neg: 511 kN*m
        theta_Ed: 0.018 rad
        q: 5
        N_w_Rd: 820 kN
        """;

    // The splices, the link and the panel take one set of partial factors, of which gamma_M2 has no effect here.
    public override IReadOnlyList<Parameter> Parameters { get; } = [E_a, gamma_M0, gamma_M1, gamma_M2, gamma_ov, eta, eta_high, k_shear, q_max];

    protected override FuseisWeldedSpliceResult Run(Calc calc, Symbols x)
    {
        Innoseis.Declare(calc);
        DeviceAction.Require(calc, "M_Ed_pos", "M_Ed_neg");
        var E = calc.Parameter(E_a);
        var section = SpliceSection.Of(calc, x.Splice, E);
        var (bending, theta_u) = Bending(calc, x, section, E);
        AxialForce(calc, x, section.A_f);
        var design = SpliceDesign.Of(calc, x.Splice, section, bending);
        calc.VerifyIfGiven("plate-weld", design.N_con_Ed, x.N_w_Rd, "N_w_Rd", "EN 1998-1, 6.5.5", "Welds of the flange plate", Derived);
        Detailing(calc, x, section.A_f, theta_u);
        if (calc.IsTraced)
        {
            calc.Draw(SpliceSketch.Of(x.Splice, section, bending.Backbone, bolted: false));
        }

        return new() { Splice = design.Result, UltimateRotation = theta_u };
    }

    private static (SpliceBending Bending, Value theta_u) Bending(Calc calc, Symbols x, SpliceSection section, Value E)
    {
        var s = x.Splice;
        var theta_y_pos = calc.Step(
            "theta_y_pos", calc.Parameter(k_shear) * (s.f_y / E) * s.L_0 / (s.h_tot - section.x_el), "6.5.1.3", "Yield rotation", rad, Source | Derived);
        var K_ini = section.Stiffness(calc, theta_y_pos, "6.5.1.3");
        var (theta_u, bars, M_max_pos) = Ultimate(calc, x, section.A_f, E);
        var M_max_neg = calc.StepIfGiven("M_max_neg", x.M_test_neg, null, "Greatest hogging moment, as given") ?? section.GreatestHoggingMoment(calc);
        var M_Rd_pos = calc.Step("M_Rd_pos", M_max_pos, "(6.13)", "Sagging resistance; the source applies no partial factor");
        var M_Rd_neg = calc.Step("M_Rd_neg", M_max_neg, "(6.13)", "Hogging resistance");
        var gamma = calc.Parameter(gamma_M0);
        var M_y_Rd_pos = calc.Step(
            "M_y_Rd_pos", Min(section.M_y_pos, M_max_pos) / gamma, null, "Sagging resistance at yield", evidence: Derived);
        var M_y_Rd_neg = calc.Step(
            "M_y_Rd_neg", Min(section.A_f * s.f_y * section.z_f, M_max_neg) / gamma, null, "Hogging resistance at yield",
            evidence: Derived);

        calc.Clause("", "Non-linear model", Source | Derived);
        var theta_f = calc.Step("theta_f", Exact(13.501) / 10.453 * theta_u, Hinge, "Sagging rotation at fracture", rad);
        var M_f_pos = calc.Step("M_f_pos", 0.8 * M_max_pos, Hinge, "Sagging moment at fracture");
        var theta_y_neg = calc.Step("theta_y_neg", M_max_neg / K_ini, Hinge, "Rotation at the greatest hogging moment", rad);
        var M_u_neg = calc.Step("M_u_neg", 0.75 * M_max_neg, Hinge, "Hogging moment at the ultimate rotation");
        var t = calc.Step("t", Min(theta_y_pos, theta_u / 10), "Table 6.20", "Unit of the performance limits", rad);
        var limits = PerformanceLimits.Step(calc, "theta", t, 6 * t, 8 * t, "Table 6.20", rad);
        var theta_lim = calc.Step("theta_lim", Min(0.03, theta_u), "6.5.2.2.5", "Rotation limit", rad, Source);
        calc.Note("The backbone's ratios are printed for one plate and applied here to all. The limits are total rotations, of either sign.");
        if (!calc.Holds(Max(theta_y_pos, theta_y_neg) < theta_u, null, "The splice yields before its ultimate rotation"))
        {
            calc.Warn("The splice reaches its ultimate rotation before it yields, so its backbone cannot be used.");
        }

        var backbone = Curves.MomentRotation("Backbone, with total rotations", "theta", "M")
            .Through("M_u_neg", -theta_u, -M_u_neg).Through("M_max_neg", -theta_y_neg, -M_max_neg).Through(0, 0)
            .Through("M_y_pos", theta_y_pos, section.M_y_pos).Through("M_max_pos", theta_u, M_max_pos).Through("M_f_pos", theta_f, M_f_pos)
            .Limit(limits).Log(calc);
        var pos = new SpliceMoments(M_y_Rd_pos, M_Rd_pos, M_max_pos);
        var neg = new SpliceMoments(M_y_Rd_neg, M_Rd_neg, M_max_neg);
        return (new(pos, neg, bars, K_ini, theta_lim, backbone), theta_u);
    }

    private static (Value theta_u, (Value Top, Value Bottom) Bars, Value M_max_pos) Ultimate(Calc calc, Symbols x, Value A_f, Value E)
    {
        var s = x.Splice;
        calc.Clause("6.5.1.2", "Greatest moments", Source);
        var T = calc.Step("T", A_f * s.f_u, "(6.4)", "Greatest force in the flange plate");
        var S = calc.Step("S", E * x.epsilon_u * s.L_0 / s.L_s, "(6.4)", "Stress in an elastic bar that stretches as much as the plate", evidence: Derived);
        var x_u = calc.Step(
            "x_u", (T * s.h_tot + S * s.A_s_bot * s.s_bar) / (T + S * (s.A_s_top + s.A_s_bot)), "(6.4)", "Depth of the neutral axis", evidence: Derived);
        var theta_u = calc.Step("theta_u", x.epsilon_u * s.L_0 / (s.h_tot - x_u), "(6.4)", "Ultimate rotation", rad, Derived);
        var bars = SpliceSection.BarStresses(calc, s, E, theta_u, x_u);
        var M_max_pos = calc.StepIfGiven("M_max_pos", x.M_test_pos, null, "Greatest sagging moment, as given") ?? calc.Step(
            "M_max_pos", T * s.h_tot + Clamp(bars.Bottom, -s.f_sk, s.f_sk) * s.A_s_bot * s.s_bar, "(6.5)", "Greatest sagging moment",
            evidence: Source | Derived);
        return (theta_u, bars, M_max_pos);
    }

    private static void AxialForce(Calc calc, Symbols x, Value A_f)
    {
        var s = x.Splice;
        calc.Clause("", "Axial force", Source);
        var N_pl_Rd = calc.Step(
            "N_pl_Rd", (A_f * s.f_y + s.n_w * s.h_w * s.t_w * s.f_yw) / calc.Parameter(gamma_M0), null, "Axial resistance of the plates", evidence: Derived);
        calc.Limit("axial-force", Abs(x.N_Ed) <= 0.15 * N_pl_Rd, "(6.11)", "Axial force that may be neglected", "The source has no rule beyond it.");
    }

    private static void Detailing(Calc calc, Symbols x, Value A_f, Value theta_u)
    {
        calc.Clause("", "Detailing", Source);
        var high = calc.Which(x.ductility_class) == DuctilityClass.High;
        calc.Require("rotation-capacity", theta_u >= (high ? 0.035 : 0.025), "EN 1998-1, 6.6.4(3)", "The rotation capacity suits the ductility class");
        SpliceDesign.Detail(calc, x.Splice, calc.Holds(x.inverted_pendulum) ? 2 : high ? 5 : 4, "6.5.2.1");
        calc.Note("The source calls its behaviour factors preliminary. The ratios alpha_pos and alpha_neg should be close to each other.");
        if (!calc.Holds(x.Splice.A_s_top >= 2 * A_f, null, "The upper bars are as advised"))
        {
            calc.Note("The upper bars should have at least twice the area of the flange plate.");
        }

        if (!calc.Holds(A_f.Within(800 * mm2, 1800 * mm2), null, "The plate is like those that calibrated k_shear"))
        {
            calc.Note("The flange plate's area is outside the 800 to 1800 mm^2 on which k_shear was calibrated, so K_ini is less certain.");
        }
    }
}
