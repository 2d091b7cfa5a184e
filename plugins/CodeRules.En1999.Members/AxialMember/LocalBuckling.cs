namespace CodeRules.En1999.Members;

/// <summary>A compressed part of a section: its area, its class, and in class 4 the factor on its thickness.</summary>
internal sealed record Part(Value Area, Value Class, Value? rho_c);

/// <summary>Classification and local buckling: 6.1.4 and 6.1.5.</summary>
internal sealed class LocalBuckling(Calc calc, Value epsilon, BucklingClass material, bool welded)
{
    public Part[] PartsOf(SectionProperties section)
    {
        var s = section.Dimensions;
        var t = s.t_w;
        if (s.IsI)
        {
            var (c_w, c_f) = section.FlatWidths("Figure 6.1");
            return [Part("w", "web", c_w / t, c_w * t), Part("f", "flange outstands", c_f / s.t_f, 4 * c_f * s.t_f, outstand: true)];
        }

        return s.Shape switch
        {
            SectionShape.Rhs => [Part("w", "webs", section.h_w / t, 2 * section.h_w * t), Part("f", "flanges", (s.b - 2 * t) / t, 2 * (s.b - 2 * t) * t)],
            SectionShape.Chs => [Part("w", "wall", 3 * Sqrt((s.h - t) / t), section.A, evidence: Recalled)],
            _ => [],
        };
    }

    private Part Part(string index, string what, Value slenderness, Value area, bool outstand = false, Evidence evidence = None)
    {
        var (first, second, third, C_1, C_2) = (outstand, material, welded) switch
        {
            (false, BucklingClass.A, false) => (11, 16, 22, 32, 220),
            (false, BucklingClass.A, true) => (9, 13, 18, 29, 198),
            (false, _, false) => (13, 16.5, 18, 29, 198),
            (false, _, true) => (10, 13.5, 15, 25, 150),
            (true, BucklingClass.A, false) => (3, 4.5, 6, 10, 24),
            (true, BucklingClass.A, true) => (2.5, 4, 5, 9, 20),
            (true, _, false) => (3.5, 4.5, 5, 9, 20),
            (true, _, true) => (3.0, 3.5, 4.0, 8.0, 16.0),
        };
        var beta = calc.Step("beta_" + index, slenderness, "6.1.4.3", "Slenderness of the " + what, evidence: evidence);
        var (beta_1, beta_2, beta_3) = (Limit("beta_1_", first), Limit("beta_2_", second), Limit("beta_3_", third));
        var number = calc.Holds(beta <= beta_1) ? 1 : calc.Holds(beta <= beta_2) ? 2 : calc.Holds(beta <= beta_3) ? 3 : 4;
        var @class = calc.Step("class_" + index, number, "6.1.4.4", "Class of the " + what);
        var rho_c = number < 4 ? default(Value?)
            : calc.Step(
                "rho_c_" + index, Min(1, C_1 / (beta / epsilon) - C_2 / Square(beta / epsilon)), "(6.12), Table 6.3", "Factor on the thickness of the " + what);
        return new(area, @class, rho_c);

        Value Limit(string name, double factor) => calc.Step(name + index, factor * epsilon, "Table 6.2", "Limit of slenderness");
    }
}
