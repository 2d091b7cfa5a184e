using static CodeRules.Evidence;

namespace CodeRules.Annexes;

/// <summary>GB, SG and FI: which sections may use EN 1993-1-1, 6.3.2.3, and on which curve.</summary>
internal static class BucklingCurves
{
    private const string Method = "en1993-1-1/ltb-method";
    private const string Reference = "NA to 6.3.2.3(1)";

    private enum Curve
    {
        B,
        C,
        D,
    }

    public static Annex AddBritish(Annex annex, string document) => annex
        .Replace(Method, calc => Allow(calc, !IsWeldedOrCold(calc) | calc.Get("hb") <= 3.1), document)
        .Replace("en1993-1-1/ltb-curve", calc => Imperfection(calc, BritishCurve(calc)), document);

    public static Annex AddFinnish(Annex annex) => annex.Replace(Method, calc => Allow(calc, !IsBar(calc) & calc.Get("hb") < 3.1), "NA to SFS-EN 1993-1-1");

    private static Value Allow(Calc calc, Condition allowed) => calc.Step(
        "rolled_curves", calc.Holds(allowed, Reference, "The annex allows 6.3.2.3 for this section") ? 1 : 0,
        Reference, "1 for 6.3.2.3, 0 for 6.3.2.2", evidence: Confirmed);

    private static Curve BritishCurve(Calc calc)
    {
        var hb = calc.Get("hb");
        return calc.Holds(IsBar(calc)) ? Curve.D
            : calc.Holds(IsWeldedOrCold(calc)) ? calc.Holds(hb <= 2) ? Curve.C : Curve.D
            : calc.Holds(hb <= 2) ? Curve.B : calc.Holds(hb <= 3.1) ? Curve.C : Curve.D;
    }

    private static Value Imperfection(Calc calc, Curve curve)
    {
        calc.Lookup("curve_LT", curve, Reference, "Buckling curve", Confirmed);
        var alpha = curve switch { Curve.B => 0.34, Curve.C => 0.49, _ => 0.76 };
        return calc.Lookup("alpha_LT", alpha, "EN 1993-1-1, Table 6.3", "Imperfection factor", evidence: Confirmed);
    }

    // Circular sections do not buckle by twisting, and so never come here.
    private static Condition IsBar(Calc calc) => calc.Is("shape", "flat");

    private static Condition IsWeldedOrCold(Calc calc) =>
        calc.Holds(calc.Is("shape", "rhs")) ? calc.Is("finish", "cold") : calc.Is("shape", "welded-i");
}
