using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.MoonDamperInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>INNOSEIS, chapter 12: the moon-shaped steel hysteretic device.</summary>
internal sealed class MoonDamperCheck : Check<Symbols, MoonDamperResult>
{
    private const string InBuilding = "Give en1998/overstrength F_y_dev and F_Ed (not F_Rd and F_Ed_amp), with k_Omega = 1. Run en1998/capacity-design with "
        + "system cbf, Omega = the greatest Omega_cd, the same gamma_ov, and the *_Ed_E of the analysis; the beam also takes V_unb and M_unb, as *_Ed_G. "
        + "The source proposes q = 3 although its modal pushover gave 2.83, and it made no time-history study.";

    private static readonly Parameter gamma_pb = new("en1998/gamma_pb", 0.3, "12.3.3", "Share of its force that the compressed brace keeps");

    private const string Table = "Table 12.2";

    // The scaled cyclic curves at the crown.
    private static readonly LinearTable _curves = new(
        Table,
        [new("eps_u"), new("eps_y"), new("sigma_y", MPa), new("E_2_t", MPa), new("E_2_c", MPa)],
        [
            [0.01, 0.0038, 394, 25769, 17201],
            [0.02, 0.0042, 436, 8740, 7039],
            [0.03, 0.0046, 477, 4643, 4174],
            [0.04, 0.0050, 519, 2964, 2881],
            [0.05, 0.0054, 560, 2093, 2161],
            [0.06, 0.0058, 602, 1575, 1708],
            [0.07, 0.0062, 643, 1238, 1400],
            [0.08, 0.0066, 685, 1005, 1179],
            [0.09, 0.0070, 727, 837, 1013],
        ]);

    public override CheckInfo Info { get; } = Innoseis.Info("moon-damper", "Moon-shaped steel damper", 12) with
    {
        Summary = "Crescent-shaped plates in series with a brace of a V or inverted-V bay: their bilinear law, resistance and damping, the brace and the beam.",
        Range =
        [
            "Tested properties: the method scaling gives values but never passes", "Braces of class 1 to 3",
            "The method scaling: strain amplitudes from 0.01 to 0.09, and k_2 below k_1",
        ],
        NotCovered = BilinearDamper.NotCovered,
        MainResults = BilinearDamper.MainResults,
    };

