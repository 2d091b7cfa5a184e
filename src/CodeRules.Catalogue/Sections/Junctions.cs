using static CodeRules.Evidence;

namespace CodeRules.Catalogue;

/// <summary>What a junction of two plates adds to the torsion constant, as in the tables of SCI P363.</summary>
internal static class Junctions
{
    public const string Source = "SCI P363";

    /// <summary>A web meets the middle of a flange.</summary>
    public static Value OfTee(Steps calc, Value t_w, Value t_f, Value r)
    {
        var D = (Square(t_f + r) + (r + t_w / 4) * t_w) / (2 * r + t_f);
        var alpha = 0.2204 * t_w / t_f + 0.1355 * r / t_f - 0.0865 * r * t_w / Square(t_f)
            - 0.0725 * Square(t_w / t_f) - 0.042;
        return Term(calc, D, alpha);
    }

    /// <summary>A web meets the edge of a flange.</summary>
    public static Value OfChannel(Steps calc, Value t_w, Value t_f, Value r)
    {
        var D = 2 * (3 * r + t_w + t_f - Sqrt(2 * (2 * r + t_w) * (2 * r + t_f)));
        var alpha = 0.2621 * t_w / t_f + 0.1231 * r / t_f - 0.0752 * r * t_w / Square(t_f)
            - 0.0945 * Square(t_w / t_f) - 0.0908;
        return Term(calc, D, alpha);
    }

    /// <summary>Two legs of one thickness meet.</summary>
    public static Value OfAngle(Steps calc, Value t, Value r) =>
        Term(calc, 2 * (3 * r + 2 * t - Sqrt(2) * (2 * r + t)), 0.0768 + 0.0479 * r / t);

    /// <summary>The torsion constant of two equal flanges and a web, with the term J of each junction.</summary>
    public static Value WithTwoFlanges(SectionDimensions s, Value h_w, Value J) =>
        (2 * s.b * Cube(s.t_f) + h_w * Cube(s.t_w)) / 3 + 2 * J - 0.42 * Pow(s.t_f, 4);

    private static Value Term(Steps calc, Value diameter, Value factor)
    {
        var D = calc.Step("D", diameter, Source, "Circle within the junction", evidence: Derived);
        var alpha_J = calc.Step("alpha_J", factor, Source, "Factor of the junction", evidence: Derived);
        return alpha_J * Pow(D, 4);
    }
}
