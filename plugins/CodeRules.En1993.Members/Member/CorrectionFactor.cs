namespace CodeRules.En1993.Members;

/// <summary>Table 6.6: the correction factor k_c for the shape of the moment diagram.</summary>
internal static class CorrectionFactor
{
    private const string Table = "Table 6.6";
    private const string Description = "Correction factor for the diagram";

    public static Value Of(Calc calc, in Beam beam)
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

        return calc.Step("k_c", 1, Table, Description + ": as for a uniform moment");
    }
}
