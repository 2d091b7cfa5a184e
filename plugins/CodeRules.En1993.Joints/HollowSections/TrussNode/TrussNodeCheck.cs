using CodeRules.Catalogue;
using CodeRules.En1993.Members;
using UnitsNet;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Joints.TrussNodeInput.Symbols;

namespace CodeRules.En1993.Joints;

/// <summary>Finds the kind of a node of a plane truss from its geometry and forces, and verifies its joints.</summary>
internal sealed class TrussNodeCheck : Check<Symbols, TrussNodeResult>
{
    public override CheckInfo Info { get; } = HollowJointInfo.Of("truss-node", "Node of a hollow-section truss") with
    {
        Summary = "Finds the kind of a welded node from its members and forces, verifies its braces, knee and cleat, "
            + "and shares out the moment of its eccentricity.",
        Range =
        [
            "Up to two chord members, and up to three braces of one shape on one face, or two in line",
            "A kink of up to 30 deg under a brace or a cleat; any kink only between equal RHS",
            "Brace moments only in a T, Y or X joint, and in a K joint of CHS",
            "With a pin-ended brace, every member at least six times as long as it is deep",
            "Eccentricity from -0.55 h_0 to 0.25 h_0",
            "The range of each joint that is verified",
        ],
        NotCovered =
        [
            "The member checks, which must add each share of M_e", "How a load enters without a cleat",
            "The splice of unequal chords", "The cap or overhang at a chord's end", "Forces out of the plane",
            "Fatigue",
        ],
        MainResults = ["joint_type", "g", "e_0", "M_e"],
    };

    public override string Example => """
        members:
          - {id: O1, chord: true, phi: 180 deg, L: 3 m, section: SHS 140x6.3, grade: S355, N_Ed: -300 kN}
          - {id: O2, chord: true, phi: 0 deg, L: 3 m, section: SHS 140x6.3, grade: S355, N_Ed: -489.6 kN}
          - {id: D1, phi: 233.13 deg, L: 2.5 m, section: SHS 80x4, grade: S355, a_w: 5 mm, N_Ed: -176 kN}
          - {id: D2, phi: 306.87 deg, L: 2.5 m, section: SHS 80x4, grade: S355, a_w: 5 mm, N_Ed: 140 kN}
        finish: hot
        g: 32 mm
        F_z: -28.8 kN
        orientation: transverse
        l_c: 140 mm
        t_c: 10 mm
        f_yc: 355 MPa
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [SteelParameters.gamma_M0];

    public override IReadOnlyList<Type> PartInputs => NodeParts.Inputs;

    protected override TrussNodeResult Run(Calc calc, Symbols x)
    {
        calc.Clause(Tube.Reference, "Sections of the members", Derived);
        var finish = FinishOf(calc, x);
        var members = new NodeMember[x.members.Count];
        for (var i = 0; i < members.Length; i++)
        {
            members[i] = NodeMember.Read(calc, x.members[i], i, finish);
        }

        var node = NodeLayout.Of(calc, members);
        var parts = new NodeParts(x, node.Chord, finish);
        calc.HandOn("members");
        var result = VerifyBraces(calc, x, node, parts);
        var isKinked = result.JointType != TrussJointType.Unsupported && ChordAtNode.Verify(calc, x, node, parts);
        if (isKinked && result.JointType == TrussJointType.None)
        {
            result = result with { JointType = TrussJointType.Knee };
        }

        NodeLimits.Limit(calc, node);
        NodeLimits.WarnIfUnbalanced(calc, x, members);
        calc.Clause("7.1", "The joint", ProjectRule);
        calc.Step("joint_type", result.JointType, "Figure 7.1", "Type of the joint");
        if (calc.IsTraced)
        {
            calc.Draw(NodeSketch.Of(x, node, result));
        }

        return result;
    }

    private static Finish FinishOf(Calc calc, Symbols x)
    {
        Finish? ofNode = x.finish is { } given ? calc.Which(given) : null;
        if (ofNode == Finish.Cold)
        {
            return Finish.Cold;
        }

        var isHot = x.members.All(member => member.d is not null || Own(member) == Finish.Hot);
        return isHot ? Finish.Hot : Finish.Cold;

        Finish? Own(TrussMember.Symbols member) => member.finish is { } own ? calc.Which(own) : ofNode;
    }

    private static TrussNodeResult VerifyBraces(Calc calc, Symbols x, NodeLayout node, NodeParts parts)
    {
        if (!node.LimitType(calc, hasCleat: x.orientation is not null))
        {
            return Result(node, TrussJointType.Unsupported);
        }

        if (node.Braces.Length == 0)
        {
            return Result(node, TrussJointType.None);
        }

        if (node.Braces.Length > 1 && node.AreBracesOnOneFace(calc))
        {
            return VerifyOnOneFace(calc, x, node, parts);
        }

        if (node.Braces.Length > 1 && !node.LimitBracesInLine(calc))
        {
            return Result(node, TrussJointType.Unsupported);
        }

        NodeLimits.RefuseWideBraces(calc, node);
        NodeLimits.RefuseEccentricity(calc, x.e_0);
        if (parts.IsCircular)
        {
            NodeLimits.LimitChordInTension(calc, node.Chord);
        }

        var single = new SingleBraceNode(calc, node.Chord, parts);
        var type = TrussJointType.X;
        if (node.Braces.Length == 1)
        {
            type = single.VerifyOne(node.Braces[0], node.Chord.Across(x.F_x, x.F_z));
        }
        else
        {
            single.VerifyInLine(node.Braces[0], node.Braces[1]);
        }

        return Result(node, type) with { TyJoints = single.TyJoints };
    }

    private static TrussNodeResult VerifyOnOneFace(Calc calc, Symbols x, NodeLayout node, NodeParts parts)
    {
        var face = FaceLayout.Of(calc, node);
        if (!face.LimitType(calc, parts.IsCircular))
        {
            return Result(node, TrussJointType.Unsupported);
        }

        NodeLimits.RefuseWideBraces(calc, node);
        var (g, e_0) = face.Geometry(calc, x, node.Chord.Section.h);
        var type = TrussJointType.Kt;
        if (face.Middle is null)
        {
            type = calc.Holds(g >= 0, null, "The braces leave a gap") ? TrussJointType.KGap : TrussJointType.KOverlap;
        }

        var transfer = FaceNode.Transfer(calc, node.Braces);
        var (M_e, shares) = MomentShares.Distribute(calc, node, e_0);
        FaceNode.Verify(calc, face, node.Chord, parts, g, e_0);
        return new()
        {
            JointType = type,
            Kink = node.Chord.kink,
            Transfer = transfer,
            Gap = g,
            Eccentricity = e_0,
            EccentricityMoment = M_e,
            MomentShares = shares,
        };
    }

    private static TrussNodeResult Result(NodeLayout node, TrussJointType type) =>
        new() { JointType = type, Kink = node.Chord.kink, MomentShares = new Torque[node.Members.Length] };
}
