using CodeRules.En1993.Members;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.FuseisBeamLinkInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>INNOSEIS, chapter 3: FUSEIS beam links.</summary>
internal sealed class FuseisBeamLinkCheck : Check<Symbols, FuseisBeamLinkResult>
{
    public override CheckInfo Info { get; } = Innoseis.Info("fuseis-beam-link", "FUSEIS beam link", 3) with
    {
        Summary = "A replaceable beam with reduced sections or strengthened ends between two close columns: resistance, stiffness, joint forces and backbone.",
        Range = ["A plastic rotation can be verified only for reduced sections"],
        NotCovered =
        [
            "Lateral-torsional buckling, for which the source finds the links too short", "The resistance of the joints",
            "A limit on the drift: the source has none, and its frames reached 2 to 4 %", "Columns: see en1998/capacity-design",
        ],
        MainResults = ["M_Rd", "Omega", "M_con_Ed", "V_con_Ed"],
    };

    public override string Example => """
        section: IPE 270
        grade: S235
        b_cut: 60 mm
        l_b: 1600 mm
        l_RBS: 1250 mm
        l_cut: 200 mm
        q: 5
        M_Ed: 70 kN*m
        N_Ed: 40 kN
        M_j_Rd: 280 kN*m
        V_j_Rd: 250 kN
        L: 2000 mm
        h_storey: 3400 mm
        n_links: 5
        V_B: 1200 kN
        n_systems: 4
        """;

    public override IReadOnlyList<Parameter> Parameters => FuseisLink.Parameters;

    protected override FuseisBeamLinkResult Run(Calc calc, Symbols x)
    {
        Innoseis.Declare(calc);
        DeviceAction.Require(calc, "M_Ed", "V_B", "theta_pl_Ed");
        calc.Note("Fix the link with bolted end plates, weld tubes with full penetration and round the cuts. Pin the floor beams to the columns.");
        var hinge = BeamLinkSection.Of(calc, x);
        var link = Resistances(calc, x, hinge);
        var M_Rd = Bending(calc, x, hinge, link);
        calc.Verify("shear", link.V_CD_Ed, link.V_pl_Rd, "(3.12)", "Shear in the link");
        FuseisLink.VerifyAxial(calc, x.Actions.N_Ed, link.N_pl_Rd, "EN 1998-1, (6.3)", Recalled);
        var Omega = Overstrength.Of(calc, "Omega", link.M_pl_RBS_Rd, x.Actions.M_Ed, "3.5.2.3");
        var (M_con_Ed, V_con_Ed) = JointForces(calc, x, hinge, link);
        FuseisLink.VerifyJoint(calc, M_con_Ed, V_con_Ed, x.Actions.M_j_Rd, x.Actions.V_j_Rd, "(3.17) to (3.23)");
        var K_link = Stiffness(calc, x, hinge);
        var V_storey_Rd = FuseisLink.Storey(calc, x.System, 2 * M_Rd / hinge.l_h, ("(3.6)", "(3.7)", "(3.8)"));
        var q_max = Detailing(calc, x, hinge, link.ratio_V);
        var backbone = BeamLinkHinge.Backbone(calc, x, hinge, link.M_pl_RBS_Rd);
        if (calc.IsTraced)
        {
            calc.Draw(BeamLinkSketch.Of(x, hinge, link.M_pl_RBS_Rd, backbone));
        }

        return new()
        {
            PlasticMoment = link.M_pl_RBS_Rd, MomentResistance = M_Rd, StoreyResistance = V_storey_Rd, Stiffness = K_link, Overstrength = Omega?.Number,
            JointMoment = M_con_Ed, JointShear = V_con_Ed, GreatestBehaviourFactor = q_max.Number, Backbone = backbone,
        };
    }

    private static Link Resistances(Calc calc, Symbols x, BeamLinkSection hinge)
    {
        calc.Clause("3.5", "Resistance of the link", Source);
        var gamma_M0 = calc.Parameter(SteelParameters.gamma_M0);
        var M_pl_RBS_Rd = calc.Step("M_pl_RBS_Rd", hinge.W_pl_RBS * x.f_y / gamma_M0, null, "Plastic moment of a hinge");
        var M_pl_b_Rd = calc.Step("M_pl_b_Rd", x.W_pl * x.f_y / gamma_M0, null, "Plastic moment of the full section");
        var V_pl_Rd = calc.Step("V_pl_Rd", x.A_v * x.f_y / (Sqrt(3) * gamma_M0), null, "Shear resistance");
        var N_pl_Rd = calc.Step("N_pl_Rd", hinge.A_RBS * x.f_y / gamma_M0, null, "Axial resistance");
        var (V_CD_Ed, ratio_V, _) = FuseisLink.CapacityShear(calc, M_pl_RBS_Rd, V_pl_Rd, hinge.l_h, "(3.13)", "(3.15)");
        return new(M_pl_RBS_Rd, M_pl_b_Rd, V_pl_Rd, N_pl_Rd, V_CD_Ed, ratio_V);
    }

