using UnitsNet;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Joints.ChsJointKInput.Symbols;

namespace CodeRules.En1993.Joints;

/// <summary>EN 1993-1-8, 7.4.2: a welded K or N joint of circular hollow sections.</summary>
internal sealed class ChsJointKCheck : Check<Symbols, ChsJointKResult>
{
    private const string Table = CircularModes.Table;

    public override CheckInfo Info { get; } = HollowJointInfo.OnChs(
        "chs-joint-k", "Welded K or N joint on a CHS chord",
        "Two CHS braces with a gap or an overlap: axial forces, brace moments, the chord in the gap and the welds.",
        [
            "30 deg or more between the braces",
            "Eccentricity from -0.55 d_0 to 0.25 d_0, unless the moments of the chord and of both braces contain it",
            "A gap of at least t_1 + t_2, or an overlap of at least 25%",
        ],
        ["Multiplanar and reinforced joints"],
        ["N_1_Rd", "N_2_Rd", "g", "e_0"]);

    public override string Example => """
        chord: CHS 168.3x8
        brace_1: CHS 88.9x4
        brace_2: CHS 76.1x4
        grade: S355
        theta_1: 45 deg
        theta_2: 45 deg
        e_0: 0 mm
        a_w1: 5 mm
        a_w2: 5 mm
        N_1_Ed: -250 kN
        N_2_Ed: 250 kN
        N_0a_Ed: -400 kN
        """;

    public override IReadOnlyList<Parameter> Parameters => HollowJointInfo.Parameters;

    protected override ChsJointKResult Run(Calc calc, Symbols x)
    {
        calc.Clause("5.1.5", "Geometry and forces", Confirmed);
        var one = Brace.Of(x.Members.Brace, 1, x.N_1_Ed, BraceMoments.Of(calc, 1, x.M_ip_1_Ed, x.M_op_1_Ed));
        var two = Brace.Of(x.SecondBrace, 2, x.N_2_Ed, BraceMoments.Of(calc, 2, x.M_ip_2_Ed, x.M_op_2_Ed));
        var chord = Chord.Of(x.Members.Chord);
        var inputs = new KInputs(x.N_0a_Ed, x.N_0b_Ed, x.V_0_Ed, x.hidden_seam_welded, x.eccentricity_included);
        var node = KNode.OfTwo(calc, chord, one, two, x.g, x.e_0, inputs);
        var cross = CrossAction.Of(calc, node);
        var joint = Joint.Begin(calc, chord, node.Braces, (node.N_0a_Ed, node.N_0b_Ed), x.Members.beta_w, H: node.H);
        var hasGap = calc.Holds(node.g >= 0, null, "The braces leave a gap");

        ValidityRange.Limit(joint, isCrossed: cross.Acts);
        node.LimitAngle(calc);
        var hasAllMoments = !chord.M_Ed.Is(0) & !x.M_ip_1_Ed.Is(0) & !x.M_ip_2_Ed.Is(0);
        Eccentricity.Limit(joint, node, liftedBy: x.eccentricity_included & hasAllMoments);
        var overlap = hasGap ? null : Overlap.OfTwo(joint, node, cross.Acts);
        if (hasGap)
        {
            Gap.Limit(joint, node.g, one, two, node.beta);
        }

        var V_face_Rd = FaceResistance(joint, node);
        var first = Resist(joint, one, V_face_Rd, hasGap);
        var second = Resist(joint, two, V_face_Rd, hasGap);

        calc.Clause("7.2.1", "Verification", Confirmed);
        var table = new FailureModes(calc);
        table.Verify(first.Modes, one.Demand, node.Forces, Table);
        table.Verify(second.Modes, two.Demand, node.Forces, Table);
        if (overlap is null)
        {
            ChordBetweenBraces.VerifyInGap(joint, node, table);
        }
        else
        {
            OverlapShear.VerifyOfTwo(joint, node, overlap.lambda_ov, table);
            ChordBetweenBraces.VerifyWithoutGap(joint, node, table);
        }

        var ratios = new Ratios();
        var passing = cross.Verify(joint, node, table, ratios, first.N_Rd, second.N_Rd);
        VerifyInteraction(calc, first, passing, ratios, table);
        VerifyInteraction(calc, second, passing, ratios, table);
        BraceYield.Verify(joint, table);
        table.Show("modes", "Failure modes", kN);
        var result = new ChsJointKResult
        {
            FirstBrace = first.ToResult(BraceWeld.Size(joint, one, hasGap ? [] : [two])),
            SecondBrace = second.ToResult(BraceWeld.Size(joint, two)),
            Gap = node.g,
            Eccentricity = node.e_0,
            EccentricityMoment = node.M_e,
        };
        if (calc.IsTraced)
        {
            calc.Draw(KJointSketch.Of(joint, node, A_v: null));
        }

        return result;
    }

    private static Value FaceResistance(Joint joint, KNode node)
    {
        var calc = joint.Calc;
        var one = node.First;
        var two = node.Second;
        calc.Clause("7.4.2", "The chord face", Confirmed);
        var d_c = calc
            .Cases(
                "d_c", Table, "Diameter of the compressed brace; else the smaller", evidence: Confirmed | ProjectRule)
            .When(one.N < 0 & two.N >= 0, one.h)
            .When(two.N < 0 & one.N >= 0, two.h)
            .Otherwise(Min(one.h, two.h));
        return CircularModes.FaceBetweenBraces(joint, node.g, d_c / joint.b_0);
    }

    private static Resistances Resist(Joint joint, Brace brace, Value V_face_Rd, bool hasGap)
    {
        joint.Calc.Clause("7.4.2", brace.Name("Axial resistance of brace #"), Confirmed);
        var face = Gap.Face(joint, brace, V_face_Rd, Table);
        Mode[] modes = hasGap ? [face, CircularModes.Punching(joint, brace)] : [face];
        var N_Rd = Mode.LeastFor(joint.Calc, brace, Mode.Least(modes), Table);
        return new(brace, modes, N_Rd, CircularModes.Moments(joint, brace, canPunch: hasGap && modes[1].Applies));
    }

    /// <summary>The axial term is at least the ratio of what passes through the chord.</summary>
    private static void VerifyInteraction(Calc calc, Resistances of, Value? passing, Ratios ratios, FailureModes table)
    {
        var brace = of.Brace;
        if (brace.Moments is not { } moments)
        {
            return;
        }

        var title = brace.Name("Force and moments, brace #");
        calc.Clause("7.4.2", title, passing is null ? Confirmed : Confirmed | ProjectRule);
        var u = Max(ratios.Of(Abs(brace.N), of.N_Rd), passing);
        var mode = SingleBraceJoint.Interaction with { Id = brace.Name("interaction-#"), Title = title };
        table.VerifyRatio(mode, CircularModes.Interaction(ratios, u, moments, of.Bending), ratios, "(7.3)", None);
    }

    private sealed record Resistances(Brace Brace, Mode[] Modes, Value N_Rd, (Value M_ip_Rd, Value M_op_Rd) Bending)
    {
        public ChsJointResult ToResult(Length? throat) => new()
        {
            Resistance = N_Rd,
            Mode = Modes[Mode.IndexOf(Modes, N_Rd)].Id,
            InPlaneMomentResistance = Bending.M_ip_Rd,
            OutOfPlaneMomentResistance = Bending.M_op_Rd,
            RequiredThroat = throat,
        };
    }
}
