using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>
/// A KT joint on an RHS chord whose middle brace overlaps both others while these leave a gap. A light middle brace
/// cannot pass their forces to each other, so the joint must also hold as a gap joint.
/// </summary>
internal static class BridgedGap
{
    public static void Require(Joint joint, KNode node, Balance balance)
    {
        var calc = joint.Calc;
        calc.Clause("7.5.2.1", "The outer braces as a gap joint", ProjectRule);
        if (!calc.Holds(node.g >= 0, null, "The outer braces leave a gap under brace 3"))
        {
            return;
        }

        using var scope = calc.Scope("bridged");
        var table = new FailureModes(calc) { AreRequirements = true };
        var load = Gap.FaceBetweenBraces(joint, node.beta);
        var V_face_Rd = calc.Step("V_face_Rd", load, "Table 7.15", "Force across the chord at which its face fails");
        table.Verify(new Mode("chord-face", "Chord face", V_face_Rd), balance.V_max, node.Forces, "Table 7.15");

        Brace[] outer = [node.First, node.Second];
        var canPunch = joint.CanPunch(node.beta);
        foreach (var brace in outer)
        {
            Mode[] modes = [Gap.Punching(joint, brace, canPunch), Mode.OfBrace(brace, Gap.BraceFailure(joint, brace))];
            table.Verify(modes, brace.Demand, node.Forces, Gap.Table);
        }

        if (!Gap.IsNarrow(joint, node.g, node.beta))
        {
            foreach (var brace in outer)
            {
                table.Verify(Gap.AsYJoint(joint, brace), brace.Demand, node.Forces, Gap.Table);
            }
        }

        ChordBetweenBraces.VerifyInGap(joint, node, table);
    }
}
