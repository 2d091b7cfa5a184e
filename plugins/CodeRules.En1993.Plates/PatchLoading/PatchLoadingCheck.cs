using CodeRules.Drawings;
using static CodeRules.En1993.Plates.PlateParameters;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Plates.PatchLoadingInput.Symbols;

namespace CodeRules.En1993.Plates;

/// <summary>EN 1993-1-5, clause 6: resistance to transverse forces.</summary>
internal sealed class PatchLoadingCheck : Check<Symbols, PatchLoadingResult>
{
    private const string Known = "It can read the inputs, s_s_eff, k_F and the flag stiffener_counted";

    private static readonly Provision _criticalForce = new("en1993-1-5/critical-force", "F_cr", kN, $"The critical force (6.5). {Known}.");
    private static readonly Provision _webTerm = new("en1993-1-5/web-term", "m_2", Unit.One, $"The web's term m_2 (6.9). {Known}, and m_1.");
    private static readonly Provision _reduction = new("en1993-1-5/reduction-factor", "chi_F", Unit.One, $"The reduction factor (6.3). {Known}, and lambda_F.");

    public override CheckInfo Info { get; } = new("en1993-1-5/patch-loading", "Resistance of a web to a transverse force")
    {
        Summary = "The web of a rolled or welded girder under a force brought in through a flange, and its interaction with bending.",
        Standard = "EN 1993-1-5",
        Edition = "2006 + AC:2009",
        Sources = [PlateSources.Ceranic, PlateSources.Metku, PlateSources.SteelBuildings, PlateSources.AdvisoryDesk],
        Range =
        [
            "Yield strengths up to 700 MPa, and f_yf up to 2 f_yw",
            "A longitudinal stiffener: load type a, b_1/a from 0.05 to 0.3, b_1/h_w up to 0.3",
            "Edition 2024 and annex DE: |V_Ed| up to F_Ed/2",
        ],
        NotCovered =
        [
            "Interaction with shear", "Eccentric or hanging loads", "Holes and corrugated webs", "Fatigue", "The design of stiffeners and welds",
            "Closely spaced forces: run each, and their sum with s_s as the distance between the outer ones",
        ],
        MainResults = ["F_Rd"],
    };

