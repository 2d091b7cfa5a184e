using UnitsNet;
using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>A node with one brace, or two in line: a T or Y joint, and an X joint for what passes through.</summary>
internal sealed class SingleBraceNode(Calc calc, NodeChord chord, NodeParts parts)
{
    private const string Guide = CrossAction.Guide;

    private readonly List<CheckedPart> _checked = [];
    private readonly List<RhsJointTyInput> _tyJoints = [];

    /// <summary>For each brace on a CHS, the chord force that its k_p takes.</summary>
    private readonly Dictionary<NodeMember, Value> _chordForces = [];

    public IReadOnlyList<RhsJointTyInput> TyJoints => _tyJoints;

    /// <param name="brace">The brace.</param>
    /// <param name="load">The component of the node's load across the chord.</param>
    public TrussJointType VerifyOne(NodeBrace brace, Value load)
    {
        calc.Clause("7.1", "One brace", Confirmed | ProjectRule);
        var member = brace.Member;
        var theta = Angle(brace);
        var v = calc.Step("v", member.N_Ed * Sin(brace.psi), Guide, "Force of the brace across the chord");
        var others = load + chord.Across(chord.SideA);
        if (chord.SideB is { } b)
        {
            others += chord.Across(b);
        }

        var P = calc.Step("P", others, Guide, "The load and the chord's axial forces, across the chord");
        P = NodeMember.WithoutRoundOff(calc, P, chord.Section.A * chord.Section.f_y);
        VerifyAsTy("braces.ty", member, theta);
        var type = TrussJointType.Ty;
        if (calc.Holds(v * P < 0, Guide, "Some of the brace's force passes through the chord"))
        {
            var N_x_Ed = calc.Step("N_x_Ed", member.N_Ed * Min(1, 5 * Abs(P / v)), Guide, "Force for the X joint");
            VerifyAsX("braces.x", member, theta, N_x_Ed);
            if (calc.Holds(Abs(P) > 0.2 * Abs(v), Guide, "Over 20% passes through"))
            {
                type = TrussJointType.X;
            }
        }

        LogUtilisation();
        return type;
    }

    public void VerifyInLine(NodeBrace first, NodeBrace second)
    {
        calc.Clause("7.1", "Two braces in line", ProjectRule);
        var theta = Angle(first);
        VerifyAsTy("braces.ty", first.Member, theta);
        VerifyAsX("braces.x", first.Member, theta, first.Member.N_Ed);
        theta = Angle(second);
        VerifyAsTy("braces.ty2", second.Member, theta);
        VerifyAsX("braces.x2", second.Member, theta, second.Member.N_Ed);
        LogUtilisation();
    }

    private Value Angle(NodeBrace brace)
    {
        using var scope = calc.Scope(brace.Member.Id);
        var acute = Min(brace.alpha, 180 * deg - brace.alpha);
        var theta = calc.Step("theta", acute, "7.1.2(3)", "Angle to the chord", deg);
        if (parts.IsCircular)
        {
            var H = brace.Member.N_Ed * Cos(theta);
            _chordForces[brace.Member] = ChordStress.WithoutBraces(calc, chord.N_min, chord.N_max, H);
        }

        return theta;
    }

    private void VerifyAsTy(string id, NodeMember brace, Value theta)
    {
        var options = Describe(brace, "as a T or Y joint");
        if (parts.IsCircular)
        {
            var members = parts.ChsMembers(brace, theta);
            var circular = new ChsJointTyInput { Members = members, Forces = ChsForces(brace, brace.N_Ed) };
            _checked.Add(calc.Check(id, circular, options));
            return;
        }

        var input = new RhsJointTyInput
        {
            Members = parts.RhsMembers(brace, theta),
            ChordDetails = parts.Details,
            Forces = new() { Brace = brace.N_Ed, Chord = parts.LesserChordForce },
            OtherChordForce = parts.GreaterChordForce,
            Bending = Bending(brace),
            BraceArea = brace.A,
        };
        _tyJoints.Add(input);
        _checked.Add(calc.Check(id, input, options));
    }

    private void VerifyAsX(string id, NodeMember brace, Value theta, Value force)
    {
        var options = Describe(brace, "as an X joint");
        if (parts.IsCircular)
        {
            var members = parts.ChsMembers(brace, theta);
            var circular = new ChsJointXInput { Members = members, Forces = ChsForces(brace, force) };
            _checked.Add(calc.Check(id, circular, options));
            return;
        }

        var input = new RhsJointXInput
        {
            Members = parts.RhsMembers(brace, theta),
            ChordDetails = parts.Details,
            Forces = new() { Brace = force, Chord = parts.LesserChordForce },
            OtherChordForce = parts.GreaterChordForce,
            Bending = Bending(brace),
            BraceArea = brace.A,
        };
        _checked.Add(calc.Check(id, input, options));
    }

    private static BraceBending Bending(NodeMember brace)
    {
        var moduli = brace.Section.PlasticModuli();
        return new() { InPlaneMoment = brace.M_Ed, InPlaneModulus = moduli.y, OutOfPlaneModulus = moduli.z };
    }

    private ChsJointForces ChsForces(NodeMember brace, Force force) => new()
    {
        Brace = force,
        Chord = parts.LesserChordForce,
        OtherChord = _chordForces[brace],
        InPlaneMoment = brace.M_Ed,
    };

    private PartOptions? Describe(NodeMember brace, string role) =>
        calc.IsTraced ? new() { Description = $"Brace {brace.Id} {role}" } : null;

    /// <summary>A force that meets no resistance has no finite utilisation, and then the braces have none.</summary>
    private void LogUtilisation()
    {
        if (_checked.TrueForAll(static part => part.Utilisation is not null))
        {
            var ratios = _checked.ConvertAll(static part => part.TakeUtilisation().OrZero());
            calc.Step("utilisation.braces", Max(ratios), "7.2.1(2)", "Utilisation of the braces' joint");
        }
    }
}
