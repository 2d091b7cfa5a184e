using CodeRules.En1993.Members;
using static CodeRules.En1993.Plates.PlateParameters;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Plates.EffectiveWidthInput.Symbols;

namespace CodeRules.En1993.Plates;

/// <summary>The three cases of Tables 4.1 and 4.2.</summary>
internal enum StressPattern
{
    Internal,
    FreeEdge,
    SupportedEdge,
}

/// <summary>EN 1993-1-5, clause 4.4: plate elements without longitudinal stiffeners.</summary>
internal sealed class EffectiveWidthCheck : Check<Symbols, EffectiveWidthResult>
{
    public override CheckInfo Info { get; } = new("en1993-1-5/effective-width", "Effective width of a flat element")
    {
        Summary = "The part of an unstiffened internal element or outstand that carries direct stress after local buckling. Nothing is verified.",
        Standard = "EN 1993-1-5",
        Edition = "2006 + AC:2009",
        Sources = [PlateSources.Transcription, PlateSources.Metku, PlateSources.EurocodeDesign, PlateSources.Ceranic],
        Range = ["Yield strength up to 700 MPa", "psi from -3; from -1 for an outstand whose supported edge has the greater compression"],
        NotCovered = ["Section properties, and the iteration on psi", "Stiffened plates (4.5)", "Shear lag (3)", "Annex E", "Edition 2024"],
        MainResults = ["b_eff", "rho_c"],
    };

