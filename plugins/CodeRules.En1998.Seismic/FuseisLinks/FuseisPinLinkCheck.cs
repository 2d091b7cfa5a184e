using CodeRules.En1993.Members;
using UnitsNet;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.FuseisPinLinkInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>INNOSEIS, chapter 4: FUSEIS pin links.</summary>
internal sealed class FuseisPinLinkCheck : Check<Symbols, FuseisPinLinkResult>
{
    private static readonly Parameter _drift_ULS = new("en1998/drift_ULS", 0.0138, "INNOSEIS (4.24)", "Drift ratio of the tests at their peak load");
    private static readonly Parameter _alpha_con =
        new("en1998/alpha_con", 2.0, "INNOSEIS (4.29) has 1.0", "Factor on the joints for the hardening of the pins");

    public override CheckInfo Info { get; } = Innoseis.Info("fuseis-pin-link", "FUSEIS pin link", 4) with
    {
        Summary = "A short pin with a weakened middle between two close columns: resistance, rotation, joint forces and backbones.",
        Range = ["Rotations of the pin up to 0.225 rad, the greatest of the tests"],
        NotCovered =
        [
            "Threads and end plates", "The pin's tie force, up to N_pl_Rd, on the joints and columns",
            "Fatigue: see en1998/low-cycle-fatigue", "Columns and receptacles: see en1998/capacity-design",
        ],
        MainResults = ["M_pl_Rd", "Omega", "V_storey_Rd"],
    };

