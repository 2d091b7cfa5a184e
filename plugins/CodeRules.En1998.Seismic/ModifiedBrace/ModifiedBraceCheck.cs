using CodeRules.En1993.Members;
using static CodeRules.En1993.Members.SteelParameters;
using static CodeRules.En1998.Seismic.SeismicParameters;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.ModifiedBraceInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>INNOSEIS, chapter 9: the concentrically braced frame with modified braces.</summary>
internal sealed class ModifiedBraceCheck : Check<Symbols, ModifiedBraceResult>
{
    private static readonly Parameter rho = new("en1998/rho", 1.15, "9.5.4", "Reserve of the system and of the buckling resistance");

    public override CheckInfo Info { get; } = Innoseis.Info("modified-brace", "Modified brace of an X-braced bay", 9) with
    {
        Summary = "One welded H brace with reduced sections that yield and a modified section that bends, in an X-braced bay with a splitting beam.",
        Range =
        [
            "l_d from 0.375 to 0.40 of the bay's diagonal", "l_MS from 0.067 to 0.085 of l_d", "Buckling about the weak axis", "Flanges up to 40 mm thick",
        ],
        NotCovered = ["Dual systems", "The pin's own design", "Member checks of the frame"],
        MainResults = ["N_pl_Rd", "N_b_Rd", "Omega", "k_cd", "N_con_Ed"],
    };