    public override string Example => """
        element: internal
        b: 1200 mm
        t: 8 mm
        f_y: 355 MPa
        psi: -0.8
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [gamma_M0];

    protected override EffectiveWidthResult Run(Calc calc, Symbols x)
    {
        calc.Clause("4.4", "Buckling factor", Confirmed);
        calc.Note("For the web of a hybrid girder, f_y is that of the flange (4.3(6)).");
        var pattern = calc.Which(x.element) == PlateElement.Internal ? StressPattern.Internal
            : x.max_compression_at is { } edge && calc.Holds(x.psi < 1 & edge.Is(OutstandEdge.SupportedEdge)) ? StressPattern.SupportedEdge
            : StressPattern.FreeEdge;
        var psi = StressRatio(calc, x, pattern);
        var k_sigma = calc.Step(
            "k_sigma", BucklingFactor(calc, pattern, psi), pattern == StressPattern.Internal ? "Table 4.1" : "Table 4.2", "Buckling factor");
        var (lambda_p, rho) = Reduction(calc, x, pattern, psi, k_sigma);
        var rho_c = pattern == StressPattern.Internal && x.a is { } a ? ColumnLike(calc, x, a, k_sigma, rho) : Long(calc, pattern, rho);
        var (b_eff, A_c_eff) = Widths(calc, x, pattern, rho_c);
        return new() { EffectiveWidth = b_eff, EffectiveArea = A_c_eff, ReductionFactor = rho_c.Number, Slenderness = lambda_p.Number };
    }

    private static Value StressRatio(Calc calc, Symbols x, StressPattern pattern)
    {
        Steel.LimitStrength(calc, "strength", x.f_y);
        var least = pattern == StressPattern.SupportedEdge ? -1 : -3;
        return calc.Limit("stress-ratio", x.psi >= least, "Tables 4.1, 4.2", "Stress ratio")
            ? x.psi
            : calc.Step("psi.limit", least, "4.4(2)", "The limit stands in for psi");
    }

    private static Value BucklingFactor(Calc calc, StressPattern pattern, Value psi) => pattern switch
    {
        StressPattern.FreeEdge => 0.57 - 0.21 * psi + 0.07 * Square(psi),
        StressPattern.SupportedEdge => calc.Holds(psi > 0) ? 0.578 / (psi + 0.34) : 1.7 - 5 * psi + 17.1 * Square(psi),
        _ => PlateBuckling.InternalFactor(calc, psi),
    };

    private static (Value lambda_p, Value rho) Reduction(Calc calc, Symbols x, StressPattern pattern, Value psi, Value k_sigma)
    {
        calc.Clause("4.4(2)", "Reduction factor", Confirmed);
        var eps = calc.Epsilon(x.f_y, "eps");
        var lambda_p = calc.Step(
            "lambda_p", PlateBuckling.Slenderness(x.b, x.t, eps, k_sigma), "4.4(2)", "Plate slenderness");
        var slenderness = lambda_p;
        if (x.sigma_com_Ed is { } sigma_com_Ed)
        {
            calc.Warn(
                "The slenderness is reduced for the actual stress, so this width is not for a member buckling check, "
                + "unless that stress comes from a second-order analysis with imperfections (4.4(5)).");
            slenderness = calc.Step(
                "lambda_p_red", lambda_p * Sqrt(Min(1, sigma_com_Ed * calc.Parameter(gamma_M0) / x.f_y)), "(4.4)", "Slenderness at the actual stress",
                evidence: Confirmed | ProjectRule);
        }

        return (lambda_p, pattern == StressPattern.Internal
            ? calc.Step("rho", PlateBuckling.OfInternal(calc, slenderness, psi), "(4.2)", "Reduction factor")
            : calc.Step("rho", PlateBuckling.OfOutstand(calc, slenderness), "(4.3)", "Reduction factor"));
    }

    private static Value Long(Calc calc, StressPattern pattern, Value rho)
    {
        if (pattern == StressPattern.Internal)
        {
            calc.Note("Without a, the panel is taken as at least as long as it is wide.");
        }

        return calc.Step("rho_c", rho, "4.4(6)", "Final reduction factor, with no column-like buckling");
    }

    private static Value ColumnLike(Calc calc, Symbols x, Value a, Value k_sigma, Value rho)
    {
        calc.Clause("4.5.3, 4.5.4", "Column-like buckling", Confirmed);
        var sigma_cr_c = calc.Step(
            "sigma_cr_c", PlateBuckling.StripStress(x.t, a), "(4.8)", "Critical stress of a strip");
        var lambda_c = calc.Step("lambda_c", Sqrt(x.f_y / sigma_cr_c), "(4.10)", "Slenderness of a strip");
        var chi_c = BucklingCurves.Reduction(calc, lambda_c, BucklingCurves.Imperfection(calc, BucklingCurve.A), "chi_c", "Phi_c");
        var xi = calc.Step(
            "xi", PlateBuckling.Weight(k_sigma * Square(a / x.b)), "4.5.4", "Weight of plate-like behaviour");
        return calc.Step("rho_c", PlateBuckling.Between(rho, chi_c, xi), "(4.13)", "Final reduction factor");
    }

    private static (Value b_eff, Value A_c_eff) Widths(Calc calc, Symbols x, StressPattern pattern, Value rho_c)
    {
        calc.Clause("4.4", "Effective width", Confirmed);
        var table = pattern == StressPattern.Internal ? "Table 4.1" : "Table 4.2";
        var compressed = calc.Holds(x.psi >= 0, null, "The whole width is in compression");
        var b_c = calc.Step("b_c", compressed ? x.b : x.b / (1 - x.psi), table, "Width in compression");
        var b_t = calc.Step("b_t", x.b - b_c, table, "Width in tension, which always counts");
        var b_eff = calc.Step("b_eff", rho_c * b_c, table, "Effective width in compression");
        var b_lost = calc.Step("b_lost", b_c - b_eff, table, "Width that is lost");
        var A_c_eff = calc.Step("A_c_eff", b_eff * x.t, "(4.1)", "Effective area in compression");
        Value? b_e1 = null, b_e2 = null;
        if (pattern == StressPattern.Internal)
        {
            b_e1 = calc.Step("b_e1", compressed ? 2 * b_eff / (5 - x.psi) : 0.4 * b_eff, table, "Part at the edge of greater compression");
            b_e2 = calc.Step("b_e2", b_eff - b_e1.Value, table, "The other part");
        }

        if (calc.IsTraced)
        {
            calc.Draw(EffectiveWidthSketch.Of(x, pattern, pattern switch
            {
                StressPattern.Internal => [("b_e1", b_e1!.Value), ("b_lost", b_lost), ("b_e2", b_e2!.Value), ("b_t", b_t)],
                StressPattern.FreeEdge => [("b_t", b_t), ("b_eff", b_eff), ("b_lost", b_lost)],
                _ => [("b_eff", b_eff), ("b_lost", b_lost), ("b_t", b_t)],
            }));
        }

        return (b_eff, A_c_eff);
    }
}