    public override string Example => """
        d: 80 mm
        d_full: 110 mm
        l_pin: 200 mm
        l_full: 300 mm
        L_net: 1600 mm
        f_y: 235 MPa
        q: 3
        M_Ed: 18 kN*m
        N_Ed: 70 kN
        M_j_Rd: 500 kN*m
        V_j_Rd: 700 kN
        d_r: 40 mm
        L: 2000 mm
        h_storey: 3400 mm
        n_links: 5
        V_B: 1500 kN
        n_systems: 3
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [.. FuseisLink.Parameters, PinLinkSection.ShearAreaRatio, _drift_ULS, _alpha_con];

    protected override FuseisPinLinkResult Run(Calc calc, Symbols x)
    {
        Basis(calc);
        DeviceAction.Require(calc, "M_Ed", "V_B", "theta_pl_Ed");
        var section = PinLinkSection.Of(calc, x);
        var pin = Resistance(calc, x, section);
        var Omega = Overstrength.Of(calc, "Omega", pin.M_pl_Rd, x.Actions.M_Ed, "(4.21)");
        var K_pin = Stiffness(calc, x, section);
        var V_storey_Rd = FuseisLink.Storey(calc, x.System, pin.V_CD_Ed, ("(4.4)", "(4.12)", "(4.13)"));
        Rotation(calc, x, pin.N_pl_Rd);
        var (M_con_Ed, V_con_Ed) = JointForces(calc, x, section, pin);
        var q_max = Detailing(calc, x, pin.l_min);
        var (backbone, cyclic) = Backbones(calc, x, section.I, pin.M_pl_Rd);
        if (calc.IsTraced)
        {
            calc.Draw(PinLinkSketch.Of(x, backbone, cyclic));
        }

        return new()
        {
            PlasticMoment = pin.M_pl_Rd, StoreyResistance = V_storey_Rd, Stiffness = K_pin, Overstrength = Omega?.Number, JointMoment = M_con_Ed,
            JointShear = V_con_Ed, GreatestBehaviourFactor = q_max.Number, Backbone = backbone, CyclicBackbone = cyclic,
        };
    }

    private static void Basis(Calc calc)
    {
        Innoseis.Declare(calc);
        calc.Note("Use bolts of class 8.8 or 10.9, of category B or C. Pin the floor beams to the system's columns, and pin their bases. "
            + "Semi-rigid joints of the gravity frame need a plastic rotation capacity above 0.040 rad.");
    }

    private static Pin Resistance(Calc calc, Symbols x, PinLinkSection section)
    {
        calc.Clause("4.5", "Resistance of the pin", Source);
        var gamma_M0 = calc.Parameter(SteelParameters.gamma_M0);
        var N_pl_Rd = calc.Step("N_pl_Rd", section.A * x.f_y / gamma_M0, null, "Axial resistance");
        var M_pl_Rd = calc.Step("M_pl_Rd", section.W * x.f_y / gamma_M0, null, "Plastic moment");
        var V_pl_Rd = calc.Step("V_pl_Rd", section.A_v * x.f_y / (Sqrt(3) * gamma_M0), null, "Shear resistance");
        var (V_CD_Ed, _, l_min) = FuseisLink.CapacityShear(calc, M_pl_Rd, V_pl_Rd, x.l_pin, "(4.2)", "(4.22)");
        calc.StepIfGiven("ratio_N", x.Actions.N_Ed.Magnitude() / N_pl_Rd, null, "Part of the axial resistance that is used");
        calc.VerifyIfGiven("bending", x.Actions.M_Ed.Magnitude(), M_pl_Rd, "M_Ed", "(4.21)", "Bending at the hinges");
        calc.Verify("shear", V_CD_Ed, V_pl_Rd, "(4.20)", "Shear in the pin");
        FuseisLink.VerifyAxial(calc, x.Actions.N_Ed, N_pl_Rd, "(4.19)", Source);
        return new(N_pl_Rd, M_pl_Rd, V_CD_Ed, l_min);
    }

    private static Value Stiffness(Calc calc, Symbols x, PinLinkSection section)
    {
        calc.Clause("", "Stiffness", Derived);
        var flexibility = Cube(x.l_pin) / (12 * x.E * section.I) + x.l_pin / (FuseisLink.ShearModulus(calc, x.E) * section.A_v);
        return calc.Step("K_pin", 1 / flexibility, null, "Shear over transverse displacement of the weakened part, with both ends fixed", kN_per_mm);
    }

    private static void Rotation(Calc calc, Symbols x, Value N_pl_Rd)
    {
        calc.Clause("4.5", "Rotation of the pin", Source);
        var (leverage, theta_lim) = (x.System.L / x.l_pin, default(Value?));
        if (leverage is { } known)
        {
            theta_lim = calc.Step("theta_lim", known * calc.Parameter(_drift_ULS), "(4.24)", "Limit on the rotation", rad);
        }

        var drift_ratio = calc.StepIfGiven("drift_ratio", x.d_r.Magnitude() / x.System.h_storey, null, "Drift over height");
        var theta_pin = calc.StepIfGiven("theta_pin", leverage * drift_ratio, "(4.5)", "Chord rotation, with rigid receptacles", rad);
        calc.StepIfGiven("V_cat", N_pl_Rd * drift_ratio * (leverage - 1), "(4.6)", "Shear from the pin's action as a tie, for information");
        LimitToTests(calc, "pin-rotation", theta_pin);
        calc.VerifyIfGiven("rotation", theta_pin, theta_lim, "d_r, L, h_storey", "(4.24)", "Rotation of the pin");
    }

    private static void LimitToTests(Calc calc, string id, Value? rotation)
    {
        if (rotation is { } theta)
        {
            calc.Limit(id, theta <= 0.225 * rad, "4.6.4.1", "Rotation, within that of the tests");
        }
    }

    private static (Value? M_con_Ed, Value V_con_Ed) JointForces(Calc calc, Symbols x, PinLinkSection section, Pin pin)
    {
        calc.Clause("4.5", "Capacity design", Source);
        var M_pl_full_Rd = calc.StepIfGiven(
            "M_pl_full_Rd", section.W_full * x.f_y / calc.Parameter(SteelParameters.gamma_M0), null, "Plastic moment of the unweakened part");
        var M_CD_Ed = calc.StepIfGiven("M_CD_Ed", x.l_full / x.l_pin * pin.M_pl_Rd, "(4.28)", "Moment at the face plate");
        var needs = calc.Which(x.shape) == PinLinkShape.Circular ? "d_full, l_full" : "b_full, h_full, l_full";
        calc.VerifyIfGiven("full-section", M_CD_Ed, M_pl_full_Rd, needs, "(4.28)", "The unweakened part of the pin");

        calc.Warn(
            "The tested frames reached 2.9 times the shear of the plastic hinges. The recommended factor k_con on the "
            + "joints is 2.75. It includes alpha_con = 2, the peak of the backbone, which the source leaves out.");
        var k_con = calc.Step("k_con", Overstrength.Amplified(calc, calc.Parameter(_alpha_con)), null, "Factor on the joints", evidence: Source | ProjectRule);
        var M_con_Ed = calc.StepIfGiven("M_con_Ed", k_con * x.L_net / x.l_pin * pin.M_pl_Rd, "(4.29)", "Design moment of the joint");
        var V_con_Ed = calc.Step("V_con_Ed", k_con * pin.V_CD_Ed, "(4.30)", "Design shear of the joint");
        FuseisLink.VerifyJoint(calc, M_con_Ed, V_con_Ed, x.Actions.M_j_Rd, x.Actions.V_j_Rd, "(4.29), (4.30)");
        return (M_con_Ed, V_con_Ed);
    }

    private static Value Detailing(Calc calc, Symbols x, Value l_min)
    {
        calc.Clause("4.5", "Behaviour factor and detailing", Source);
        var q_max = BehaviourFactor.Limit(calc, x.Design.q, x.Design.regular_in_elevation, 3, "4.5.2(2)");
        calc.Require("pin-length", x.l_pin >= l_min, "(4.22)", "The pin is long enough to yield in bending");
        Overstrength.RequireYieldStrength(calc, "yield-strength", x.f_y_max, x.f_y, "(4.1)");
        if (calc.Holds(x.f_y > 235 * MPa))
        {
            calc.Note("The source advises against pins with a yield strength above 235 MPa.");
        }

        return q_max;
    }

    private static (Curve<Angle, Torque> Pushover, Curve<Angle, Torque> Cyclic) Backbones(Calc calc, Symbols x, Value I, Value M_pl_Rd)
    {
        calc.Clause("Fig. 4.17", "Hinge for a pushover analysis, at each end of the weakened part", Source);
        var theta_y = calc.Step("theta_y", M_pl_Rd * x.l_pin / (6 * x.E * I), null, "Yield rotation", rad, Derived);
        var pushover = Curves.MomentRotation(FuseisLink.BackboneTitle, "theta", "M").Through("A", 0, 0)
            .Step(calc, "B", 0, M_pl_Rd)
            .Step(calc, "C", 100 * theta_y, 2 * M_pl_Rd)
            .Step(calc, "D", 100 * theta_y, 0.5 * M_pl_Rd)
            .Step(calc, "E", 150 * theta_y, 0.5 * M_pl_Rd);
        var limits = PerformanceLimits.Step(calc, "theta", 30 * theta_y, 45 * theta_y, 60 * theta_y, null, rad);
        LimitToTests(calc, "hinge-rotation", x.Actions.theta_pl_Ed.Magnitude());
        limits.Verify(calc, x.Actions.theta_pl_Ed.Magnitude(), "theta_pl_Ed", x.Actions.performance_level, "Fig. 4.17");
        pushover.Limit(limits).Log(calc);

        calc.Clause("Fig. 4.18", "Link with kinematic hardening for a time history, 0.25 l_pin long at each end", Source);
        var cyclic = Curves.MomentRotation("Backbone for time histories, in total rotation", "theta", "M").Through("A", 0, 0)
            .Step(calc, "dyn_1", 20 * theta_y, M_pl_Rd)
            .Step(calc, "dyn_2", 100 * theta_y, 2 * M_pl_Rd);
        return (pushover, cyclic.Log(calc, "backbone-time-history"));
    }

    private readonly record struct Pin(Value N_pl_Rd, Value M_pl_Rd, Value V_CD_Ed, Value l_min);
}
