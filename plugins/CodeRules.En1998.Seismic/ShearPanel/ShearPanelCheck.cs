using UnitsNet;
using static CodeRules.En1993.Members.SteelParameters;
using static CodeRules.En1998.Seismic.SeismicParameters;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.ShearPanelInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>INNOSEIS, chapter 8: the replaceable thin shear panel.</summary>
internal sealed class ShearPanelCheck : Check<Symbols, ShearPanelResult>
{
    private static readonly Parameter Omega_s = new("en1998/Omega_s", 1.2, "(8.3)", "Overstrength of the panel in the model with equivalent braces");

    public override CheckInfo Info { get; } = Innoseis.Info("shear-panel", "Replaceable shear panel", 8) with
    {
        Summary = "One storey of a thin unstiffened steel panel that works as a tension field in a dual frame: its resistance, its loads on "
            + "the frame, and its strips.",
        Sources = [Innoseis.Book + ", chapter 8", "steelcalculator.app, Shear Wall (a summary of AISC 341, F5)"],
        Range = ["L/h from 0.6 to 2.5"],
        NotCovered =
        [
            "Member checks of the posts and beams", "Gravity load on the panel", "Stiffened or perforated panels", "The net section of the panel's edge",
            "Pinned posts on a longer frame beam: put the edge loads on the frame model", "A coupling beam: use en1998/replaceable-link with the method en1998",
        ],
        MainResults = ["V_Rd", "V_y", "Omega_i", "A_strip"],
    };

    public override string Example => """
        L: 3.4 m
        h: 4 m
        L_cf: 3040 mm
        t_w: 2 mm
        grade: S235
        t_w_above: 1.5 mm
        I_b: 23130 cm^4
        I_c: 57680 cm^4
        V_Ed: 500 kN
        M_pl_b: 464 kN*m
        M_j_Rd: 300 kN*m
        w_G: 15 kN/m
        V_j_Rd: 600 kN
        p_bolt: 100 mm
        F_v_Rd: 94 kN
        F_b_Rd: 70 kN
        F_s_Rd: 44 kN
        d_r: 64 mm
        F_y_MRF: 700 kN
        n_panels: 2
        d_t: 180 mm
        d_rec: 217 mm
        q: 5
        """;

    // The splices, the link and the panel take one set of partial factors, of which gamma_M1 and gamma_M2 have no effect here.
    public override IReadOnlyList<Parameter> Parameters { get; } = [E_a, gamma_M0, gamma_M1, gamma_M2, gamma_ov, Omega_s, q_max];

    protected override ShearPanelResult Run(Calc calc, Symbols x)
    {
        Innoseis.Declare(calc);
        DeviceAction.Require(calc, "V_Ed");
        var alpha = FieldAngle(calc, x);
        var (V_Rd, V_y) = Resistance(calc, x, alpha);
        var loads = PanelBoundary.Verify(calc, x, alpha);
        var (A_strip, backbone) = Strips(calc, x, alpha);
        var Omega_i = InBuilding(calc, x, V_y);
        Detailing(calc, x);
        if (calc.IsTraced)
        {
            calc.Draw(ShearPanelSketch.Of(x, alpha, loads, backbone.ToPlot()));
        }

        return new()
        {
            FieldAngle = alpha, ShearResistance = V_Rd, YieldShear = V_y, Overstrength = Omega_i?.Number, BeamLoad = loads.w_yb, PostLoad = loads.w_xc,
            EdgeForce = loads.f_con_Ed, StripArea = A_strip, StripBackbone = backbone,
        };
    }

    private static Value FieldAngle(Calc calc, Symbols x)
    {
        calc.Clause("8.4.1.1", "Tension field", Source);
        var aspect = calc.Step("aspect", x.L / x.h, null, "Aspect ratio");
        if (calc.Limit("aspect", aspect.Within(0.6, 2.5), "8.4.1.1", "Aspect ratio of the panel") && calc.Holds(aspect < 0.8, null, "The panel is narrow"))
        {
            calc.Note("The aspect ratio is under the 0.8 of AISC 341. The source accepts 0.6 on the strength of tests.");
        }

        const string Description = "Angle of the tension field from the vertical";
        if (calc.Which(x.angle) == TensionFieldAngle.Fixed || x is not { A_b: { } A_b, A_c: { } A_c, I_c: { } I_c })
        {
            calc.Unused("unless angle is computed", "A_b", "A_c");
            return calc.Step("alpha", 40 * deg, "8.4.1.1", Description, deg);
        }

        var ratio = (1 + x.t_w * x.L / (2 * A_c)) / (1 + x.t_w * x.h * (1 / A_b + Cube(x.h) / (360 * I_c * x.L)));
        return calc.Step("alpha", Arctan(Pow(ratio, Exact(1) / 4)), "(8.4)", Description, deg, Source | Confirmed);
    }

