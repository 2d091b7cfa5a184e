using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>The failure modes of each brace of a KT joint, beside that of the chord face.</summary>
internal static class KtModes
{
    /// <param name="joint">The joint.</param>
    /// <param name="node">Its geometry and forces.</param>
    /// <param name="overlaps">Its overlaps.</param>
    /// <param name="isGapped">Whether brace 3 leaves a gap on either side.</param>
    public static Mode[][] Of(Joint joint, KNode node, List<Overlap> overlaps, bool isGapped)
    {
        if (joint.Chord.IsCircular)
        {
            return Array.ConvertAll<Brace, Mode[]>(
                joint.Braces, brace => isGapped ? [CircularModes.Punching(joint, brace)] : []);
        }

        var calc = joint.Calc;
        var inOverlaps = InOverlaps(joint, overlaps, isGapped);
        if (!isGapped)
        {
            return Array.ConvertAll<Brace, Mode[]>(
                joint.Braces, brace => [Mode.OfBrace(brace, inOverlaps[brace.Number - 1].OrZero())]);
        }

        calc.Clause("7.5.2.1", "Resistance of each brace", Confirmed | ProjectRule);
        var canPunch = joint.CanPunch(node.beta);
        var modes = Array.ConvertAll<Brace, Mode[]>(joint.Braces, brace =>
        [
            Gap.Punching(joint, brace, canPunch),
            Mode.OfBrace(brace, Min(Gap.BraceFailure(joint, brace), inOverlaps[brace.Number - 1])),
        ]);
        if (Gap.IsNarrow(joint, node.g, node.beta))
        {
            return modes;
        }

        return Array.ConvertAll<Brace, Mode[]>(
            joint.Braces, brace => [.. modes[brace.Number - 1], Gap.AsYJoint(joint, brace)]);
    }

    /// <summary>What qualifies the names of an overlap: <c>3on1</c>.</summary>
    public static string Qualifier(Brace top, Brace under) => under.Name(top.Number == 1 ? "1on#" : "3on#");

    /// <summary>The least resistance of each brace in the overlaps that it is part of.</summary>
    private static Value?[] InOverlaps(Joint joint, List<Overlap> overlaps, bool isGapped)
    {
        var least = new Value?[3];
        if (overlaps.Count == 0)
        {
            return least;
        }

        var calc = joint.Calc;
        joint.LogBraceAreas();
        calc.Clause("7.5.2.1", "Resistance in the overlaps", Confirmed | ProjectRule);
        var crossWalls = Value.NotApplicable;
        foreach (var overlap in overlaps)
        {
            using var scope = calc.Scope(Qualifier(overlap.Top, overlap.Under));
            var (top, under, _, b_e_ov) = overlap.Resistances(joint);
            Lower(overlap.Top, top);
            Lower(overlap.Under, under);
            if (overlap.Top.Number == 3)
            {
                crossWalls = crossWalls.Plus(b_e_ov);
            }
        }

        if (!isGapped)
        {
            var three = joint.Braces[2];
            var yield = joint.BraceFailure(three, crossWalls.OrZero() + 2 * three.h);
            Lower(
                three, calc.Step("N_both_3_Rd", yield, "Packer 2014", "Failure of brace 3, which lies on both others"));
        }

        return least;

        void Lower(Brace brace, Value resistance) => least[brace.Number - 1] = Min(resistance, least[brace.Number - 1]);
    }
}
