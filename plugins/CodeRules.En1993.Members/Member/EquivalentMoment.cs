namespace CodeRules.En1993.Members;

/// <summary>Table B.3: the equivalent uniform moment factor of a diagram.</summary>
internal static class EquivalentMoment
{
    public const string Table = "Table B.3";
    public const string Factor = "Equivalent uniform moment factor";

    public static Value Of(Calc calc, string name, in Diagram d)
    {
        if (!d.Exists)
        {
            return calc.Step(name, 1, Table, Factor + ", with no diagram");
        }

        if (d.IsStraight)
        {
            return calc.Step(name, Max(0.4, 0.6 + 0.4 * d.psi), Table, Factor);
        }

        if (!d.HasEndMoments)
        {
            return calc.Step(name, d.Load == SpanLoad.Uniform ? 0.95 : 0.9, Table, Factor);
        }

        return calc.Holds(Abs(d.M_s) <= Abs(d.M_h), Table) ? EndGoverns(calc, name, d) : SpanGoverns(calc, name, d);
    }

    private static Value EndGoverns(Calc calc, string name, in Diagram d)
    {
        var alpha_s = calc.Step(d.Names.alpha_s, d.M_s / d.M_h, Table, "Ratio of span moment to end moment");
        if (d.Load == SpanLoad.Uniform)
        {
            return calc.Cases(name, Table, Factor)
                .When(alpha_s >= 0, Max(0.4, 0.2 + 0.8 * alpha_s))
                .When(d.psi >= 0, Max(0.4, 0.1 - 0.8 * alpha_s))
                .Otherwise(Max(0.4, 0.1 * (1 - d.psi) - 0.8 * alpha_s));
        }

        return calc.Cases(name, Table, Factor)
            .When(alpha_s >= 0, Max(0.4, 0.2 + 0.8 * alpha_s))
            .When(d.psi >= 0, Max(0.4, -0.8 * alpha_s))
            .Otherwise(Max(0.4, -0.2 * d.psi - 0.8 * alpha_s));
    }

    private static Value SpanGoverns(Calc calc, string name, in Diagram d)
    {
        var alpha_h = calc.Step(d.Names.alpha_h, d.M_h / d.M_s, Table, "Ratio of end moment to span moment");
        if (d.Load == SpanLoad.Uniform)
        {
            return calc.Cases(name, Table, Factor)
                .When(alpha_h >= 0 | d.psi >= 0, 0.95 + 0.05 * alpha_h)
                .Otherwise(0.95 + 0.05 * alpha_h * (1 + 2 * d.psi));
        }

        return calc.Cases(name, Table, Factor)
            .When(alpha_h >= 0 | d.psi >= 0, 0.9 + 0.1 * alpha_h)
            .Otherwise(0.9 + 0.1 * alpha_h * (1 + 2 * d.psi));
    }
}
