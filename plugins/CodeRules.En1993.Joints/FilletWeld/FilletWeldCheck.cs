using static CodeRules.En1993.Joints.JointParameters;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Joints.FilletWeldInput.Symbols;

namespace CodeRules.En1993.Joints;

/// <summary>EN 1993-1-8, 4.5 and 4.11: fillet welds.</summary>
internal sealed class FilletWeldCheck : Check<Symbols, FilletWeldResult>
{
    private static readonly Criterion _weld = new("weld", "4.5.3", "Resistance of the weld");
    private static readonly Criterion _normalStress = new("normal-stress", "(4.1)", "Normal stress on the throat");

    public override CheckInfo Info { get; } = new("en1993-1-8/fillet-weld", "Fillet welds")
    {
        Summary = "Equal, parallel fillet welds under forces along and across them and a moment, by the directional or the simplified method.",
        Standard = SimpleJoints.Standard,
        Edition = SimpleJoints.Edition,
        Sources =
        [
            SimpleJoints.Transcription,
            "SCI P363 (Blue Book), tables of fillet welds, as the steelsnakes data reproduce them",
        ],
        Range =
        [
            "Equal legs between faces at right angles", "The welds share the actions equally", "Steel up to S460",
            "Parts from 4 mm thick, or from 2.5 mm in hollow sections",
        ],
        NotCovered =
        [
            "Deep penetration", "Intermittent welds", "Groups in torsion", "A single weld bent about its own axis", "Unstiffened flanges (4.10)",
            "The parent metal",
        ],
        MainResults = ["F_w_Rd"],
    };

    public override string Example => """
        a: 5 mm
        L: 200 mm
        n: 2
        grade: S355
        t: 12 mm
        F_L_Ed: 120 kN
        M_Ed: 14 kN*m
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [gamma_M2];

    protected override FilletWeldResult Run(Calc calc, Symbols x)
    {
        LimitParts(calc, x);
        var L_eff = Size(calc, x);
        calc.Clause("4.5.3", "Design resistance", Confirmed);
        var beta_Lw = ForLength(calc, x);
        var f_vw_d = calc.Step("f_vw_d", FilletWeld.ShearStrength(calc, x.f_u, x.beta_w), "(4.4)", "Design shear strength");
        var F_w_Rd = calc.Step("F_w_Rd", beta_Lw * f_vw_d * x.a, "(4.3)", "Resistance per length");
        var isDirectional = calc.Which(x.method) == WeldMethod.Directional;
        var F_w_T_Rd = calc.Step("F_w_T_Rd", isDirectional ? Sqrt(1.5) * F_w_Rd : F_w_Rd, "4.5.3", "Resistance per length to a transverse force alone");
        Verify(calc, x, isDirectional, L_eff, beta_Lw, F_w_Rd);
        if (calc.IsTraced)
        {
            calc.Draw(FilletWeldSketch.Of(x, L_eff));
        }

        return new() { Resistance = F_w_Rd, TransverseResistance = F_w_T_Rd, EffectiveLength = L_eff };
    }

    private static void LimitParts(Calc calc, Symbols x)
    {
        calc.Clause("4.1", "The parts", Confirmed);
        const string Strength = "Ultimate strength of the parts, up to that of S460";
        calc.Limit("steel-strength", x.f_u <= 570 * MPa, "1.1(1)", Strength);
        if (x.t_min is { } t_min)
        {
            var least = calc.Holds(x.hollow) ? 2.5 * mm : 4 * mm;
            const string Advice = "Thinner parts follow EN 1993-1-3. For a hollow section, give 'hollow: true'.";
            calc.Limit("thickness", t_min >= least, "4.1(1)", "Thickness of the thinnest part", Advice);
        }
    }

    private static Value ForLength(Calc calc, Symbols x) => calc.Holds(x.stiffener_weld)
        ? calc.Step("beta_Lw", Clamp(1.1 - x.L / (17 * m), 0.6, 1), "(4.10)", "Reduction for a long stiffener")
        : calc.Step("beta_Lw", Min(1, 1.2 - 0.2 * x.L_j / (150 * x.a)), "(4.9)", "Reduction for a long lap");

    private static Value Size(Calc calc, Symbols x)
    {
        calc.Clause("4.5.1", "Size of the welds", Confirmed);
        var L_eff = calc.Step("L_eff", calc.Holds(x.full_size_ends) ? x.L : x.L - 2 * x.a, "4.5.1(1)", "Effective length");
        calc.Require("length", L_eff >= Max(30 * mm, 6 * x.a), "4.5.1(2)", "Least effective length");
        calc.Require("throat", x.a >= FilletWeld.LeastThroat, "4.5.2(2)", "Least throat");
        return L_eff;
    }

    private static void Verify(Calc calc, Symbols x, bool isDirectional, Value L_eff, Value beta_Lw, Value F_w_Rd)
    {
        calc.Clause("4.5.3", "Forces per length", Derived);
        var actions = WeldActions.Of(calc, x, L_eff, F_w_Rd);
        actions.Warn(calc, x);
        var (f_L, f_T, f_S) = actions.PerLength(calc, x.n, L_eff);
        if (!actions.Any)
        {
            Criterion.LeaveOut(calc, "F_L_Ed, F_T_Ed, F_S_Ed, M_Ed", isDirectional ? [_weld, _normalStress] : [_weld]);
        }
        else if (isDirectional)
        {
            Directional(calc, x, f_L, f_T, f_S, beta_Lw);
        }
        else
        {
            calc.Clause("4.5.3.3", "Simplified method", Confirmed);
            _weld.Verify(calc, calc.Step("F_w_Ed", Sqrt(Square(f_L) + Square(f_T) + Square(f_S)), "(4.2)", "Resultant force per length"), F_w_Rd);
        }
    }

    private static void Directional(Calc calc, Symbols x, Value f_L, Value f_T, Value f_S, Value beta_Lw)
    {
        calc.Clause("4.5.3.2", "Directional method", Confirmed);
        calc.Note("Each criterion takes the two transverse forces with the worse relative sign, so in (4.1) their sum stands as the shear stress.");
        var sigma_perp = calc.Step("sigma_perp", (f_T + f_S) / (x.a * Sqrt(2)), "Figure 4.5", "Stress across the throat, of their sum", evidence: ProjectRule);
        var s = calc.Step("s", Abs(f_T - f_S) / (x.a * Sqrt(2)), "Figure 4.5", "Stress across the throat, of their difference", evidence: ProjectRule);
        var tau_par = calc.Step("tau_par", f_L / x.a, "Figure 4.5", "Shear stress along the weld");
        var sigma_w_Ed = calc.Step("sigma_w_Ed", Sqrt(Square(s) + 3 * (Square(sigma_perp) + Square(tau_par))), "(4.1)", "Equivalent stress");
        _weld.Verify(calc, sigma_w_Ed, beta_Lw * x.f_u / (x.beta_w * calc.Parameter(gamma_M2)));
        _normalStress.Verify(calc, sigma_perp, beta_Lw * 0.9 * x.f_u / calc.Parameter(gamma_M2));
    }
}
