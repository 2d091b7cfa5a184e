namespace Acme;

internal static class OfficeAnnex
{
    public const string Code = "OFFICE";

    private static readonly Parameter d_min = new("acme/d_min", 16, "5(1)", "Least diameter", mm);

    public static Annex Create() => new Annex(Code, "Office design manual, edition 1") { Extends = "DE" }
        .Amends("acme", "1")
        .Amends("en1993-1-5", "0.1")
        .AddInput(new InputInfo("reclaimed", InputKind.Flag, "Whether the steel is reclaimed.") { Default = "false" })
        .AddParameter(d_min, "acme")
        .Set("acme/gamma_M", "1.25", when: "reclaimed=true")
        .Set("en1993-1-5/gamma_M1", "1.15")
        .Adjust("acme/gamma_M", "Allowance for work on site", (_, gamma_M) => 1.05 * gamma_M)
        .Replace("acme/area", calc => calc.Step("A", 0.75 * Square(calc.Get("d")), "(5.1)", "Area", unit: mm2))
        .Replace("en1993-1-5/reduction-factor", ReductionFactor)
        .Append("acme/rod", RequireDiameter, "Least diameter")
        .Note("acme/rod", "Use bars from stock.")
        .Warn("acme/rod", "Test a sample.", when: "reclaimed=true");

    private static Value? ReductionFactor(Calc calc) =>
        calc.Step("chi_F", Min(0.45 / calc.Get("lambda_F"), 1), "(5.2)", "Reduction factor");

    private static void RequireDiameter(Calc calc) =>
        calc.Require("least-diameter", calc.Get("d") >= calc.Parameter(d_min), "5(1)", "Least diameter");
}
