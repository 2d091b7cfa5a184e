using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>The eccentricity of a K, N or KT joint (5.1.5).</summary>
internal static class Eccentricity
{
    public static Condition IsSmall(Value e_0, Value h_0) => e_0.Within(-0.55 * h_0, 0.25 * h_0);

    /// <param name="joint">The joint.</param>
    /// <param name="node">Its geometry and forces.</param>
    /// <param name="liftedBy">When the limit is lifted: only where the braces' moments can be verified.</param>
    public static void Limit(Joint joint, KNode node, Condition? liftedBy = null)
    {
        var calc = joint.Calc;
        calc.Clause("5.1.5", "Eccentricity", Confirmed);
        var holds = IsSmall(node.e_0, joint.h_0);
        var advice = "Beyond these limits the braces take moments too. Change the gap, or the depth of the chord.";
        if (liftedBy is { } isLifted)
        {
            holds |= isLifted;
            advice = "Give the moments of the chord and of both braces, and set eccentricity_included.";
        }

        if (calc.Limit("eccentricity", holds, "5.1.5(5)", "Eccentricity", advice))
        {
            WarnOfChordStress(joint, node);
        }
    }

    /// <summary>5.1.5(5) lets the joint ignore M_e, but 5.1.5(8) can be read to put it into the stress.</summary>
    private static void WarnOfChordStress(Joint joint, KNode node)
    {
        var calc = joint.Calc;
        var isLeftOut = joint.Stress.N_min < 0 & node.M_e > 1e-6 * kNm & !node.Inputs.eccentricity_included;
        if (!calc.Holds(isLeftOut, "5.1.5(8)", "M_e bends a compressed chord, and is not in M_0_Ed"))
        {
            return;
        }

        var factor = joint.Stress.FactorUnder(calc, Abs(joint.Chord.M_Ed) + node.M_e / 2, node.beta);
        calc.Warn(
            "M_e is left out of the chord's stress, by 5.1.5(5). 5.1.5(8) can be read to ask for it: "
            + $"with half of it, {(joint.Chord.IsCircular ? "k_p" : "k_n")} would be {factor}.");
    }
}
