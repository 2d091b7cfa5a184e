using CodeRules.Drawings;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.SpectrumInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>EN 1998-1, 3.2.2: the elastic and the design spectrum.</summary>
internal sealed class SpectrumCheck : Check<Symbols, SpectrumResult>
{
    public override CheckInfo Info { get; } = BuildingRules.Info("spectrum", "Response spectrum") with
    {
        Summary = "The elastic and the design spectrum of a site, horizontal or vertical, and their values at one period.",
        Range = ["Periods up to 4 s", "The vertical component: q up to 1.5", BehaviourFactor.Range],
        NotCovered = ["Ground types S1 and S2", "Topographic amplification", "The displacement spectrum of annex A"],
        MainResults = ["S_e", "S_d"],
    };

    public override string Example => """
        a_gR: 2.4 m/s^2
        ground_type: c
        T: 0.9 s
        q: 4
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } =
        [.. SiteSpectrum.HorizontalParameters, SiteSpectrum.Beta, .. SiteSpectrum.VerticalParameters];

    public override IReadOnlyList<Provision> Provisions => SiteSpectrum.Provisions;

    protected override SpectrumResult Run(Calc calc, Symbols x)
    {
        calc.Clause("3.2.2", "Basis", Confirmed);
        calc.Limit("period", x.T <= ResponseSpectrum.LongestPeriod * sec, "3.2.2.2", "Period", "Annex A gives displacements at longer periods");
        BehaviourFactor.LimitForSteel(calc, x.q);
        var spectrum = calc.Which(x.component) == SpectrumComponent.Vertical ? SiteSpectrum.Vertical(calc, x.Site) : SiteSpectrum.Horizontal(calc, x.Site);
        var result = Elastic(calc, x, spectrum);
        result = x.q is { } q ? Design(calc, x.T, q, spectrum, result) : result;
        if (calc.IsTraced)
        {
            Draw(calc, x.T, result);
        }

        return result;
    }

    private static SpectrumResult Elastic(Calc calc, Symbols x, ResponseSpectrum spectrum)
    {
        calc.Clause(spectrum.IsVertical ? "3.2.2.3" : "3.2.2.2", "Elastic spectrum", Confirmed);
        var eta = SiteSpectrum.DampingCorrection(calc, x.xi);
        var S_e = spectrum.Elastic(calc, x.T, eta);
        var S_De = calc.Step("S_De", ResponseSpectrum.Displacement(S_e, x.T), "(3.7)", "Elastic spectral displacement");
        if (!spectrum.IsVertical)
        {
            calc.Step("d_g", 0.025 * spectrum.a * spectrum.S * spectrum.T_C * spectrum.T_D, "(3.12)", "Design ground displacement");
        }

        return new() { ElasticAcceleration = S_e, ElasticDisplacement = S_De, Elastic = new(() => spectrum.ElasticCurve(eta)) };
    }

    private static SpectrumResult Design(Calc calc, Value T, Value q, ResponseSpectrum spectrum, SpectrumResult elastic)
    {
        calc.Clause("3.2.2.5", "Design spectrum", Confirmed);
        if (spectrum.IsVertical)
        {
            calc.Limit("vertical-behaviour-factor", q <= 1.5, "3.2.2.5(6)", "Behaviour factor for the vertical component");
        }

        var S_d_min = spectrum.LowerBound(calc);
        return elastic with { DesignAcceleration = spectrum.Design(calc, T, q, S_d_min), Design = new(() => spectrum.DesignCurve(q, S_d_min)) };
    }

    private static void Draw(Calc calc, Value T, SpectrumResult result)
    {
        calc.Clause("", "The spectra");
        var plot = new Plot("Spectra, and their values at the period T", "T [s]", "Acceleration [m/s²]").Include((0, 0));
        Add(result.ElasticSpectrum.Log(calc, "elastic-spectrum"), "S_e", result.ElasticAcceleration.Value);
        if (result is { DesignSpectrum: { } design, DesignAcceleration: { } S_d })
        {
            Add(design.Log(calc, "design-spectrum"), "S_d", S_d.Value);
        }

        calc.Draw(plot);

        void Add(Curve<UnitsNet.Duration, UnitsNet.Acceleration> curve, string symbol, double value) =>
            plot.Line(curve.Shown, curve.Title).Mark((T.SI, value), $"{symbol} = {Numbers.Format(value)} m/s²");
    }
}
