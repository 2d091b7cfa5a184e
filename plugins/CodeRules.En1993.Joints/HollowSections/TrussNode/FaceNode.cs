using System.Diagnostics.CodeAnalysis;
using UnitsNet;
using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>A node with two or three braces on one face: a K, N or KT joint.</summary>
/// <param name="calc">The log.</param>
/// <param name="parts">What makes the inputs.</param>
/// <param name="one">Brace 1.</param>
/// <param name="two">Brace 2.</param>
/// <param name="V_0_Ed">The chord's shear between them, if it has any of its own.</param>
internal sealed class FaceNode(Calc calc, NodeParts parts, OuterBrace one, OuterBrace two, Force? V_0_Ed)
{
    public static BraceTransfer Transfer(Calc calc, NodeBrace[] braces)
    {
        var tension = Sum(braces.Select(static brace => Max(brace.Member.N_Ed, 0) * Sin(brace.alpha)));
        var compression = Sum(braces.Select(static brace => Max(-brace.Member.N_Ed, 0) * Sin(brace.alpha)));
        var balance = Balance.Of(calc, tension, compression);
        var transfer = BraceTransfer.Balanced;
        if (balance.IsUnbalanced)
        {
            var loaded = braces.Count(brace => calc.Holds(Abs(brace.Member.N_Ed) > 0, null, "The brace carries force"));
            var hasOneSign = calc.Holds(balance.V_min.Is(0), null, "No brace opposes the others");
            transfer = hasOneSign && loaded > 1 ? BraceTransfer.SameSign : BraceTransfer.Unbalanced;
        }

        calc.Step("transfer", transfer, CrossAction.Guide, "How the braces balance");
        return transfer;
    }

    public static void Verify(Calc calc, FaceLayout face, NodeChord chord, NodeParts parts, Value g, Value e_0)
    {
        calc.Clause("7.2.1", "The joint of the braces", ProjectRule);
        var isBFirst = face.IsBFirst(calc);
        var shear = ChordShear(calc, face, chord);
        var joint = new FaceNode(calc, parts, isBFirst ? face.B : face.A, isBFirst ? face.A : face.B, shear);
        if (face.Middle is { } middle)
        {
            var theta_3 = isBFirst ? 180 * deg - middle.alpha : middle.alpha;
            joint.VerifyThree(middle.Member, theta_3, e_0).TakeUtilisation();
        }
        else
        {
            joint.VerifyTwo(g).TakeUtilisation();
        }
    }

    /// <summary>Loads between the nodes shear the chord, beside what the braces put across it.</summary>
    private static Force? ChordShear(Calc calc, FaceLayout face, NodeChord chord)
    {
        if (!calc.Holds(chord.V_Ed > 0, null, "The chord carries shear"))
        {
            return null;
        }

        return calc.Step("V_0_Ed", Max(Beside(face.A), Beside(face.B)), "Table 7.12", "Shear between the braces");

        static Value Beside(OuterBrace brace) => Abs(brace.Member.N_Ed) * Sin(brace.theta) + brace.V_0_Ed;
    }

    [SuppressMessage("CodeRules", "CR101", Justification = "A flag is passed on, and the part logs what it decides.")]
    private CheckedPart VerifyTwo(Value g)
    {
        var options = calc.IsTraced
            ? new PartOptions { Description = $"K joint: braces 1, 2 are {one.Member.Id}, {two.Member.Id}" }
            : null;
        if (parts.IsCircular)
        {
            var circular = new ChsJointKInput
            {
                Members = parts.ChsMembers(one.Member, one.UpToSquare),
                SecondBrace = NodeParts.ChsBrace(two.Member, two.UpToSquare),
                Gap = g,
                FirstBraceForce = one.Member.N_Ed,
                SecondBraceForce = two.Member.N_Ed,
                FirstInPlaneMoment = one.Member.M_Ed,
                SecondInPlaneMoment = two.Member.M_Ed,
                ChordForceAtFirstBrace = one.N_0_Ed,
                ChordForceAtSecondBrace = two.N_0_Ed,
                ChordShear = V_0_Ed,
                IsHiddenSeamWelded = parts.IsHiddenSeamWelded,
            };
            return calc.Check("braces", circular, options);
        }

        var input = new RhsJointKInput
        {
            Members = parts.RhsMembers(one.Member, one.UpToSquare),
            SecondBrace = NodeParts.RhsBrace(two.Member, two.UpToSquare),
            ChordDetails = parts.Details,
            Gap = g,
            FirstBraceForce = one.Member.N_Ed,
            SecondBraceForce = two.Member.N_Ed,
            ChordForceAtFirstBrace = one.N_0_Ed,
            ChordForceAtSecondBrace = two.N_0_Ed,
            ChordShear = V_0_Ed,
            FirstBraceArea = one.Member.A,
            SecondBraceArea = two.Member.A,
            IsHiddenSeamWelded = parts.IsHiddenSeamWelded,
        };
        return calc.Check("braces", input, options);
    }

    [SuppressMessage("CodeRules", "CR101", Justification = "A flag is passed on, and the part logs what it decides.")]
    private CheckedPart<KtJointResult> VerifyThree(NodeMember three, Value theta_3, Value e_0)
    {
        var options = calc.IsTraced
            ? new PartOptions
            {
                Description = $"KT joint: braces 1, 2, 3 are {one.Member.Id}, {two.Member.Id}, {three.Id}",
            }
            : null;
        var layout = new KtJointLayout { Eccentricity = e_0, IsHiddenSeamWelded = parts.IsHiddenSeamWelded };
        var forces = new KtJointForces
        {
            FirstBrace = one.Member.N_Ed,
            SecondBrace = two.Member.N_Ed,
            MiddleBrace = three.N_Ed,
            ChordAtFirstBrace = one.N_0_Ed,
            ChordAtSecondBrace = two.N_0_Ed,
            ChordShear = V_0_Ed,
        };
        if (parts.IsCircular)
        {
            var circular = new ChsJointKtInput
            {
                Members = parts.ChsMembers(one.Member, one.UpToSquare),
                SecondBrace = NodeParts.ChsBrace(two.Member, two.UpToSquare),
                MiddleBrace = NodeParts.ChsMiddleBrace(three, theta_3),
                Layout = layout,
                Forces = forces,
            };
            return calc.Check("braces", circular, options);
        }

        var input = new RhsJointKtInput
        {
            Members = parts.RhsMembers(one.Member, one.UpToSquare),
            SecondBrace = NodeParts.RhsBrace(two.Member, two.UpToSquare),
            MiddleBrace = NodeParts.RhsMiddleBrace(three, theta_3),
            ChordDetails = parts.Details,
            Layout = layout,
            Forces = forces,
            FirstBraceArea = one.Member.A,
            SecondBraceArea = two.Member.A,
            MiddleBraceArea = three.A,
        };
        return calc.Check("braces", input, options);
    }
}