    public override string Example => """
        h_w: 1200 mm
        t_w: 10 mm
        b_f: 350 mm
        t_f: 25 mm
        f_yw: 355 MPa
        s_s: 250 mm
        a: 3000 mm
        F_Ed: 450 kN
        M_Ed: 2100 kN*m
        W_eff: 12100 cm^3
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [gamma_M0, gamma_M1, alpha_F0, lambda_F0];

    public override IReadOnlyList<Provision> Provisions { get; } = [_criticalForce, _webTerm, _reduction];

    protected override PatchLoadingResult Run(Calc calc, Symbols x)
    {
        var second = Scope(calc, x);
        var s_s_eff = BearingLength(calc, x);
        var k_F = BucklingCoefficient.Of(calc, x, s_s_eff);
        var F_cr = calc.Replaced(_criticalForce) ?? calc.Step("F_cr", 0.9 * k_F * x.E * Cube(x.t_w) / x.h_w, "(6.5)", "Critical force");
        var (b_f_eff, l_y, lambda_F) = LoadedLength(calc, x, second, s_s_eff, k_F, F_cr);
        var chi_F = ReductionFactor(calc, second, lambda_F);
        var F_Rd = Resistance(calc, x, chi_F, l_y);
        PatchLoadingInteraction.Verify(calc, x, second, s_s_eff, F_Rd);
        if (calc.IsTraced)
        {
            calc.Draw(Sketch(x, l_y, b_f_eff));
        }

        return new() { Resistance = F_Rd, CriticalForce = F_cr, LoadedLength = l_y, Slenderness = lambda_F.Number, ReductionFactor = chi_F.Number };
    }

    private static Drawing Sketch(Symbols x, Value l_y, Value b_f_eff) => new PatchLoadingSketch(x.h_w, x.t_w, x.b_f, x.t_f, x.f_yw, x.s_s)
    {
        LoadType = x.load_type.Value, Force = x.F_Ed, PanelLength = x.a, EndDistance = x.c, LoadedLength = l_y, EffectiveFlange = b_f_eff,
        Stiffener = x.Stiffener.b_1 is { } b_1 ? new(b_1, x.Stiffener.b_sl ?? 0, x.Stiffener.t_sl ?? 0, x.Stiffener.stiffener_sides) : null,
    }.ToDrawing();

    /// <returns>Whether the second generation applies.</returns>
    private static bool Scope(Calc calc, Symbols x)
    {
        calc.Clause("6.1", "Basis");
        calc.Note("The compression flange must be held laterally (6.1(1)).");
        Steel.LimitGirder(calc, x.f_yw, x.f_yf);
        if (calc.Which(x.edition) == Edition.First)
        {
            return false;
        }

        calc.Edition("2024 (clause numbers of 2006)");
        calc.Warn("Second-generation formulas are not yet checked against the published text. Confirm gamma_M1. The interaction with shear is not verified.");
        if (x.F_Ed is { } F_Ed)
        {
            calc.Limit(
                "shear", Abs(x.V_Ed) <= F_Ed / 2, "2024, clause 9",
                "Shear beyond that of the force itself, whose interaction is not verified", evidence: Recalled);
        }

        return true;
    }

    private static Value BearingLength(Calc calc, Symbols x)
    {
        calc.Clause("6.3", "Length of stiff bearing", Confirmed);
        return calc.Step("s_s_eff", Min(x.s_s, x.h_w), "6.3(1)", "Bearing length that counts");
    }

    private static (Value b_f_eff, Value l_y, Value lambda_F) LoadedLength(Calc calc, Symbols x, bool second, Value s_s_eff, Value k_F, Value F_cr)
    {
        calc.Clause("6.5", "Effective loaded length", Source);
        var b_f_eff = calc.Holds(x.limit_flange_width)
            ? calc.Step(
                "b_f_eff", Min(x.b_f, x.t_w + 30 * Steel.Epsilon(calc, "eps_f", x.f_yf) * x.t_f),
                "6.5(1)", "Flange width that counts", evidence: Confirmed | ProjectRule)
            : calc.Step("b_f_eff", x.b_f, "6.5(1)", "Flange width that counts");
        var m_1 = second
            ? calc.Step("m_1", Min(x.f_yf / x.f_yw, 1) * b_f_eff / x.t_w, "2024, clause 8", "The flange's term", evidence: Recalled)
            : calc.Step("m_1", x.f_yf * b_f_eff / (x.f_yw * x.t_w), "(6.8)", "The flange's term");
        Value? l_e = x.load_type.Value == LoadType.C && x.c is { } c
            ? calc.Step("l_e", Min(k_F * x.E * Square(x.t_w) / (2 * x.f_yw * x.h_w), s_s_eff + c), "(6.13)", "Loaded length at the end", evidence: Confirmed)
            : default(Value?);
        var m_2 = calc.Replaced(_webTerm) ?? (second ? calc.Step("m_2", 0, "2024, clause 8", "The web's term", evidence: Source) : WebTerm());
        var (l_y, lambda_F) = Slenderness(m_2);
        return (b_f_eff, l_y, lambda_F);

        // Near lambda_F = 0.5 both values of m_2 can be self-consistent. Trying 0 first takes the lower resistance.
        Value WebTerm()
        {
            Value trial;
            using (calc.Scope("trial"))
            {
                trial = Slenderness(calc.Step("m_2", 0, "(6.9)", "First try, without the web's term", evidence: Confirmed | ProjectRule)).lambda_F;
            }

            return calc.Step("m_2", calc.Holds(trial > 0.5, "(6.9)") ? 0.02 * Square(x.h_w / x.t_f) : 0, "(6.9)", "The web's term", evidence: Confirmed);
        }

        (Value l_y, Value lambda_F) Slenderness(Value m_2)
        {
            var spread = Min(s_s_eff + 2 * x.t_f * (1 + Sqrt(m_1 + m_2)), x.a);

            // (6.10) is kept for type c too, or a force far from the end would get a longer l_y than it does as type a.
            var l_y = l_e is { } end
                ? calc.Step(
                    "l_y", Min(spread, end + x.t_f * Sqrt(m_1 / 2 + Square(end / x.t_f) + m_2), end + x.t_f * Sqrt(m_1 + m_2)),
                    "(6.10) to (6.12)", "Effective loaded length", evidence: Confirmed | ProjectRule)
                : calc.Step("l_y", spread, "(6.10)", "Effective loaded length");
            var F_y = calc.Step("F_y", l_y * x.t_w * x.f_yw, "(6.4)", "Yield force");
            return (l_y, calc.Step("lambda_F", Sqrt(F_y / F_cr), "(6.4)", "Slenderness"));
        }
    }

    private static Value ReductionFactor(Calc calc, bool second, Value lambda_F)
    {
        calc.Clause("6.4", "Reduction factor", second ? Recalled : Source);
        if (calc.Replaced(_reduction) is { } replaced)
        {
            return replaced;
        }

        if (!second)
        {
            return calc.Step("chi_F", Min(1, 0.5 / lambda_F), "(6.3)", "Reduction factor");
        }

        var plateau = calc.Parameter(lambda_F0);
        var phi_F = calc.Step("phi_F", 0.5 * (1 + calc.Parameter(alpha_F0) * (lambda_F - plateau) + lambda_F), "2024, clause 8", "Auxiliary value");
        return calc.Step(
            "chi_F", calc.Holds(lambda_F <= plateau) ? 1 : Min(1, 1 / (phi_F + Sqrt(Square(phi_F) - lambda_F))), "2024, clause 8", "Reduction factor");
    }

    private static Value Resistance(Calc calc, Symbols x, Value chi_F, Value l_y)
    {
        calc.Clause("6.2", "Design resistance", Source);
        var L_eff = calc.Step("L_eff", chi_F * l_y, "(6.2)", "Effective length");
        return calc.Step("F_Rd", x.f_yw * L_eff * x.t_w / calc.Parameter(gamma_M1), "(6.1)", "Design resistance");
    }
}
