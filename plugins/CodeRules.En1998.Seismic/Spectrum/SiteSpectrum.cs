using static CodeRules.Evidence;

namespace CodeRules.En1998.Seismic;

/// <summary>Finds the spectrum of a site from the national parameters (3.2.1, 3.2.2).</summary>
internal static class SiteSpectrum
{
    private const string Tables = "Tables 3.2 and 3.3";

    private static readonly Parameter _gamma_I = new("en1998/gamma_I", null, "4.2.5(5)", "Importance factor");
    private static readonly Parameter _S = new("en1998/S", null, Tables, "Soil factor");
    private static readonly Parameter _T_B = new("en1998/T_B", null, Tables, "Period at which the plateau begins", sec);
    private static readonly Parameter _T_C = new("en1998/T_C", null, Tables, "Period at which the plateau ends", sec);
    private static readonly Parameter _T_D = new("en1998/T_D", null, Tables, "Period from which the displacement is constant", sec);
    private static readonly Parameter _k_vg = new("en1998/k_vg", null, "Table 3.4", "Vertical over horizontal ground acceleration");
    private static readonly Parameter _T_B_v = new("en1998/T_B_v", 0.05, "Table 3.4", "T_B of the vertical spectrum", sec);
    private static readonly Parameter _T_C_v = new("en1998/T_C_v", 0.15, "Table 3.4", "T_C of the vertical spectrum", sec);
    private static readonly Parameter _T_D_v = new("en1998/T_D_v", 1.0, "Table 3.4", "T_D of the vertical spectrum", sec);

    private static readonly Provision _soilFactor =
        new("en1998/soil-factor", "S", Unit.One, "The soil factor of the horizontal spectrum, unless the user gives S. It can read the site inputs and a_g.");

    private static readonly double[] _importance = [0.8, 1.0, 1.2, 1.4];

    // By spectrum type, then by ground type.
    private static readonly (double S, double T_B, double T_C, double T_D)[][] _recommended =
    [
        [(1.0, 0.15, 0.4, 2.0), (1.2, 0.15, 0.5, 2.0), (1.15, 0.20, 0.6, 2.0), (1.35, 0.20, 0.8, 2.0), (1.4, 0.15, 0.5, 2.0)],
        [(1.0, 0.05, 0.25, 1.2), (1.35, 0.05, 0.25, 1.2), (1.5, 0.10, 0.25, 1.2), (1.8, 0.10, 0.30, 1.2), (1.6, 0.05, 0.25, 1.2)],
    ];

    public static Parameter Beta { get; } =
        new("en1998/beta", 0.2, "3.2.2.5(4)", "Lower bound of the design spectrum, over the ground acceleration", mayBeZero: true);

    public static IReadOnlyList<Parameter> HorizontalParameters { get; } = [_gamma_I, _S, _T_B, _T_C, _T_D];

    public static IReadOnlyList<Parameter> VerticalParameters { get; } = [_k_vg, _T_B_v, _T_C_v, _T_D_v];

    public static IReadOnlyList<Provision> Provisions { get; } = [_soilFactor];

    public static ResponseSpectrum Horizontal(Calc calc, SeismicSite.Symbols site)
    {
        var a_g = GroundAcceleration(calc, site);
        var row = _recommended[(int)calc.Which(site.spectrum_type)][(int)calc.Which(site.ground_type)];
        var S = (calc.IsGiven(_S) ? null : calc.Replaced(_soilFactor)) ?? calc.Parameter(_S, row.S);
        var (T_B, T_C, T_D) = (calc.Parameter(_T_B, row.T_B * sec), calc.Parameter(_T_C, row.T_C * sec), calc.Parameter(_T_D, row.T_D * sec));
        return Ordered(calc, new(a_g, S, T_B, T_C, T_D, IsVertical: false), "");
    }

    public static ResponseSpectrum Vertical(Calc calc, SeismicSite.Symbols site)
    {
        var a_g = GroundAcceleration(calc, site);
        var k_vg = calc.Parameter(_k_vg, calc.Which(site.spectrum_type) == SpectrumType.Type1 ? 0.90 : 0.45);
        calc.Clause("3.2.2.3", "Shape of the vertical spectrum", Confirmed);
        return Ordered(calc, new(
            calc.Step("a_vg", k_vg * a_g, "Table 3.4", "Vertical ground acceleration"),
            calc.Step("S", 1, "3.2.2.5(5)", "The ground has no effect"),
            calc.Step("T_B", calc.Parameter(_T_B_v), "Table 3.4", _T_B.Input.Description),
            calc.Step("T_C", calc.Parameter(_T_C_v), "Table 3.4", _T_C.Input.Description),
            calc.Step("T_D", calc.Parameter(_T_D_v), "Table 3.4", _T_D.Input.Description),
            IsVertical: true), "_v");
    }

    public static Value DampingCorrection(Calc calc, Value xi) =>
        calc.Step("eta", Max(0.55, Sqrt(0.10 / (0.05 + xi))), "(3.6)", "Damping correction", evidence: Confirmed);

    private static Value GroundAcceleration(Calc calc, SeismicSite.Symbols site)
    {
        calc.Clause("3.2.1", "Ground acceleration", Source);
        var gamma_I = calc.Parameter(_gamma_I, _importance[(int)calc.Which(site.importance_class)]);
        return calc.Step("a_g", gamma_I * site.a_gR, "3.2.1(3)", "Design acceleration on ground of type A");
    }

    private static ResponseSpectrum Ordered(Calc calc, ResponseSpectrum spectrum, string suffix) =>
        (spectrum.T_B < spectrum.T_C & spectrum.T_C < spectrum.T_D).Unlogged
            ? spectrum
            : throw calc.Invalid(
                "T_C" + suffix, $"T_C{suffix} = {spectrum.T_C} must lie between T_B{suffix} = {spectrum.T_B} and T_D{suffix} = {spectrum.T_D}.");
}