    public override string Example => """
        n: 2
        F_y_test: 207 kN
        k_1_test: 15.138 kN/mm
        F_u_test: 377 kN
        s_u_test: 173 mm
        F_Ed: 258 kN
        s_Ed: 60 mm
        Omega_min: 1.3
        R_d_con: 1200 kN
        alpha: 45 deg
        section: HE 220 B
        grade: S355
        l_br: 5 m
        q: 3
        b: 110 mm
        t: 60 mm
        h: 390 mm
        V_Rd_beam: 761 kN
        L_beam: 6 m
        M_Rd_beam: 949 kN*m
        M_G_beam: 120 kN*m
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [.. BilinearDamper.Parameters, gamma_pb];

    protected override MoonDamperResult Run(Calc calc, Symbols x)
    {
        Innoseis.DeclareDevice(calc);
        DeviceAction.Require(calc, "F_Ed", "V_Ed");
        var (d, alpha) = (x.Damper, x.Damper.alpha!.Value);
        var F_Ed = d.F_Ed ?? calc.StepIfGiven("F_Ed", x.V_Ed / (x.n_br * Cos(alpha)), "(12.13)", "Seismic force along the brace", evidence: Derived);
        var tested = d.method.Is(DamperMethod.Tested);
        calc.Limit(
            "tested-properties", tested, "12.4.4", "The element's properties come from tests",
            "Scaling is for preliminary sizing only, and does not reproduce the source's own example.", Source);
        var (element, k_2_c) = calc.Which(d.method) == DamperMethod.Tested ? Tested(calc, x) : Scaled(calc, x);
        var F_u_c = calc.Step("F_u_c", element.F_y + k_2_c * (element.s_u - element.s_y), "(12.6)", "Compression force at the displacement capacity");
        element = element with { Compression = (k_2_c, F_u_c) };
        var device = BilinearDamper.Of(calc, d, element, F_Ed, InBuilding);
        var N_br_cd = calc.Step("N_br_cd", device.F_cd, "(12.20)", "Force in the brace");
        var N_col_cd = calc.Step("N_col_cd", device.F_cd * Sin(alpha), "(12.12)", "Column force from this storey");
        var k_sys = DamperBrace.Verify(calc, d, N_br_cd, d.E * d.A_br / d.l_br, device.k_1_dev);
        var (V_unb, M_unb) = Beam(calc, x, alpha, element, F_u_c, device.lambda_UB);
        if (calc.IsTraced)
        {
            calc.Draw(MoonDamperSketch.Of(x, V_unb));
            calc.Draw(DamperSketch.Curves(device.Result, element, d.s_Ed));
        }

        return new() { Damper = device.Result, ColumnForce = N_col_cd, UnbalancedForce = V_unb, UnbalancedMoment = M_unb, SystemStiffness = k_sys };
    }

    private static (DamperElement Element, Value k_2_c) Tested(Calc calc, Symbols x)
    {
        var element = DamperElement.Tested(calc, x.Damper);
        var F_u_c_test = x.F_u_c_test ?? calc.Step("F_u_c_test", x.Damper.F_u_test!.Value, null, "Tested compression force, taken as that in tension");
        return (
            element,
            calc.Step("k_2_c", (F_u_c_test - element.F_y) / (element.s_u - element.s_y), null, "Post-elastic stiffness in compression", kN_per_mm, Derived));
    }

    private static (DamperElement Element, Value k_2_c) Scaled(Calc calc, Symbols x)
    {
        var (b, t, h, eps_u) = (x.b!.Value, x.t!.Value, x.h!.Value, x.eps_u!.Value);
        calc.Clause("12.4.4", "One element, by scaling", Source);
        calc.Unused("by the method scaling", "F_u_c_test");
        var table = StrainTable.At(calc, _curves, eps_u, lastRow: 0.09, Table);
        var eps_y = table.Read("eps_y", "Yield strain of the scaled curve");
        var sigma_y = table.Read("sigma_y", "Its yield stress");
        var E_2_t = table.Read("E_2_t", "Its post-elastic modulus in tension");
        var E_2_c = table.Read("E_2_c", "That in compression");
        var phi = calc.Step("phi", t * Square(b) / (6 * h), "12.4.4", "Force per stress");
        var delta_s = calc.Step("delta_s", 2.64 * Square(h) / b, "12.4.4", "Displacement per strain");
        var s_u = calc.Step("s_u", delta_s * eps_u, "12.4.4", "Displacement capacity");
        if (calc.Holds(s_u >= 2 * h))
        {
            throw calc.Invalid("eps_u", "eps_u is too large for this element: s_u would reach 2 h, where the arch is pulled straight.");
        }

        var F_y = calc.Step("F_y", phi * sigma_y, "12.4.4", "Yield force");
        var k_1 = calc.Step("k_1", phi / delta_s * (103667 * MPa), "12.4.4", "Initial stiffness", kN_per_mm);
        var k_2 = calc.Step(
            "k_2", phi / delta_s * E_2_t + F_y * (1 + eps_y / eps_u) / (2 * h - s_u), "(12.9)", "Post-elastic stiffness in tension",
            kN_per_mm, Source | Derived);
        var k_2_c = calc.Step(
            "k_2_c", phi / delta_s * E_2_c - F_y * (1 + eps_y / eps_u) / (2 * h + s_u), "(12.9)", "That in compression", kN_per_mm, Source | Derived);
        return (DamperElement.Scaled(calc, F_y, k_1, k_2, s_u), k_2_c);
    }

    private static (Value V_unb, Value? M_unb) Beam(Calc calc, Symbols x, Value alpha, DamperElement element, Value F_u_c, Value lambda_UB)
    {
        calc.Clause("", "The beam that the braces meet", Source);
        var difference = Max((1 - calc.Parameter(gamma_pb)) * element.F_max, Abs(element.F_u - F_u_c));
        var V_unb_0 = calc.Step(
            "V_unb_0", x.Damper.n * difference * Sin(alpha), "(12.11)", "Nominal unbalanced vertical force", evidence: Source | ProjectRule);
        var V_unb = calc.Step("V_unb", Overstrength.Amplified(lambda_UB, V_unb_0), "(12.23)", "Design unbalanced force");
        var M_unb = calc.StepIfGiven("M_unb", V_unb * x.L_beam / 4, null, "Its moment at mid-span", evidence: ProjectRule);
        calc.VerifyIfGiven("beam-shear", V_unb, x.V_Rd_beam, "V_Rd_beam", "Table 12.13", "Shear in the beam, from the whole force");
        calc.VerifyIfGiven(
            "beam-bending", x.M_G_beam + M_unb, x.M_Rd_beam, M_unb is null ? "L_beam, M_Rd_beam" : "M_Rd_beam", null, "Bending of the beam", ProjectRule);
        return (V_unb, M_unb);
    }
}
