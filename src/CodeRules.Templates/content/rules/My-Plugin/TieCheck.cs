namespace PluginNamespace;

internal sealed class TieCheck : Check<TieInput.Symbols, TieResult>
{
    private static readonly Parameter gamma_M0 = new("rule-set-id/gamma_M0", 1.0, "1(1)", "Partial factor for yielding");

    public override CheckInfo Info { get; } = new("rule-set-id/tie", "Flat bar in tension")
    {
        Summary = "Yielding of the gross section of a flat bar.",
        Standard = "Office design manual",
        Edition = "1",
        Range = ["Yield strength up to 700 MPa"],
        NotCovered = ["Holes", "The connections"],
        MainResults = ["N_Rd"],
    };

    public override string Example => """
        b: 100 mm
        t: 10 mm
        f_y: 355 MPa
        N_Ed: 250 kN
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [gamma_M0];

    protected override TieResult Run(Calc calc, TieInput.Symbols x)
    {
        calc.Clause("1", "Tension", Evidence.Derived);
        calc.Limit("strength", x.f_y <= 700 * MPa, "1(2)", "Yield strength");
        var A = calc.Step("A", x.b * x.t, "(1.1)", "Area");
        var N_Rd = calc.Step("N_Rd", A * x.f_y / calc.Parameter(gamma_M0), "(1.2)", "Resistance to tension");
        if (x.N_Ed is { } N_Ed)
        {
            calc.Verify("tension", N_Ed, N_Rd, "(1.3)", "Tension");
        }
        else
        {
            calc.NotChecked("tension", "Tension", needs: "N_Ed");
        }

        return new(N_Rd);
    }
}
