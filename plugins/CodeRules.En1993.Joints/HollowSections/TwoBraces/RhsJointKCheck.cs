using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Joints.RhsJointKInput.Symbols;

namespace CodeRules.En1993.Joints;

/// <summary>EN 1993-1-8, 7.5.2: a welded K or N joint on a rectangular hollow chord.</summary>
internal sealed class RhsJointKCheck : Check<Symbols, RhsJointKResult>
{
    public override CheckInfo Info { get; } = HollowJointInfo.OnRhs(
        "rhs-joint-k", "Welded K or N joint on an RHS chord",
        "Two RHS or CHS braces on one face, with a gap or an overlap: axial forces, the chord in the gap and the welds.",
        [
            "30 deg or more between the braces",
            "Eccentricity from -0.55 h_0 to 0.25 h_0",
            "A gap: at least t_1 + t_2 and 0.5 (1 - beta) b_0; "
                + "RHS braces with b/b_0 from 0.35 and from 0.1 + 0.01 b_0/t_0",
            "An overlap: at least 25%, by the narrower and weaker brace; b_1/b_2 from 0.75, "
                + "compressed braces of class 1; the chord's b/t is limited by its class alone",
        ],
        ["Brace moments", "Braces of different shapes", "Multiplanar joints", "Reinforced K joints (Table 7.18)"],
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

    public override IReadOnlyList<Parameter> Parameters => HollowJointInfo.Parameters;

    protected override RhsJointKResult Run(Calc calc, Symbols x)
    {
        var shape = x.Members.brace_shape.Value;
        var one = Brace.Of(x.Members.Brace, 1, shape, x.N_1_Ed, x.A_1);
        var two = Brace.Of(x.SecondBrace, 2, shape, x.N_2_Ed, x.A_2);
        var chord = Chord.Of(x.Members.Chord, x.ChordDetails);
        var inputs = new KInputs(x.N_0a_Ed, x.N_0b_Ed, x.V_0_Ed, x.hidden_seam_welded, x.eccentricity_included);
        var node = KNode.OfTwo(calc, chord, one, two, x.g, x.e_0, inputs);
        var cross = CrossAction.Of(calc, node);
        var joint = Joint.Begin(calc, chord, node.Braces, (node.N_0a_Ed, node.N_0b_Ed), x.Members.beta_w);
        var hasGap = calc.Holds(node.g >= 0, null, "The braces leave a gap");
        var isNarrow = hasGap && Gap.IsNarrow(joint, node.g, node.beta);

        ValidityRange.Limit(joint, isOverlap: !hasGap, isNarrow, isCrossed: cross.Acts);
        node.LimitAngle(calc);
        Eccentricity.Limit(joint, node);

        var table = new FailureModes(calc);
        var (N_1_Rd, N_2_Rd, A_v) = hasGap
            ? VerifyWithGap(joint, node, table, isNarrow)
            : VerifyWithOverlap(joint, node, table, cross.Acts);
        cross.Verify(joint, node, table, new(), N_1_Rd, N_2_Rd);
        BraceYield.Verify(joint, table);
        table.Show("modes", "Failure modes", kN);
        var result = new RhsJointKResult
        {
            FirstBraceResistance = N_1_Rd,
            SecondBraceResistance = N_2_Rd,
            Gap = node.g,
            Eccentricity = node.e_0,
            EccentricityMoment = node.M_e,
            FirstRequiredThroat = BraceWeld.Size(joint, one, hasGap ? [] : [two]),
            SecondRequiredThroat = BraceWeld.Size(joint, two),
        };
        if (calc.IsTraced)
        {
            calc.Draw(KJointSketch.Of(joint, node, A_v));
        }

        return result;
    }

    private static Resistances VerifyWithGap(Joint joint, KNode node, FailureModes table, bool isNarrow)
    {
        var calc = joint.Calc;
        Gap.Limit(joint, node.g, node.First, node.Second, node.beta);
        calc.Clause("7.5.2.1", "Resistance of a gap joint", Confirmed);
        var A_v = ChordBetweenBraces.ShearArea(joint, node);
        var V_face_Rd = Gap.FaceBetweenBraces(joint, node.beta);
        var canPunch = joint.CanPunch(node.beta);
        var first = GapModes(joint, node.First, V_face_Rd, A_v, canPunch);
        var second = GapModes(joint, node.Second, V_face_Rd, A_v, canPunch);
        if (!isNarrow)
        {
            first = [.. first, Gap.AsYJoint(joint, node.First)];
            second = [.. second, Gap.AsYJoint(joint, node.Second)];
        }

        calc.Clause("7.2.1", "Verification", Confirmed);
        var N_1_Rd = Mode.LeastFor(calc, node.First, Mode.Least(first), Gap.Table);
        var N_2_Rd = Mode.LeastFor(calc, node.Second, Mode.Least(second), Gap.Table);
        table.Verify(first, node.First.Demand, node.Forces, Gap.Table);
        table.Verify(second, node.Second.Demand, node.Forces, Gap.Table);
        ChordBetweenBraces.VerifyInGap(joint, node, table, A_v);
        return new(N_1_Rd, N_2_Rd, A_v);
    }

    private static Mode[] GapModes(Joint joint, Brace brace, Value V_face_Rd, Value A_v, bool canPunch)
    {
        var face = Gap.Face(joint, brace, V_face_Rd, Gap.Table);
        var title = brace.Name("Chord shear, brace #");
        var N_shear_Rd = joint.Calc.Step(brace.Name("N_shear_#_Rd"), joint.ChordShear(brace, A_v), Gap.Table, title);
        return
        [
            face,
            new(brace.Name("chord-shear-#"), title, N_shear_Rd),
            Mode.OfBrace(brace, Gap.BraceFailure(joint, brace)),
            Gap.Punching(joint, brace, canPunch),
        ];
    }

    private static Resistances VerifyWithOverlap(Joint joint, KNode node, FailureModes table, bool isCrossed)
    {
        var calc = joint.Calc;
        var overlap = Overlap.OfTwo(joint, node, isCrossed);
        joint.LogBraceAreas();
        calc.Clause("7.5.2.1", "Resistance of an overlap joint", Confirmed);
        var (N_1_Rd, N_2_Rd, b_eff_1, _) = overlap.Resistances(joint);

        calc.Clause("7.2.1", "Verification", Confirmed);
        table.Verify(Mode.OfBrace(node.First, N_1_Rd), node.First.Demand, node.Forces, Overlap.Table);
        table.Verify(Mode.OfBrace(node.Second, N_2_Rd), node.Second.Demand, node.Forces, Overlap.Table);
        OverlapShear.VerifyOfTwo(joint, node, overlap.lambda_ov, table, b_eff_1);
        ChordBetweenBraces.VerifyWithoutGap(joint, node, table);
        return new(N_1_Rd, N_2_Rd, Value.NotApplicable);
    }

    private readonly record struct Resistances(Value N_1_Rd, Value N_2_Rd, Value? A_v);
}
