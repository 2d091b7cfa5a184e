using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>A brace at a node.</summary>
/// <param name="Member">The member.</param>
/// <param name="psi">Its direction from the chord's axis, from -180 to 180 deg. The sign tells its face.</param>
internal sealed record NodeBrace(NodeMember Member, Value psi)
{
    public Value alpha => Abs(psi);
}

/// <summary>The members of a node, sorted into the chord and the braces.</summary>
internal sealed class NodeLayout
{
    public required NodeMember[] Members { get; init; }

    /// <summary>Of more than two chord members, it has the first two.</summary>
    public required NodeChord Chord { get; init; }

    public required NodeBrace[] Braces { get; init; }

    public static NodeLayout Of(Calc calc, NodeMember[] members)
    {
        calc.Clause("7.1", "The chord and the braces", ProjectRule);
        var chords = NodeChord.Pick(calc, members);
        var chord = NodeChord.Of(calc, chords[0], chords.Length > 1 ? chords[1] : null);
        var braces = new NodeBrace[members.Length - chords.Length];
        var count = 0;
        foreach (var member in members)
        {
            if (Array.IndexOf(chords, member) < 0)
            {
                braces[count++] = Locate(calc, chord, member);
            }
        }

        return new() { Members = members, Chord = chord, Braces = braces };
    }

    /// <summary>Logs the limits of the layouts for which there is a rule.</summary>
    /// <returns>Whether all hold.</returns>
    public bool LimitType(Calc calc, bool hasCleat)
    {
        calc.Clause("7.1", "The type of the joint", ProjectRule);
        var n_chords = calc.Step("n_chords", Members.Length - Braces.Length, "Figure 7.1", "Number of chord members");
        var holds = Limit(calc, n_chords <= 2, "At most two chord members");
        if (Braces.Length > 0 || hasCleat)
        {
            holds &= Limit(calc, Chord.kink <= 30 * deg, "A nearly straight chord under a brace or a cleat");
        }

        if (Braces.Length == 0)
        {
            return holds;
        }

        var circular = Braces.Count(static brace => brace.Member.IsCircular);
        var n_braces = calc.Step("n_braces", Braces.Length, "Figure 7.1", "Number of braces");
        var n_chs = calc.Step("n_chs", circular, "Figure 7.1", "Number of CHS braces");
        holds &= Limit(calc, n_braces <= 3, "At most three braces");
        holds &= Chord.Section.IsCircular
            ? Limit(calc, n_chs.Is(n_braces), "On a CHS chord, all braces are CHS")
            : Limit(calc, n_chs.Is(0) | n_chs.Is(n_braces), "No brace is a CHS, or all are");
        foreach (var brace in Braces)
        {
            holds &= Limit(calc, Sin(brace.alpha) > 1e-9, "No brace along the chord's axis");
        }

        return holds;
    }

    public bool AreBracesOnOneFace(Calc calc)
    {
        var alike = Braces[0].psi * Braces[1].psi > 0;
        if (Braces.Length > 2)
        {
            alike &= Braces[0].psi * Braces[2].psi > 0;
        }

        return calc.Holds(alike, null, "The braces stand on one face");
    }

    /// <summary>Braces on both faces make an X joint, or none that has a rule.</summary>
    public bool LimitBracesInLine(Calc calc)
    {
        var offset = Abs(Abs(Braces[0].psi - Braces[1].psi) - 180 * deg);
        return Limit(calc, Exact(Braces.Length).Is(2) & offset <= 1 * deg, "On both faces, just two braces in line");
    }

    public static bool Limit(Calc calc, Condition holds, string description) =>
        calc.Limit("joint-type", holds, "Figure 7.1", description, "Verify this joint by other means.");

    private static NodeBrace Locate(Calc calc, NodeChord chord, NodeMember member)
    {
        using var scope = calc.Scope(member.Id);
        var turn = NodeChord.Turn(member.phi - chord.phi_0);
        return new(member, calc.Step("psi", turn, "Figure 7.1", "Direction of the brace from the chord's axis", deg));
    }
}