    public override string Example => """
        b_f: 95 mm
        t_f: 6 mm
        h_w: 120 mm
        t_w: 5 mm
        b_f_MS: 45 mm
        t_w_MS: 16 mm
        l_MS: 180 mm
        l_d: 2260 mm
        grade: S235
        B: 4 m
        H: 4 m
        N_Ed: 348.2 kN
        d_r: 41 mm
        n_cycles: 15
        R_d_con: 700 kN
        A_SS_net: 2900 mm^2
        lambda_LT_sb: 0.39
        M_Rc: 326 kN*m
        M_Rb: 253 kN*m
        q: 5
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [gamma_M0, gamma_M1, gamma_ov, rho, q_max];

    protected override ModifiedBraceResult Run(Calc calc, Symbols x)
    {
        Innoseis.Declare(calc);
        DeviceAction.Require(calc, "N_Ed", "V_Ed");
        var alpha = Geometry(calc, x);
        var strut = BraceStrut.Of(calc, x);
        var (N_pl_Rd, N_b_Rd, Omega) = Resistance(calc, x, alpha, strut);
        var model = BraceModel.Of(calc, x, alpha, strut.A_RS, N_b_Rd);
        var delta_d = Deformation(calc, x, alpha, model);
        var (V_UNB, H_UNB, k_cd) = FrameForces(calc, x, alpha, N_b_Rd, Omega);
        var N_con_Ed = ElasticParts(calc, x, N_pl_Rd);
        Detailing(calc, x, strut);
        if (calc.IsTraced)
        {
            calc.Draw(ModifiedBraceSketch.Of(x, alpha, V_UNB, H_UNB));
            calc.Draw(ModifiedBraceSketch.Backbones(model, delta_d));
        }

        return new()
        {
            TensionResistance = N_pl_Rd, BucklingResistance = N_b_Rd, Slenderness = strut.lambda_bar.Number, Overstrength = Omega?.Number,
            CapacityFactor = k_cd?.Number, VerticalUnbalancedForce = V_UNB, HorizontalUnbalancedForce = H_UNB, ConnectionForce = N_con_Ed,
            Backbone = model.Pushover, TimeHistoryBackbone = model.TimeHistory,
        };
    }

    private static Value Geometry(Calc calc, Symbols x)
    {
        calc.Clause("9.5.2.1", "Geometry", Source);
        calc.Note("The elastic analysis takes the tension diagonals only, with the reduced section, and continuous columns.");
        var share = calc.Step("l_d_rel", x.l_d / Sqrt(Square(x.B) + Square(x.H)), "9.5.2.1", "The brace's share of the bay's diagonal");
        calc.Limit("brace-length", share.Within(0.375, 0.40), "9.5.2.1", "Length of the brace");
        var modified = calc.Step("l_MS_rel", x.l_MS / x.l_d, "(9.10)", "The modified section's share of the brace");
        calc.Limit("modified-length", modified.Within(0.067, 0.085), "(9.10)", "Length of the modified section");
        return x.alpha ?? calc.Step("alpha", Arctan(x.H / x.B), null, "Angle of the brace to the horizontal", deg, Derived);
    }

    private static (Value N_pl_Rd, Value N_b_Rd, Value? Omega) Resistance(Calc calc, Symbols x, Value alpha, BraceStrut strut)
    {
        calc.Clause("", "Resistance", Source);
        var N_pl_Rd = calc.Step("N_pl_Rd", strut.A_RS * x.f_y / calc.Parameter(gamma_M0), "(9.31)", "Resistance in tension");
        var N_b_Rd = calc.Step("N_b_Rd", strut.chi * strut.A_RS * x.f_y / calc.Parameter(gamma_M1), "(9.18)", "Buckling resistance");
        calc.Step("V_y", N_pl_Rd * Cos(alpha), "(9.1)", "Storey shear resistance");
        var N_Ed = x.N_Ed ?? calc.StepIfGiven("N_Ed", x.V_Ed / Cos(alpha), "(9.1)", "Seismic tension in the brace");
        calc.StepIfGiven("A_RS_req", N_Ed * calc.Parameter(gamma_M0) / x.f_y, "(9.9)", "Area that the reduced section needs");
        calc.StepIfGiven("N_col", N_Ed * Sin(alpha), "(9.2)", "Column force from this storey");
        var Omega = calc.StepIfGiven("Omega", N_pl_Rd / N_Ed, "(9.32)", "Overstrength of the brace");
        calc.VerifyIfGiven("tension", N_Ed, N_pl_Rd, "N_Ed", "(9.31)", "Tension in the reduced section");
        return (N_pl_Rd, N_b_Rd, Omega);
    }

    private static Value? Deformation(Calc calc, Symbols x, Value alpha, BraceModel model)
    {
        const string Drift = "Storey drift, by one test; not the damage limitation check";
        const string Fatigue = "Low-cycle fatigue";
        calc.Clause("", "Deformation and fatigue", Source);
        if (x.d_r is not { } d_r)
        {
            calc.NotChecked("drift", Drift, "d_r");
            calc.NotChecked("fatigue", Fatigue, "d_r, n_cycles");
            return null;
        }

        var delta_d = calc.Step("delta_d", d_r * Cos(alpha) / 2, "(9.3)", "Axial deformation of one brace");
        calc.Step("f_buckle", Sqrt(x.l_d * delta_d), "(9.4)", "Clearance that the buckled brace needs");
        var N_f = calc.Step("N_f", Pow(10, (110 - delta_d.In(mm)) / 52), "(9.6)", "Cycles to failure");
        calc.Note("The fatigue curve (9.6) was fitted for the tested brace, about 2 m long. For cycles of several sizes, sum n_cycles/N_f.");
        calc.Step("ductility", delta_d / model.Delta_y, null, "Ductility demand");
        if (calc.Holds(delta_d > model.Delta_u, null, "The backbone ends too soon"))
        {
            calc.Warn("The brace's deformation delta_d lies beyond the end of its backbone, Delta_u.");
        }

        calc.Verify("drift", d_r, BraceModel.DriftRatio(calc.Which(x.limit_state)) * x.H, "Table 9.3", Drift);
        var cycles = x.n_cycles is not null && calc.Holds(delta_d < 5 * mm, "9.6.5.4", "Cycles this small do no damage") ? 0 : x.n_cycles;
        calc.VerifyIfGiven("fatigue", cycles, N_f, "n_cycles", "(9.6)", Fatigue);
        return delta_d;
    }

    private static (Value V_UNB, Value H_UNB, Value? k_cd) FrameForces(Calc calc, Symbols x, Value alpha, Value N_b_Rd, Value? Omega)
    {
        calc.Clause("9.5.4", "The brace in the building", Source);
        var V_UNB = calc.Step("V_UNB", N_b_Rd * Sin(alpha), "(9.16)", "Unbalanced vertical force at mid-span of the splitting beam");
        var H_UNB = calc.Step("H_UNB", N_b_Rd * Cos(alpha), "(9.17)", "Unbalanced horizontal force there");
        var k_cd = Overstrength.Least(calc, x.Omega_min, Omega) is { } least
            ? calc.Step(
                "k_cd", Overstrength.Amplified(calc, least) * calc.Parameter(rho), "(9.21) to (9.29)", "Factor on the seismic effects in columns and beams")
            : default(Value?);
        calc.Note("Apply V_UNB and H_UNB in every storey as a load case UNB. Design columns, splitting beams and floor beams for E_G + k_cd (E_E + E_UNB), "
            + "with E = N, M and V; splitting beams preferably with the elastic section modulus.");
        calc.Note("Give en1998/overstrength N_pl_Rd and N_Ed, with k_Omega = 1. Run en1998/capacity-design with system mrf, Omega = rho Omega_min, "
            + "the same gamma_ov and k_theta = 1; its *_Ed_E inputs are then k_theta |E_E| + |E_UNB|, with the building's k_theta.");
        return (V_UNB, H_UNB, k_cd);
    }

    private static Value ElasticParts(Calc calc, Symbols x, Value N_pl_Rd)
    {
        calc.Clause("9.5.5.4", "Parts that stay elastic", Source);
        var N_con_Ed = Overstrength.ConnectionForce(calc, "N_con_Ed", N_pl_Rd, "EN 1998-1, 6.5.5", Source | Recalled);
        calc.VerifyIfGiven("connection", N_con_Ed, x.R_d_con, "R_d_con", "9.5.5.4", "Connection of the brace");
        var R_SS = x.A_SS_net * x.f_y / calc.Parameter(gamma_M0);
        calc.VerifyIfGiven("strong-section", N_con_Ed, R_SS, "A_SS_net", "9.5.2.2", "The strong section stays elastic at the pin", ProjectRule);
        calc.VerifyIfGiven("strong-column", 1.3 * x.M_Rb, 2 * x.M_Rc, "M_Rc, M_Rb", "(9.20)", "The columns are stronger than the splitting beam");
        return N_con_Ed;
    }

    private static void Detailing(Calc calc, Symbols x, BraceStrut strut)
    {
        calc.Clause("", "Detailing", Source);
        calc.Require("area-ratio", strut.K_A >= 1.4, "(9.12)", "The modified section does not yield in tension");
        calc.Require("modulus-ratio", strut.K_M >= 2.0, "(9.13)", "The brace bends in the modified section");
        if (!calc.Holds(x.slenderness_exempt, "9.5.5.5"))
        {
            calc.Require("slenderness", strut.lambda_bar.Within(1.3, 2.0), "(9.30)", "The slenderness suits an X-braced bay");
        }

        var restrained = x.lambda_LT_sb is { } lambda_LT ? lambda_LT <= 0.40 : default(Condition?);
        calc.RequireIfGiven("splitting-beam", restrained, "lambda_LT_sb", "(9.19)", "The splitting beam does not buckle laterally");
        BehaviourFactor.Require(calc, x.q, BehaviourFactor.Greatest(calc, 5), "9.5.5.2");
        var eps = calc.Epsilon(x.f_y, "eps");
        calc.Require(
            "section-class", IsClass1(x.b_f, x.t_w) & IsClass1(x.b_f_MS, x.t_w_MS), "EN 1998-1, Table 6.3",
            "Both sections are of class 1", Confirmed | Recalled);
        calc.Note("Make each reduced section about 0.3 l_d long (9.11), with smooth tapers, and use fitted bolts as pins.");

        Condition IsClass1(Value b, Value t) => (b - t) / (2 * x.t_f) <= ClassLimits.Outstand(eps).Class1 & x.h_w / t <= ClassLimits.Compressed(eps).Class1;
    }
}
