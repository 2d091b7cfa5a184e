using CodeRules.En1993.Members;
using UnitsNet;
using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>The weld of a brace, which must be as strong as the brace's wall (7.3.1(4)).</summary>
internal static class BraceWeld
{
    /// <returns>The least throat of a fillet weld, or null without the brace's tensile strength.</returns>
    public static Length? Size(Joint joint, Brace brace)
    {
        var calc = joint.Calc;
        calc.Clause("7.3", brace.Name("Weld of brace #"), Source | Confirmed);
        Advise(joint, brace);
        if (brace.f_u is not { } f_u_brace)
        {
            return null;
        }

        var evidence = joint.Chord.f_u0 is null ? ProjectRule : Confirmed;
        var f_u = calc.Step(brace.Name("f_u_w#"), WeakerPart(joint, brace, f_u_brace), "4.5.3.2(6)", "Tensile strength of the weaker part", evidence: evidence);
        var beta_w = joint.Members.beta_w ?? CorrelationFactor(joint, brace);
        var throat = FilletWeld.FullStrengthThroat(calc, brace.t, brace.f_y, f_u, beta_w, calc.Parameter(SteelParameters.gamma_M0));
        var required = calc.Step(brace.Name("a_w#_req"), Max(FilletWeld.LeastThroat, throat), "4.5.3.2, 4.5.2(2)", "Throat of a fillet as strong as the wall");
        if (brace.a_w is { } a_w)
        {
            calc.Require("weld", a_w >= required, "7.3.1(4)", brace.Name("Fillet weld of brace # as strong as its wall"));
        }

        return required;
    }

    private static void Advise(Joint joint, Brace brace)
    {
        var calc = joint.Calc;
        if (brace.a_w is null)
        {
            calc.Note(brace.Name("No throat a_w# is given, so brace # is taken to have a full-penetration butt weld."));
        }

        if (calc.Holds(brace.theta < 60 * deg, null, "The toe is too sharp for a fillet weld"))
        {
            calc.Note(brace.Name("Brace # meets the chord at less than 60 deg: its toe needs a butt weld."));
        }

        if (calc.Holds(brace.b.Is(joint.b_0), null, "The brace is as wide as the chord"))
        {
            calc.Note(brace.Name("Brace # is as wide as the chord: the welds along its sides are flare-groove welds."));
        }
    }

    private static Value WeakerPart(Joint joint, Brace brace, Value f_u_brace)
    {
        if (joint.Chord.f_u0 is { } f_u0)
        {
            return Min(f_u_brace, f_u0);
        }

        if (joint.Calc.Holds(joint.f_y0 >= brace.f_y, null, "The chord is not the weaker part"))
        {
            return f_u_brace;
        }

        joint.Calc.Warn("The chord is of a weaker steel than a brace, so f_y0 stands in for its tensile strength in the weld. Give f_u0 for a smaller throat.");
        return joint.f_y0;
    }

    private static Value CorrelationFactor(Joint joint, Brace brace)
    {
        var (calc, f_y) = (joint.Calc, Min(joint.f_y0, brace.f_y));
        var factor = calc.Holds(f_y > 275 * MPa)
            ? calc.Holds(f_y > 355 * MPa) ? 1.0 : 0.9
            : calc.Holds(f_y > 235 * MPa) ? 0.85 : 0.8;
        return calc.Lookup(joint.Braces.Length == 1 ? "beta_w" : brace.Name("beta_w#"), factor, "Table 4.1", "Correlation factor", evidence: Recalled);
    }
}
