using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>An outer brace of two or three on one face, with the chord's forces on its side.</summary>
internal sealed record OuterBrace(NodeMember Member, Value theta, Value N_0_Ed, Value V_0_Ed)
{
    /// <summary>The post of a pitched truss leans a little beyond square. It is verified as square.</summary>
    public Value UpToSquare => Min(theta, 90 * deg);
}

/// <summary>Two or three braces on one face of the chord.</summary>
internal sealed class FaceLayout
{
    /// <summary>The outer brace that leans towards side a.</summary>
    public required OuterBrace A { get; init; }

    public required OuterBrace B { get; init; }

    public required NodeBrace? Middle { get; init; }

    public static FaceLayout Of(Calc calc, NodeLayout node)
    {
        calc.Clause("7.1", "Braces on one face", ProjectRule);
        var braces = ByAngle(node.Braces);
        var a = braces[0];
        var b = braces[braces.Length - 1];
        var chord = node.Chord;
        return new()
        {
            A = new(a.Member, Angle(calc, a, a.alpha), chord.N_a, chord.SideA.V_Ed),
            B = new(b.Member, Angle(calc, b, 180 * deg - b.alpha), chord.N_b, chord.SideB?.V_Ed ?? 0 * kN),
            Middle = braces.Length == 3 ? braces[1] : null,
        };
    }

    /// <returns>Whether there is a rule for these braces.</returns>
    public bool LimitType(Calc calc, bool isCircularChord)
    {
        var steepest = Middle is null ? 105 * deg : 90 * deg;
        var leanApart = Max(A.theta, B.theta) <= steepest & Min(A.theta, B.theta) < 90 * deg;
        var holds = NodeLayout.Limit(calc, leanApart, "Outer braces that lean away from each other");
        if (isCircularChord && Middle is null)
        {
            return holds;
        }

        var moment = Max(Max(A.Member.M_Ed, B.Member.M_Ed), Middle?.Member.M_Ed);
        return holds & calc.Limit(
            "joint-type", moment.Is(0), "7.5.2.1", "No moments in the braces of this joint", "Model them pin-ended.");
    }

    /// <summary>The gap between the outer braces and their eccentricity: each follows from the other.</summary>
    public (Value g, Value e_0) Geometry(Calc calc, TrussNodeInput.Symbols x, Value h_0)
    {
        calc.Limit("angle", A.theta + B.theta <= 150 * deg, "7.1.2(3)", "At least 30 deg between the outer braces");
        var pair = new BracePair(A.Member.h, A.theta, B.Member.h, B.theta, h_0);
        if (x.g is { } g)
        {
            return (g, pair.Eccentricity(calc, g));
        }

        var e_0 = x.e_0 ?? calc.Step("e_0", 0 * mm, "Figure 5.3", "Eccentricity: the axes meet in one point", mm);
        return (pair.Gap(calc, e_0), e_0);
    }

    /// <summary>Brace 1 is the one that may overlap the other: the narrower, then that with the weaker wall.</summary>
    public bool IsBFirst(Calc calc)
    {
        var a = A.Member;
        var b = B.Member;
        var isLesser = b.b < a.b | (b.b.Is(a.b) & b.t * b.f_y < a.t * a.f_y);
        return calc.Holds(isLesser, "7.1.2(7), (8)", "Brace 1 is the one that leans away from the first chord member");
    }

    private static NodeBrace[] ByAngle(NodeBrace[] braces)
    {
        NodeBrace[] sorted = [.. braces];
        Array.Sort(sorted, static (one, other) => one.alpha.SI.CompareTo(other.alpha.SI));
        return sorted;
    }

    private static Value Angle(Calc calc, NodeBrace brace, Value theta)
    {
        using var scope = calc.Scope(brace.Member.Id);
        return calc.Step("theta", theta, "7.1.2(3)", "Angle to the chord on the brace's side", deg);
    }
}
