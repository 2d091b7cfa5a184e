using System.Diagnostics.CodeAnalysis;

namespace CodeRules.En1993.Joints;

/// <summary>The chord at a node: side a, and side b unless it ends there.</summary>
internal sealed class NodeChord
{
    private const string Figure = "Figure 7.1";

    public required NodeMember SideA { get; init; }

    public required NodeMember? SideB { get; init; }

    /// <summary>The side of the greater area, whose section the joints take.</summary>
    public required NodeMember Section { get; init; }

    public required Value kink { get; init; }

    /// <summary>The direction of its axis, towards side a.</summary>
    public required Value phi_0 { get; init; }

    public Value N_a => SideA.N_Ed;

    public Value N_b => SideB?.N_Ed ?? 0 * kN;

    public Value M_Ed => Max(SideA.M_Ed, SideB?.M_Ed);

    public Value V_Ed => Max(SideA.V_Ed, SideB?.V_Ed);

    /// <summary>The marked members; else the widest, with the one that continues it.</summary>
    [SuppressMessage("CodeRules", "CR101", Justification = "The sketch shows the part that each plays.")]
    public static NodeMember[] Pick(NodeMember[] members)
    {
        var marked = Array.FindAll(members, static member => member.IsMarkedAsChord.Unlogged);
        return marked.Length > 0 ? marked : Guess(members);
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
            Section = calc.Holds(a.A >= b.A, null, "The joint takes the section of the first chord member") ? a : b,
        };
    }

    /// <summary>The same direction, from -180 to 180 deg.</summary>
    public static Value Turn(Value angle) => angle - 360 * deg * Floor(angle / (360 * deg) + 0.5);

    public bool Has(NodeMember member) => member == SideA || member == SideB;

    /// <summary>What a member's axial force puts on the node, to the left of the axis.</summary>
    public Value Across(NodeMember member) => member.N_Ed * Sin(member.phi - phi_0);

    public Value Across(Value F_x, Value F_z) => F_z * Cos(phi_0) - F_x * Sin(phi_0);

    public Value Along(Value F_x, Value F_z) => F_x * Cos(phi_0) + F_z * Sin(phi_0);

    private static NodeMember[] Guess(NodeMember[] members)
    {
        var widest = members.Aggregate((best, next) => IsStouter(next, best).Unlogged ? next : best);
        var opposite = members.Aggregate((best, next) => (Apart(next) > Apart(best)).Unlogged ? next : best);
        if ((Apart(opposite) < 150 * deg).Unlogged)
        {
            return [widest];
        }

        return widest.Index < opposite.Index ? [widest, opposite] : [opposite, widest];

        Value Apart(NodeMember member) => Abs(Turn(member.phi - widest.phi));
    }

    private static Condition IsStouter(NodeMember one, NodeMember other) =>
        one.b > other.b | (one.b.Is(other.b) & one.t > other.t);
}