    private static (Value V_Rd, Value V_y) Resistance(Calc calc, Symbols x, Value alpha)
    {
        if (!calc.IsGiven("L_cf"))
        {
            calc.Warn("L_cf is taken as L, which overstates V_Rd. Give the clear width between the posts' flanges.");
        }

        var V_Rd = calc.Step(
            "V_Rd", 0.42 * x.f_y * x.t_w * x.L_cf * Sin(2 * alpha) / calc.Parameter(gamma_M0), "(8.5)", "Shear resistance", evidence: Source | Confirmed);
        var V_y = calc.Step("V_y", 0.5 * x.f_y * x.t_w * x.L * Sin(2 * alpha), null, "Plastic shear of the strip model", evidence: Derived);
        calc.Verify("shear", x.V_Ed, V_Rd, "(8.5)", "Shear in the panel");
        var theta = calc.Step("theta", Arcsin(x.L / Sqrt(Square(x.L) + Square(x.h))), "(8.3)", "Angle of the diagonal from the vertical", deg);
        var A_brace_eq = calc.Step(
            "A_brace_eq", x.t_w * x.L * Sin(2 * alpha) / (2 * calc.Parameter(Omega_s) * Sin(theta)), "(8.3)", "Area of the equivalent tension brace");
        calc.StepIfGiven("t_w_req", x.t_w * x.A_brace / A_brace_eq, "(8.3)", "Thickness that matches the brace of the preliminary model");
        return (V_Rd, V_y);
    }

    private static (Value A_strip, Curve<Length, Force> Backbone) Strips(Calc calc, Symbols x, Value alpha)
    {
        var E = calc.Parameter(E_a);
        calc.Clause("8.4.2", "Strip model", Source);
        calc.Require("strip-count", x.n_strips >= 10, "8.4.2", "The model has enough strips");
        var A_strip = calc.Step("A_strip", x.t_w * (x.L * Cos(alpha) + x.h * Sin(alpha)) / x.n_strips, "(8.7), corrected", "Area of a strip");
        calc.Step("D_strip", Sqrt(4 * A_strip / Pi), "Table 8.9", "Diameter of a round bar of that area");
        var P_y = calc.Step("P_y", A_strip * x.f_y, "Table 8.1", "Yield force of a strip");
        var L_strip = calc.Step("L_strip", Min(x.L / Sin(alpha), x.h / Cos(alpha)), null, "Length of the longest strip", evidence: Derived);
        var Delta_y = calc.Step("Delta_y", x.f_y * L_strip / E, null, "Its yield elongation; a shorter strip's scales with its length", evidence: Derived);
        var backbone = Curves.ForceDisplacement("Hinge of the longest strip, with plastic elongations", "Delta", "P")
            .Through(0, 0).Step(calc, "B", 0, 0.8 * P_y).Step(calc, "C", 14 * Delta_y, 1.4 * P_y)
            .Step(calc, "D", 20 * Delta_y, 1.4 * P_y).Step(calc, "E", 27 * Delta_y, 1.2 * P_y)
            .Limit(PerformanceLimits.Step(calc, "Delta", 0.5 * Delta_y, 13 * Delta_y, 19 * Delta_y, "Table 8.2")).Log(calc);
        calc.Note("Strips are pin-ended, carry tension only and have one axial hinge at mid-length; a time history takes a set in each direction. "
            + "The order of the hinge's points is reconstructed from a scrambled table.");

        var d_y = calc.Step("d_y", 2 * x.f_y * x.h / (E * Sin(2 * alpha)), null, "Drift at which the strips yield in a rigid pinned frame", evidence: Derived);
        var d_LS = calc.Step("d_LS", 14 * d_y, "Table 8.2", "Drift at which they reach life safety", evidence: Derived);
        calc.Verify("strip-ductility", x.d_r, d_LS, "Table 8.2", "Storey drift", Derived);
        return (A_strip, backbone);
    }

    private static Value? InBuilding(Calc calc, Symbols x, Value V_y)
    {
        calc.Clause("", "The panel in the building", Source);
        calc.Note("Give en1998/overstrength V_y and V_Ed, with k_Omega = 1. Run en1998/capacity-design with system cbf, the least Omega of all panels and "
            + "the same gamma_ov. The panel's forces on posts and beams are already amplified: add them to the *_Ed_G inputs, compression negative, "
            + "and keep only frame action in *_Ed_E. Run the moment frames apart, as mrf with the Omega of their own beams.");
        var Omega_i = calc.StepIfGiven("Omega_i", V_y / x.V_Ed, null, "Overstrength of the panel", evidence: Derived);
        var F_y_SP = x.F_y_MRF is null ? default(Value?) : calc.Step("F_y_SP", x.n_panels * V_y, "(8.6)", "Yield shear of the panels");
        calc.VerifyIfGiven("duality", 0.25 * (x.F_y_MRF + F_y_SP), x.F_y_MRF, "F_y_MRF", "(8.6)", "The moment frames give a quarter of the storey's strength");
        calc.VerifyIfGiven("re-centring", x.d_t, x.d_rec, "d_t, d_rec", "8.4.1.7", "Nothing but the panels yields up to the target displacement");
        return Omega_i;
    }

    private static void Detailing(Calc calc, Symbols x)
    {
        calc.Clause("", "Detailing", Source);
        var high = calc.Which(x.ductility_class) == DuctilityClass.High;
        BehaviourFactor.Require(calc, x.q, BehaviourFactor.Greatest(calc, high ? 5 : 3), "8.5.1.1");
        calc.Note("The panel's steel should be weaker than the frame's. Bolt the panel if it is to be replaced, strengthen its edge against bearing, "
            + "and leave clearance between the edge plates at the corners. Pinned beam joints weaken re-centring.");
    }
}
