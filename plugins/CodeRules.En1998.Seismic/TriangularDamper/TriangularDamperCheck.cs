using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.TriangularDamperInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>INNOSEIS, chapter 11: the triangular steel hysteretic device.</summary>
internal sealed class TriangularDamperCheck : Check<Symbols, TriangularDamperResult>
{
    private const string InBuilding = "Give en1998/overstrength F_y_dev and F_Ed (not F_Rd and F_Ed_amp), with k_Omega = 1. "
        + "Run en1998/capacity-design with system mrf, Omega = the greatest Omega_cd, the same gamma_ov, and the *_Ed_E of the analysis.";

    private const string Table = "Table 11.1";

    // The scaled cyclic curves of mild steel.
    private static readonly LinearTable _curves = new(
        Table,
        [new("eps_u"), new("eps_y"), new("sigma_y", MPa), new("E_2", MPa)],
        [
            [0.01, 0.0036, 270, 12200],
            [0.02, 0.0055, 370, 2560],
            [0.03, 0.0059, 406, 1220],
            [0.04, 0.0061, 424, 758],
            [0.05, 0.0063, 442, 534],
            [0.06, 0.0065, 452, 479],
            [0.07, 0.0066, 458, 465],
        ]);

    public override CheckInfo Info { get; } = Innoseis.Info("triangular-damper", "Triangular steel damper", 11) with
    {
        Summary = "Triangular plates that yield in bending on the apex of an inverted-V brace: their bilinear law, resistance and damping, and their braces.",
        Sources = [Innoseis.Book + ", chapter 11", "Skinner, Robinson and McVerry, An Introduction to Seismic Isolation, 3.3.3"],
        Range = ["Ductility up to 13", "Braces of class 1 to 3", "The method scaling: mild steel, strain amplitudes from 0.01 to 0.07, and k_2 below k_1"],
        NotCovered = BilinearDamper.NotCovered,
        MainResults = BilinearDamper.MainResults,
    };

    public override string Example => """
        n: 18
        F_y_test: 50 kN
        k_1_test: 5 kN/mm
        F_u_test: 59 kN
        s_u_test: 60 mm
        F_Ed: 498.2 kN
        s_Ed: 26 mm
        Omega_min: 1.53
        R_d_con: 1600 kN
        alpha: 40.5 deg
        section: HE 240 B
        grade: S355
        l_br: 5.26 m
        q: 3
        b: 70 mm
        h: 250 mm
        t: 40 mm
        c: 50 mm
        """;

    public override IReadOnlyList<Parameter> Parameters => BilinearDamper.Parameters;

    protected override TriangularDamperResult Run(Calc calc, Symbols x)
    {
        Innoseis.DeclareDevice(calc);
        DeviceAction.Require(calc, "F_Ed");
        calc.Note("A sliding guide must keep gravity load off the plates.");
        var d = x.Damper;
        var element = calc.Which(d.method) == DamperMethod.Tested ? DamperElement.Tested(calc, d) : Scaled(calc, x);
        var device = BilinearDamper.Of(calc, d, element, d.F_Ed, InBuilding);
        var cos = d.alpha is { } alpha ? Cos(alpha) : default(Value?);
        var N_br_cd = calc.StepIfGiven("N_br_cd", device.F_cd / (2 * cos), null, "Force in a brace, in tension and in compression", evidence: Derived);
        var M_cd = calc.StepIfGiven("M_cd", device.F_cd * x.h, null, "Moment at the clamp, for the supporting member", evidence: ProjectRule);
        var k_sys = DamperBrace.Verify(calc, d, N_br_cd, cos is { } c ? 2 * d.E * d.A_br / d.l_br * Square(c) : null, device.k_1_dev);
        calc.Clause("11.4.2", "Range of the tests", Source);
        calc.Limit("ductility", device.ductility <= 13, "11.4.2", "Ductility reached in the shaking-table tests", "Without s_Ed, the amplitude is s_u.");
        BeamTheory(calc, x);
        if (calc.IsTraced)
        {
            calc.Draw(TriangularDamperSketch.Of(x, device.F_cd));
            calc.Draw(DamperSketch.Curves(device.Result, element, d.s_Ed));
        }

        return new() { Damper = device.Result, BraceForce = N_br_cd, ClampMoment = M_cd, SystemStiffness = k_sys };
    }

    private static DamperElement Scaled(Calc calc, Symbols x)
    {
        var (b, h, t, c) = (x.b!.Value, x.h!.Value, x.t!.Value, x.c!.Value);
        calc.Clause("11.3.3", "One element, by scaling", Source);
        calc.Warn("The method scaling is for preliminary design: k_1 may be wrong by 50 %.");
        calc.Limit("mild-steel", x.mild_steel, "11.4.1", "The scaled curves are those of mild steel", "Give tested properties.");
        var table = StrainTable.At(calc, _curves, x.eps_u, lastRow: 0.07, Table);
        var eps_y = table.Read("eps_y", "Yield strain of the scaled curve");
        var sigma_y = table.Read("sigma_y", "Its yield stress");
        var E_2 = table.Read("E_2", "Its post-elastic modulus");
        var phi = calc.Step("phi", b * Square(t) / (4 * h), "(11.11)", "Force per stress");
        var delta_s = calc.Step("delta_s", (Square(h) - Square(c)) / t, "(11.12)", "Displacement per strain");
        var a_g = calc.Step("a_g", 2 / Square(h + c), "(11.13)", "Factor for large displacements");
        var s_u = calc.Step("s_u", delta_s * x.eps_u, "(11.9)", "Displacement capacity");
        var F_y = calc.Step("F_y", phi * sigma_y, "(11.10)", "Yield force");
        var k_1 = calc.Step("k_1", phi / delta_s * (70000 * MPa), "(11.14)", "Initial stiffness", kN_per_mm);
        var k_2 = calc.Step("k_2", phi / delta_s * E_2 + a_g * F_y * s_u * (1 + eps_y / x.eps_u), "(11.15)", "Post-elastic stiffness", kN_per_mm);
        calc.Step("F_s", F_y * (1 + a_g * Square(s_u)), "(11.10)", "Force at s_u without strain hardening, for information");
        return DamperElement.Scaled(calc, F_y, k_1, k_2, s_u);
    }

    private static void BeamTheory(Calc calc, Symbols x)
    {
        if (x is not { f_y: { } f_y, b: { } b, h: { } h, t: { } t, Damper: { n: var n, E: var E } })
        {
            return;
        }

        calc.Clause("", "The device by beam theory, for information", Source);
        calc.Step("k_el", n * E * b * Cube(t) / (6 * Cube(h)), "(11.1)", "Stiffness with a rigid clamp", kN_per_mm);
        calc.Step("F_el", n * f_y * b * Square(t) / (6 * h), "(11.3)", "Force at first yield");
        calc.Step("F_pl", n * f_y * b * Square(t) / (4 * h), "(11.4)", "Plastic force");
        calc.Step("s_el", f_y * Square(h) / (E * t), "(11.5)", "Displacement at first yield");
        calc.Note("In the tests, k_el was 1.3 to 2.0 times the measured stiffness.");
    }
}
