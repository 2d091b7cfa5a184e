using CodeRules.En1993.Members;
using static CodeRules.En1993.Plates.PlateParameters;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Plates.TransverseStiffenerInput.Symbols;

namespace CodeRules.En1993.Plates;

/// <summary>EN 1993-1-5, clause 9: transverse stiffeners and end posts.</summary>
internal sealed class TransverseStiffenerCheck : Check<Symbols, TransverseStiffenerResult>
{
    public override CheckInfo Info { get; } = new("en1993-1-5/transverse-stiffener", "Transverse stiffener of a web")
    {
        Summary = "An intermediate stiffener, a bearing stiffener or an end post: its stiffness, its resistance to the "
            + "outer force and the tension field, and its support of the compressed panels.",
        Standard = "EN 1993-1-5",
        Edition = "2006 + AC:2009",
        Sources = [PlateSources.Transcription, PlateSources.Commentary],
        Range = ["Yield strengths up to 700 MPa"],
        NotCovered =
        [
            "The web's own shear: see en1993-1-5/girder", "Moments from cross-frames or eccentric bearings",
            "Welds, holes and fatigue",
        ],
        MainResults = ["I_st", "I_st_min", "N_b_Rd"],
    };

    public override string Example => """
        role: intermediate
        h_w: 2600 mm
        t_w: 18 mm
        grade: S355
        a_1: 4000 mm
        h_st: 200 mm
        t_st: 20 mm
        V_Ed: 4200 kN
        N_c_Ed: 3500 kN
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [gamma_M0, gamma_M1, theta];

    protected override TransverseStiffenerResult Run(Calc calc, Symbols x)
    {
        calc.Clause("9.1", "Basis", Confirmed);
        Steel.LimitStrength(calc, "web-strength", x.f_yw);
        Steel.LimitStrength(calc, "stiffener-strength", x.f_y_st);
        var role = calc.Which(x.role);
        var E = Steel.Modulus(calc);
        var f = calc.Step("f", Min(x.f_yw, x.f_y_st), null, "The lesser yield strength", evidence: ProjectRule);
        var section = TransverseSection.Of(calc, x, role, E);
        var N_st_Ed = role == StiffenerRole.Intermediate ? ForceInSpan(calc, x) : ForceOnSupport(calc, x);

        calc.Clause("9.4", "Resistance to the axial force", Confirmed);
        var N_cr = calc.Step("N_cr", Square(Pi) * E * section.I_st / Square(x.h_w), "9.4(2)", "Critical force");
        var N_b_Rd = Column(calc, x, section, f, N_st_Ed, N_cr);
        SecondOrder(calc, x, role, section, f, N_st_Ed, N_cr);
        if (calc.IsTraced)
        {
            calc.Draw(TransverseStiffenerSketch.Of(x, section));
        }

        return new()
        {
            SecondMoment = section.I_st,
            LeastSecondMoment = section.I_st_min,
            AxialForce = N_st_Ed,
            BucklingResistance = N_b_Rd,
        };
    }

    /// <summary>9.3.3(3) and 9.1(3).</summary>
    private static Value ForceInSpan(Calc calc, Symbols x)
    {
        var lambda_w = x.lambda_w ?? ShearSlenderness.Of(calc, new(x.h_w, x.t_w, x.f_yw, Max(x.a_1, x.a_2))).lambda_w;

        calc.Clause("9.3.3", "Axial force", Confirmed);
        if (x is { F_Ed: not null, V_Ed: null })
        {
            calc.NotChecked("tension-field", "The force from the web's tension field, which adds to F_Ed", "V_Ed");
        }

        var critical = x.f_yw * x.h_w * x.t_w / (Square(lambda_w) * Sqrt(3) * calc.Parameter(gamma_M1));
        var N_tf = calc.Step(
            "N_tf", Max(0, Abs(x.V_Ed.OrZero(kN)) - critical), "9.3.3(3)", "Force from the tension field");
        return calc.Step("N_st_Ed", x.F_Ed.OrZero(kN) + N_tf, "9.1(3)", "Axial force in the stiffener");
    }

    private static Value ForceOnSupport(Calc calc, Symbols x)
    {
        calc.Clause("9.4", "Axial force", ProjectRule);
        calc.Unused("on a support", "lambda_w");
        return calc.Step(
            "N_st_Ed", Max(x.F_Ed.OrZero(kN), Abs(x.V_Ed.OrZero(kN))), null, "Axial force in the stiffener");
    }

    /// <summary>9.4(2) and (3).</summary>
    /// <returns>N_b_Rd.</returns>
    private static Value Column(Calc calc, Symbols x, TransverseSection section, Value f, Value N_st_Ed, Value N_cr)
    {
        var (A_st, I_st, e_0, e_max) = section;
        var lambda_st = calc.Cases("lambda_st", "9.4(2)", "Slenderness")
            .When(x.ends_fixed, 0.75 * Sqrt(A_st * f / N_cr))
            .Otherwise(Sqrt(A_st * f / N_cr));
        var chi = BucklingCurves.Reduction(calc, lambda_st, BucklingCurves.Imperfection(calc, BucklingCurve.C));
        var N_b_Rd = calc.Step("N_b_Rd", chi * A_st * f / calc.Parameter(gamma_M1), "9.4(2)", "Buckling resistance");
        var N_c_Rd = calc.Step(
            "N_c_Rd", (A_st - section.Faces * x.cope * x.t_st) * f / calc.Parameter(gamma_M0), "9.4(2)",
            "Resistance of the loaded end, less its copes");
        if (x is { F_Ed: null, V_Ed: null })
        {
            calc.NotChecked("buckling", "The stiffener under an axial force", "F_Ed, V_Ed");
            return N_b_Rd;
        }

        var n = calc.Step("n", N_st_Ed / N_b_Rd, null, "Utilisation by the force alone");
        var bending = N_st_Ed * e_0 * e_max * calc.Parameter(gamma_M1) / (I_st * f);
        var interaction = calc.Step(
            "interaction", n + (1 + 0.6 * Min(lambda_st, 1) * n) * bending, "9.4(3); EN 1993-1-1, annex B",
            "With the moment of its eccentricity");
        calc.Verify("buckling", interaction, 1, "9.4(2), (3)", "Buckling out of the web's plane");
        calc.Verify("cross-section", N_st_Ed, N_c_Rd, "9.4(2)", "Yielding at the loaded end");
        return N_b_Rd;
    }

    /// <summary>9.2.1(2) to (6): the stiffener holds the compressed panels straight.</summary>
    private static void SecondOrder(
        Calc calc, Symbols x, StiffenerRole role, TransverseSection section, Value f, Value N_st_Ed, Value N_cr)
    {
        calc.Clause("9.2.1", "Second-order check", Confirmed);
        var isIntermediate = role == StiffenerRole.Intermediate;
        if (x.N_c_Ed is null && isIntermediate)
        {
            calc.NotChecked("deviation-forces", "Deviation forces from the compressed panels", "N_c_Ed");
        }

        if (x.N_c_Ed is null && (!isIntermediate || x is { F_Ed: null, V_Ed: null }))
        {
            return;
        }

        var (A_st, I_st, e_0, e_max) = section;
        var sigma_m = calc.Step(
            "sigma_m", x.sigma_ratio * x.N_c_Ed.OrZero(kN) / x.h_w * (1 / x.a_1 + 1 / x.a_2), "9.2.1(5)",
            "Deviation force for a unit deflection");
        var w_0 = calc.Step("w_0", Min(x.a_1, x.a_2, x.h_w) / 300, "9.2.1(2)", "Initial bow");
        var N_sum = calc.Step(
            "N_sum", N_st_Ed + sigma_m * Square(x.h_w) / Square(Pi), "9.2.1(6)", "Equivalent axial force");
        calc.Verify("stability", N_sum, N_cr, "9.2.1(6)", "Stability under the deviation forces");
        if (!calc.Require("stable", N_sum < N_cr, "9.2.1(6)", "The deflection is finite"))
        {
            return;
        }

        var w_el = calc.Step(
            "w_el", (N_sum * w_0 + 4 / Pi * N_st_Ed * e_0) / (N_cr - N_sum), null, "Further deflection",
            evidence: Derived);
        var sigma_max = calc.Step(
            "sigma_max", N_st_Ed / A_st + (N_sum * (w_0 + w_el) + N_st_Ed * e_0) * e_max / I_st, null,
            "Greatest stress",
            evidence: Derived);
        calc.Verify("deflection", w_el, x.h_w / 300, "9.2.1(4)", "Further deflection");
        calc.Verify("stress", sigma_max, f / calc.Parameter(gamma_M1), "9.2.1(4)", "Greatest stress");
    }
}
