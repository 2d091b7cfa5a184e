using System.Diagnostics.CodeAnalysis;
using CodeRules.Catalogue;

namespace CodeRules.En1993.Joints;

/// <summary>A member at a node, with its section's properties and its forces free of round-off.</summary>
internal sealed class NodeMember(TrussMember.Symbols x, int index)
{
    public const double RoundOff = 1e-6;

    /// <summary>Its place among the members.</summary>
    public int Index => index;

    public string Id => x.id;

    public Condition IsMarkedAsChord => x.chord;

    public bool IsCircular => x.d is not null;

    public Value b => x.d ?? x.b.OrZero();

    public Value h => x.d ?? x.h.OrZero();

    public Value t => x.t;

    public Value phi => x.phi;

    public Value L => x.L;

    public Value f_y => x.f_y;

    public TrussMember.Symbols Given => x;

    public required SectionProperties Section { get; init; }

    public required Value A { get; init; }

    public required Value I { get; init; }

    public required Value N_Ed { get; init; }

    /// <summary>Without its sign.</summary>
    public required Value M_Ed { get; init; }

    /// <summary>Without its sign.</summary>
    public required Value V_Ed { get; init; }

    public Value W_el => 2 * I / h;

    public static NodeMember Read(Calc calc, TrussMember.Symbols x, int index, Finish finish)
    {
        using var scope = calc.Scope(x.id);
        var h = x.d ?? x.h.OrZero();
        var shape = x.d is null ? SectionShape.Rhs : SectionShape.Chs;
        var section = Tube.Unlogged(new(shape, h, x.d ?? x.b.OrZero(), x.t, x.t) { Finish = finish });
        var tables = finish == Finish.Hot ? "EN 10210-2" : "EN 10219-2";
        var A = calc.Lookup("A", section.A, tables, "Area");
        var I = calc.Lookup("I", section.I_y, tables, "Second moment of area in the plane of the truss");
        return new(x, index)
        {
            Section = section,
            A = A,
            I = I,
            N_Ed = WithoutRoundOff(calc, x.N_Ed, A * x.f_y),
            M_Ed = WithoutRoundOff(calc, x.M_Ed, 2 * I / h * x.f_y).Magnitude(),
            V_Ed = WithoutRoundOff(calc, x.V_Ed, A * x.f_y).Magnitude(),
        };
    }

    /// <summary>An action up to a millionth of its yardstick is what an analysis prints for zero.</summary>
    [SuppressMessage("CodeRules", "CR101", Justification = "The branch is logged where it changes the action.")]
    public static Value WithoutRoundOff(Calc calc, Value action, Value yardstick)
    {
        var isRoundOff = Abs(action) > 0 & Abs(action) <= RoundOff * yardstick;
        return isRoundOff.Unlogged && calc.Holds(isRoundOff, null, "Round-off counts as zero") ? 0 * action : action;
    }

    /// <summary>Whether the other has the same width, depth, wall and steel.</summary>
    public Condition IsLike(NodeMember other) => b.Is(other.b) & h.Is(other.h) & t.Is(other.t) & f_y.Is(other.f_y);
}
