using Symbols = CodeRules.En1993.Members.MemberInput.Symbols;

namespace CodeRules.En1993.Members;

/// <summary>Where a country takes k_c from.</summary>
internal enum CorrectionRule
{
    /// <summary>Table 6.6.</summary>
    Table,

    /// <summary>1/sqrt(C_1).</summary>
    [Word("c1")]
    FromC1,
}

/// <summary>6.3.2.3(2): the correction factor k_c for the shape of the moment diagram.</summary>
internal static class CorrectionFactor
{
    private const string Table = "Table 6.6";
    private const string Description = "Correction factor for the diagram";

    /// <summary>How near a diagram must be to a picture of Table 6.6, in psi and in M_s/M_h.</summary>
    private const double Near = 0.02;

    public static readonly Parameter k_c_rule = Parameter.OfWords(
        "en1993-1-1/k_c_rule", CorrectionRule.Table, "EN 1993-1-1, 6.3.2.3(2)",
        "Where k_c comes from. table: Table 6.6; c1: 1/sqrt(C_1)");

    // The rows of Table 6.6 for a span with one or both ends fixed.
    private static readonly FixedSpan[] _fixedSpans =
    [
        new(SpanLoad.Uniform, psi: 1, alpha_s: -1 / 2.0, k_c: 0.90),
        new(SpanLoad.Uniform, psi: 0, alpha_s: -1 / 2.0, k_c: 0.91),
        new(SpanLoad.Point, psi: 1, alpha_s: -1, k_c: 0.77),
        new(SpanLoad.Point, psi: 0, alpha_s: -5 / 6.0, k_c: 0.82),
    ];

    /// <summary>The factor, with the comparison to a uniform moment if that was needed for it.</summary>
    public static (Value k_c, UniformBending? Uniform) Of(Calc calc, Symbols x, in Beam beam)
    {
        if (x.k_c is { } given)
        {
            return (given, null);
        }

        if (calc.Which(calc.Parameter<CorrectionRule>(k_c_rule)) == CorrectionRule.Table)
        {
            return (FromTable(calc, beam), null);
        }

        var uniform = CriticalMoment.AgainstUniform(calc, x, beam);
        return (calc.Step("k_c", Clamp(1 / Sqrt(uniform.C_1d), 0.6, 1), "NA to 6.3.2.3(2)", Description), uniform);
    }

    private static Value FromTable(Calc calc, in Beam beam)
    {
        var d = beam.Major;
        if (beam.HasUsableDiagram && d.IsStraight)
        {
            return calc.Step("k_c", 1 / (1.33 - 0.33 * d.psi), Table, Description);
        }

        if (beam.HasUsableDiagram && !d.HasEndMoments)
        {
            return calc.Step("k_c", d.Load == SpanLoad.Uniform ? 0.94 : 0.86, Table, Description);
        }

        foreach (var row in beam.HasUsableDiagram ? _fixedSpans : [])
        {
            if (row.Load == d.Load && calc.Holds(row.Fits(d), Table, "The diagram is that of a span with fixed ends"))
            {
                return calc.Lookup("k_c", row.k_c, Table, Description, evidence: Confirmed | Recalled);
            }
        }

        return calc.Step("k_c", 1, Table, Description + ": as for a uniform moment");
    }

    /// <summary>A row: the ratio of the end moments, and that of the span moment to the greater of them.</summary>
    private sealed record FixedSpan(SpanLoad Load, double psi, double alpha_s, double k_c)
    {
        public Condition Fits(in Diagram d) => Abs(d.psi - psi) <= Near & Abs(d.M_s / d.M_h - alpha_s) <= Near;
    }
}
