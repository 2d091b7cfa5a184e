using CodeRules.En1993.Members;
using UnitsNet;
using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>The weld of a brace or a plate, which must be as strong as its wall (7.3.1(4), 4.10(5)).</summary>
internal static class BraceWeld
{
    /// <param name="joint">The joint.</param>
    /// <param name="brace">The brace that is welded.</param>
    /// <param name="overlapped">The braces that it is welded to, beside the chord.</param>
    /// <returns>The least throat of a fillet weld, or null without the brace's tensile strength.</returns>
    public static Length? Size(Joint joint, Brace brace, params Brace[] overlapped)
    {
        var calc = joint.Calc;
        calc.Clause("7.3", brace.Name("Weld of brace #"), Source | Confirmed);
        Advise(joint, brace);
        if (brace.f_u is null)
        {
            return null;
        }

        Steel[] others = [joint.Chord.Steel, .. Array.ConvertAll(overlapped, static other => other.Steel)];
        var factorName = joint.Braces.Length == 1 ? "beta_w" : brace.Name("beta_w#");
        var required = RequiredThroat(calc, brace, others, joint.beta_w, factorName);
        calc.RequireWeld(brace, required, "7.3.1(4)", brace.Name("Fillet weld of brace # as strong as its wall"));
        return required;
    }

    /// <param name="calc">The log.</param>
    /// <param name="wall">The part whose wall the weld must match. It has a tensile strength.</param>
    /// <param name="others">The parts that it is welded to: the chord, and then braces.</param>
    /// <param name="beta_w">The correlation factor, if it is given.</param>
    /// <param name="factorName">The name of that factor, if it is not.</param>
    /// <param name="isTwoSided">Whether there is a fillet on each side of the wall.</param>
    public static Value RequiredThroat(
        Calc calc, Brace wall, Steel[] others, Value? beta_w, string factorName = "beta_w", bool isTwoSided = false)
    {
        var evidence = Array.Exists(others, static other => other.f_u is null) ? ProjectRule : Confirmed;
        var f_u = calc.Step(
            wall.Name("f_u_w#"), WeakerPart(calc, wall, others), "4.5.3.2(6), (7)",
            "Tensile strength of the weaker part", evidence: evidence);
        var factor = beta_w ?? CorrelationFactor(calc, factorName, wall, others);
        var gamma_M0 = calc.Parameter(SteelParameters.gamma_M0);
        var single = FilletWeld.FullStrengthThroat(calc, wall.t, wall.f_y, f_u, factor, gamma_M0);
        return calc.Step(
            wall.Name("a_w#_req"), Max(FilletWeld.LeastThroat, isTwoSided ? single / 2 : single), "4.5.3.2, 4.5.2(2)",
            isTwoSided ? "Throat of each of the two fillets" : "Throat of a fillet as strong as the wall");
    }

    /// <summary>Without a throat the weld is a butt weld, which needs none.</summary>
    public static void RequireWeld(this Calc calc, Brace wall, Value required, string reference, string description)
    {
        if (wall.a_w is { } a_w)
        {
            calc.Require("weld", a_w >= required, reference, description);
        }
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

    private static Value WeakerPart(Calc calc, Brace wall, Steel[] others)
    {
        var least = wall.f_u.OrZero();
        for (var i = 0; i < others.Length; i++)
        {
            if (others[i].f_u is { } f_u)
            {
                least = Min(least, f_u);
            }
            else if (!calc.Holds(others[i].f_y >= wall.f_y, null, "The other part is not the weaker one"))
            {
                calc.Warn(i == 0
                    ? "The chord is of a weaker steel than a part welded to it, so f_y0 stands in for its tensile "
                        + "strength in the weld. Give f_u0 for a smaller throat."
                    : "An overlapped brace is of a weaker steel, so its yield strength stands in for its tensile "
                        + "strength in the weld. Give that for a smaller throat.");
                least = Min(least, others[i].f_y);
            }
        }

        return least;
    }

    private static Value CorrelationFactor(Calc calc, string name, Brace wall, Steel[] others)
    {
        var f_y = wall.f_y;
        foreach (var other in others)
        {
            f_y = Min(other.f_y, f_y);
        }

        var weakest = calc.Step(wall.Name("f_y_w#"), f_y, "4.5.3.2(7)", "Yield strength of the weaker part");
        return calc.Cases(name, "Table 4.1", "Correlation factor", evidence: Confirmed)
            .When(weakest <= 235 * MPa, 0.8)
            .When(weakest <= 275 * MPa, 0.85)
            .When(weakest <= 355 * MPa, 0.9)
            .Otherwise(1.0);
    }
}
