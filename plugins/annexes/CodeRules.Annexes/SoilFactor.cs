namespace CodeRules.Annexes;

/// <summary>PT: the soil factor falls from S_max to 1 as the ground acceleration rises.</summary>
internal static class SoilFactor
{
    private const string Provision = "en1998/soil-factor";
    private const string Document = "NA to NP EN 1998-1";

    private static readonly Parameter _S_max = new("en1998/S_max", null, Document, "Soil factor at a low ground acceleration");

    public static Annex AddTo(Annex annex) => annex
        .Amends("en1998", "0.1 to 0.2")
        .AddParameter(_S_max, Provision)
        .Replace(Provision, calc => Of(calc), Document);

    private static Value Of(Calc calc)
    {
        var (S_max, a_g) = (calc.Parameter(_S_max), calc.Get("a_g"));
        var S = calc.Holds(a_g <= 1 * m_per_s2) ? S_max : calc.Holds(a_g < 4 * m_per_s2) ? S_max - (S_max - 1) * (a_g.In(m_per_s2) - 1) / 3 : 1;
        return calc.Step("S", S, Document, "Soil factor", evidence: Evidence.Confirmed);
    }
}
