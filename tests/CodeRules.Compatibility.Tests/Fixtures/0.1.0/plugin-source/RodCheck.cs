namespace Acme;

internal sealed class RodCheck : Check<RodInput.Symbols, RodResult>
{
    public static readonly Parameter gamma_M = new("acme/gamma_M", 1.1, "2(1)", "Partial factor");
    public static readonly Provision Area = new("acme/area", "A", mm2, "The area. It can read d.");

    public override CheckInfo Info { get; } = new("acme/rod", "Round rod in tension")
    {
        Standard = "Office design manual",
        Edition = "1",
        Summary = "Made-up rules that use much of what a plugin can.",
        Range = ["Diameters up to 100 mm"],
        NotCovered = ["Bending"],
        MainResults = ["N_Rd"],
    };

    public override string Example => "{d: 20 mm, N_Ed: 40 kN}";

    public override IReadOnlyList<Parameter> Parameters { get; } = [gamma_M];

    public override IReadOnlyList<Provision> Provisions { get; } = [Area];

    protected override RodResult Run(Calc calc, RodInput.Symbols x)
    {
        calc.Clause("2", "Tension", Evidence.ProjectRule);
        calc.Limit("diameter", x.Bar.d <= 100 * mm, "2(2)", "Diameter", advice: "Use a cable.");
        var k = calc.Lookup("k", calc.Which(x.ends) == Ends.Threaded ? 0.8 : 1, "Table 1", "Factor for the ends");
        var A = calc.Replaced(Area) ?? calc.Step("A", Pi * Square(x.Bar.d) / 4, "(2.1)", "Area", unit: mm2);
        var N_Rd = calc.Step("N_Rd", k * A * x.Bar.f_y / calc.Parameter(gamma_M), "(2.2)", "Resistance");
        if (calc.Holds(x.outdoors, "2(3)", "Exposed to the weather"))
        {
            calc.Require("corrosion", x.Bar.d >= 12 * mm, "2(3)", "Least diameter outdoors");
            calc.Warn("Galvanise the rod.");
        }

        if (x.N_Ed is { } N_Ed)
        {
            calc.Verify("tension", N_Ed, N_Rd, "(2.3)", "Tension");
        }
        else
        {
            calc.NotChecked("tension", "Tension", needs: "N_Ed");
        }

        return new(N_Rd);
    }
}
