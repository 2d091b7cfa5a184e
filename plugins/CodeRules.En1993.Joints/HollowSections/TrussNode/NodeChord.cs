using System.Diagnostics.CodeAnalysis;

namespace CodeRules.En1993.Joints;

/// <summary>The chord at a node: side a, and side b unless it ends there.</summary>
internal sealed class NodeChord
{
    private const string Figure = "Figure 7.1";

    public required NodeMember SideA { get; init; }

    public required NodeMember? SideB { get; init; }

    /// <summary>The side of the greater area, or else the weaker, whose section the joints take.</summary>
    public required NodeMember Section { get; init; }

    public required Value kink { get; init; }

    /// <summary>The direction of its axis, towards side a.</summary>
    public required Value phi_0 { get; init; }

    public Value N_a => SideA.N_Ed;

    public Value N_b => SideB?.N_Ed ?? 0 * kN;

    public Value N_min => Min(N_a, N_b);

    public Value N_max => Max(N_a, N_b);

    public Value M_Ed => Max(SideA.M_Ed, SideB?.M_Ed);

    public Value V_Ed => Max(SideA.V_Ed, SideB?.V_Ed);

    /// <summary>The marked members; else the widest, with the one that continues it.</summary>
    [SuppressMessage("CodeRules", "CR101", Justification = "The sketch shows the part that each plays.")]
    public static NodeMember[] Pick(Calc calc, NodeMember[] members)
    {
        var marked = Array.FindAll(members, static member => member.IsMarkedAsChord.Unlogged);
        if (marked.Length > 0)
        {
            return marked;
        }

        var chords = Guess(members);
        if (members.Except(chords).Any(brace => (brace.b >= chords[0].b).Unlogged))
        {
            calc.Warn($"A brace is as wide as {chords[0].Id}, which is taken for the chord. Mark the chord members.");
        }

        return chords;
    }

    public static NodeChord Of(Calc calc, NodeMember a, NodeMember? b)
    {
        if (b is null)
        {
            return new()
            {
                SideA = a,
                SideB = null,
                Section = a,
                kink = calc.Step("kink", 0 * deg, Figure, "Angle by which the chord turns", deg),
                phi_0 = calc.Step("phi_0", a.phi, Figure, "Direction of the chord's axis", deg),
            };
        }

        var turn = calc.Step("turn", Turn(b.phi - a.phi - 180 * deg), Figure, "Turn of the chord, anticlockwise", deg);
        return new()
        {
            SideA = a,
            SideB = b,
            kink = calc.Step("kink", Abs(turn), Figure, "Angle by which the chord turns", deg),
            phi_0 = calc.Step("phi_0", a.phi + turn / 2, Figure, "Direction of the chord's axis", deg),
            Section = SectionOf(calc, a, b),
        };
    }

    /// <summary>The same direction, from -180 to 180 deg.</summary>
    public static Value Turn(Value angle) => angle - 360 * deg * Floor(angle / (360 * deg) + 0.5);

    public bool Has(NodeMember member) => member == SideA || member == SideB;

    /// <summary>What a member's axial force puts on the node, to the left of the axis.</summary>
    public Value Across(NodeMember member) => member.N_Ed * Sin(member.phi - phi_0);

    public Value Across(Value F_x, Value F_z) => F_z * Cos(phi_0) - F_x * Sin(phi_0);

    public Value Along(Value F_x, Value F_z) => F_x * Cos(phi_0) + F_z * Sin(phi_0);

    [SuppressMessage("CodeRules", "CR101", Justification = "The branch that decides is logged.")]
    private static NodeMember SectionOf(Calc calc, NodeMember a, NodeMember b)
    {
        var isFirst = a.A >= b.A;
        if ((a.A.Is(b.A) & !a.IsLike(b)).Unlogged)
        {
            // Of two faces of one steel, the wider is the weaker.
            isFirst = a.f_y.Is(b.f_y).Unlogged ? a.b >= b.b : a.f_y < b.f_y;
        }

        return calc.Holds(isFirst, null, "The joint takes the section of the first chord member") ? a : b;
    }

    private static NodeMember[] Guess(NodeMember[] members)
    {
        var width = Max(members.Select(static member => member.b));
        var wide = Array.FindAll(members, member => member.b.Is(width).Unlogged);
        var widest = wide
            .OrderByDescending(member => Straightness(member, wide))
            .ThenByDescending(static member => member.t.SI)
            .First();
        var opposite = members.Aggregate((best, next) => (Apart(next) > Apart(best)).Unlogged ? next : best);
        if ((Apart(opposite) < 150 * deg).Unlogged)
        {
            return [widest];
        }

        return widest.Index < opposite.Index ? [widest, opposite] : [opposite, widest];

        Value Apart(NodeMember member) => Abs(Turn(member.phi - widest.phi));
    }

    /// <summary>The angle in whole degrees to the most nearly opposite of the others; 0 if none continues it.</summary>
    private static double Straightness(NodeMember member, NodeMember[] others)
    {
        var degrees = Math.Round(others.Max(other => Math.Abs(Turn(other.phi - member.phi).SI)) * 180 / Math.PI);
        return degrees >= 150 ? degrees : 0;
    }
}
