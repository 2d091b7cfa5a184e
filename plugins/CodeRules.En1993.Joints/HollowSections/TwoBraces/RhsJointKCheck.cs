using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Joints.RhsJointKInput.Symbols;

namespace CodeRules.En1993.Joints;

/// <summary>EN 1993-1-8, 7.5.2: a welded K or N joint on a rectangular hollow chord.</summary>
internal sealed class RhsJointKCheck : Check<Symbols, RhsJointKResult>
{
    public override CheckInfo Info { get; } = RhsJointInfo.Of(
        "en1993-1-8/rhs-joint-k", "Welded K or N joint on an RHS chord",
        "Two RHS or CHS braces on one face, with a gap or an overlap: axial forces, the chord in the gap and the welds.",
        [
            "One brace in tension and one in compression, with 30 deg or more between them",
            "Eccentricity from -0.55 h_0 to 0.25 h_0, unless M_0_Ed contains its moment",
            "A gap: at least t_1 + t_2 and 0.5 (1 - beta) b_0; RHS braces with b/b_0 from 0.35 and from 0.1 + 0.01 b_0/t_0",
            "An overlap: at least 25%, b_1/b_2 from 0.75, compressed braces of class 1; the chord's b/t is limited by its class alone",
        ],
        ["Brace moments", "Braces of different shapes", "KT, knee and multiplanar joints", "Reinforced K joints (Table 7.18)"],
        ["N_1_Rd", "N_2_Rd", "g", "e_0"]);

    public override string Example => """
        chord: SHS 200x8
        brace_1: SHS 120x5
        brace_2: SHS 100x5
        grade: S355
        finish: hot
        theta_1: 45 deg
        theta_2: 45 deg
        g: 50 mm
        a_w1: 6 mm
        a_w2: 6 mm
        N_1_Ed: -400 kN
        N_2_Ed: 400 kN
        N_0a_Ed: -300 kN
        """;

    public override IReadOnlyList<Parameter> Parameters => RhsJointInfo.Parameters;

    protected override RhsJointKResult Run(Calc calc, Symbols x)
    {
        var node = new KNode(calc, x);
        var joint = new Joint(calc, x.Members, [node.First, node.Second], Min(node.N_0a_Ed, node.N_0b_Ed));
        var table = new FailureModes(calc);
        var gap = calc.Holds(node.g >= 0, null, "The braces leave a gap") ? new GapJoint(joint, node) : null;
        ValidityRange.Limit(joint, isOverlap: gap is null, isNarrowGap: gap is { IsNarrow: true });
        node.Limit();
        var (N_1_Rd, N_2_Rd) = gap?.Verify(table) ?? new OverlapJoint(joint, node).Verify(table);
        if (gap is not { IsNarrow: false } && node.IsUnbalanced)
        {
            VerifyExcess(joint, node, table, N_1_Rd, N_2_Rd);
        }

        table.Show("modes", "Failure modes", kN);
        var (a_w1_req, a_w2_req) = (BraceWeld.Size(joint, node.First), BraceWeld.Size(joint, node.Second));
        if (calc.IsTraced)
        {
            calc.Draw(KJointSketch.Of(joint, node, gap?.A_v));
        }

        return new()
        {
            FirstBraceResistance = N_1_Rd, SecondBraceResistance = N_2_Rd, Gap = node.g, Eccentricity = node.e_0, EccentricityMoment = node.M_e,
            FirstRequiredThroat = a_w1_req, SecondRequiredThroat = a_w2_req,
        };
    }

    /// <summary>The K formulas presume that the braces balance each other. What one brings in beyond that passes through the chord.</summary>
    private static void VerifyExcess(Joint joint, KNode node, FailureModes table, Value N_1_Rd, Value N_2_Rd)
    {
        var calc = joint.Calc;
        calc.Clause("", "Unbalanced braces", Confirmed | ProjectRule);
        calc.Note("The standard is silent on braces that do not balance. Their excess is carried as in an X joint, after CIDECT Design Guide 3.");
        var (brace, N_m_Rd) = calc.Holds(node.V_1 > node.V_2, null, "Brace 1 brings the excess") ? (node.First, N_1_Rd) : (node.Second, N_2_Rd);
        var N_k_Ed = calc.Step("N_k_Ed", Min(node.V_1, node.V_2) / brace.sin, "DG3 4.1", brace.Name("Balanced part of the force in brace #"));
        var N_x_Ed = calc.Step("N_x_Ed", Abs(node.V_1 - node.V_2) / brace.sin, "DG3 4.1", brace.Name("Excess of the force in brace #"));
        var least = AxialModes.Within(joint, brace, isCross: true, "X", brace.Name("Brace # as an X joint"));
        var N_x_Rd = calc.Step("N_x_Rd", least, "Table 7.11", "Resistance to the excess");
        table.VerifySum("unbalanced", "K and X action", "excess > 20%", "DG3 4.1", Confirmed | ProjectRule, (N_k_Ed, N_m_Rd), (N_x_Ed, N_x_Rd));
    }
}