    private static Value? Bending(Calc calc, Symbols x, BeamLinkSection hinge, Link link)
    {
        const string Interaction = "EN 1993-1-1, 6.2.8";
        if (!calc.Holds(link.ratio_V < 1))
        {
            calc.Note("The link yields in shear before it can form two hinges, so neither its bending nor the storey shear can be verified.");
            return null;
        }

        var interacts = calc.Holds(link.ratio_V > 0.5);
        var rho = calc.Step("rho", interacts ? Square(2 * link.ratio_V - 1) : 0, Interaction, "Loss of strength in the shear area", evidence: Confirmed);
        var modulus = interacts
            ? hinge.W_pl_RBS - rho * calc.Step(
                "W_v", ShearAreaModulus(calc, x, hinge), Interaction, "Plastic modulus of the shear area")
            : hinge.W_pl_RBS;
        var M_Rd = calc.Step("M_Rd", modulus * x.f_y / calc.Parameter(SteelParameters.gamma_M0), "(3.14)", "Moment resistance under the shear");
        calc.VerifyIfGiven("bending", x.Actions.M_Ed.Magnitude(), M_Rd, "M_Ed", "(3.11)", "Bending at the hinges");
        return M_Rd;
    }

    private static Value ShearAreaModulus(Calc calc, Symbols x, BeamLinkSection hinge) => calc.Which(x.shape) switch
    {
        BeamLinkShape.I => Min(hinge.W_pl_RBS, x.t_w * Square(x.h - 2 * x.t_f!.Value) / 4),
        BeamLinkShape.Rhs => Min(hinge.W_pl_RBS, 2 * x.t_w * Square(x.h - 2 * x.t_f!.Value) / 4),
        _ => hinge.W_pl_RBS,
    };

    private static (Value M_con_Ed, Value V_con_Ed) JointForces(Calc calc, Symbols x, BeamLinkSection hinge, Link link)
    {
        const string Moment = "Design moment of the joint", Shear = "Design shear of the joint";
        calc.Clause("3.5", "Capacity design", Source);
        var gamma_ov = x.f_y_act is { } f_y_act
            ? calc.Step("gamma_ov", Max(1, f_y_act / x.f_y), "3.5.2.2", "Overstrength factor of the measured steel")
            : calc.Parameter(SeismicParameters.gamma_ov);
        var M_u_b = calc.Step("M_u_b", x.W_pl * x.f_u, "(3.20)", "Ultimate moment of the full section");
        if (!hinge.IsReduced)
        {
            // The source takes M_u_b alone, which can fall below EN 1998-1, (6.1).
            var greatest = Max(M_u_b, Overstrength.Amplified(gamma_ov, link.M_pl_b_Rd));
            var M_con_Ed = calc.Step("M_con_Ed", x.l_b / hinge.l_h * greatest, "(3.22)", Moment, evidence: Source | ProjectRule);
            return (M_con_Ed, calc.Step("V_con_Ed", 2 * M_con_Ed / x.l_b, "(3.23)", Shear));
        }

        var M_CD_Ed = calc.Step("M_CD_Ed", x.l_b / hinge.l_h * link.M_pl_RBS_Rd, "(3.16)", "Moment at the face of the column");
        calc.Verify("beam-end", M_CD_Ed, link.M_pl_b_Rd, "(3.16)", "The full section at the face of the column");
        return (
            calc.Step("M_con_Ed", Overstrength.Amplified(gamma_ov, Max(M_CD_Ed, M_u_b)), "(3.17) to (3.19)", Moment),
            calc.Step("V_con_Ed", Overstrength.Amplified(gamma_ov, link.V_CD_Ed), "(3.21)", Shear));
    }

    private static Value? Stiffness(Calc calc, Symbols x, BeamLinkSection hinge)
    {
        calc.Clause("3.5.2(6)", "Stiffness", Derived);
        if (hinge.IsReduced && x.l_cut is null)
        {
            calc.Note("The stiffness K_link needs l_cut.");
            return null;
        }

        var (G, l) = (FuseisLink.ShearModulus(calc, x.E), hinge.IsReduced ? x.l_b : hinge.l_h);
        var flexibility = Cube(l) / (12 * x.E * x.I_y) + l / (G * x.A_v);
        if (hinge.IsReduced && x.l_cut is { } l_cut)
        {
            flexibility += (1 / hinge.I_RBS - 1 / x.I_y) * (l_cut * Square(hinge.l_h) / 2 + Cube(l_cut) / 6) / x.E;
        }

        return calc.Step("K_link", 1 / flexibility, null, "Shear over transverse displacement, with both ends fixed", kN_per_mm);
    }

    private static Value Detailing(Calc calc, Symbols x, BeamLinkSection hinge, Value ratio_V)
    {
        calc.Clause("3.5", "Behaviour factor and detailing", Source);
        var q_max = BehaviourFactor.Limit(calc, x.Design.q, x.Design.regular_in_elevation, 5, "3.5.2(2)");
        calc.Require("flexural-link", ratio_V < 1, "(3.12)", "The link yields in bending");
        if (hinge.IsReduced)
        {
            calc.Require("rbs-position", (x.l_b - hinge.l_h) / 2 >= x.h / 2, "3.2", "Distance of the reduced sections from the columns");
        }

        var ductile = x.section_class is { } given ? given <= (x.Design.q is { } q && calc.Holds(q <= 4) ? 2 : 1) : default(Condition?);
        calc.RequireIfGiven("section-class", ductile, "section_class", "EN 1998-1, Table 6.3", "Class of the section", Confirmed);
        return q_max;
    }

    private readonly record struct Link(Value M_pl_RBS_Rd, Value M_pl_b_Rd, Value V_pl_Rd, Value N_pl_Rd, Value V_CD_Ed, Value ratio_V);
}
