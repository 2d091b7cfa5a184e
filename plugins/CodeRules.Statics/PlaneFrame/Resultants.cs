using System.Diagnostics.CodeAnalysis;

namespace CodeRules.Statics;

/// <summary>Logs the resultant of a member load and its moment about the origin, from the inputs alone.</summary>
internal static class Resultants
{
    public static void Add(Calc calc, Actions actions, MemberLoad.Symbols load, Line member)
    {
        var direction = calc.Which(load.direction, null, "Direction of this member load");
        if (load is { F: { } force, x: { } distance })
        {
            // Under its own name, as x.1 could also be the coordinate of a node.
            var a_F = calc.Step("a_F", distance, null, "Distance of the force from the member's start", m);
            var at = PlaceOn(calc, member, a_F, "F", "the force");
            AddForce(calc, actions, Components(force, direction, member), at);
            return;
        }

        var line = load is { x_1: null, x_2: null } ? member : LoadedPart(calc, load, member);
        AddDistributed(calc, actions, load.q.OrZero(), load.q_end.OrZero(), Spans(direction, line), line);
    }

    private static Line LoadedPart(Calc calc, MemberLoad.Symbols load, Line member)
    {
        var from = load.x_1 is { } x_1 ? PlaceOn(calc, member, x_1, "from", "its start") : member.From;
        var to = load.x_2 is { } x_2 ? PlaceOn(calc, member, x_2, "to", "its end") : member.To;
        var end = load.x_2 ?? member.Length;
        return new(from, to, calc.Step("L_Q", end.Minus(load.x_1), null, "Loaded length", m));
    }

    private static Place PlaceOn(Calc calc, Line member, Value distance, string name, string what)
    {
        var (a, b, L) = member;
        var x = calc.Step("x_" + name, a.X + (b.X - a.X) * distance / L, null, $"Coordinate x of {what}", m);
        var z = calc.Step("z_" + name, a.Z + (b.Z - a.Z) * distance / L, null, $"Coordinate z of {what}", m);
        return new(x, z);
    }

    private static Pair Components(Value force, LoadDirection direction, Line member)
    {
        var (a, b, L) = member;
        return direction switch
        {
            LoadDirection.Z => new(X: null, Z: force),
            LoadDirection.X => new(X: force, Z: null),
            LoadDirection.Normal => new(X: force * (a.Z - b.Z) / L, Z: force * (b.X - a.X) / L),
            _ => new(X: force * (b.X - a.X) / L, Z: force * (b.Z - a.Z) / L),
        };
    }

    /// <summary>The lengths by which the mean intensity gives the forces along x and z.</summary>
    private static Pair Spans(LoadDirection direction, Line line)
    {
        var (a, b, length) = line;
        return direction switch
        {
            LoadDirection.Z => new(X: null, Z: length),
            LoadDirection.X => new(X: length, Z: null),
            LoadDirection.ZProjected => new(X: null, Z: Abs(b.X - a.X)),
            LoadDirection.XProjected => new(X: Abs(b.Z - a.Z), Z: null),
            LoadDirection.Normal => new(X: a.Z - b.Z, Z: b.X - a.X),
            _ => new(X: b.X - a.X, Z: b.Z - a.Z),
        };
    }

    private static void AddForce(Calc calc, Actions actions, Pair force, Place at)
    {
        if (force.X is { } horizontal)
        {
            var Q_x = Horizontal(calc, actions, horizontal);
            Moment(calc, actions, "M_Q_x", -(Q_x * at.Z));
        }

        if (force.Z is { } vertical)
        {
            var Q_z = Vertical(calc, actions, vertical);
            Moment(calc, actions, "M_Q_z", Q_z * at.X);
        }
    }

    [SuppressMessage("CodeRules", "CR101", Justification = "For a uniform load both formulas give the same value.")]
    private static void AddDistributed(Calc calc, Actions actions, Value q, Value q_end, Pair spans, Line line)
    {
        var isUniform = q.Is(q_end).Unlogged;
        var mean = isUniform ? q : (q + q_end) / 2;
        if (spans.X is { } rise)
        {
            var Q_x = Horizontal(calc, actions, mean * rise);
            Moment(calc, actions, "M_Q_x", -FirstMoment(Q_x, rise, line.From.Z, line.To.Z));
        }

        if (spans.Z is { } run)
        {
            var Q_z = Vertical(calc, actions, mean * run);
            Moment(calc, actions, "M_Q_z", FirstMoment(Q_z, run, line.From.X, line.To.X));
        }

        Value FirstMoment(Value resultant, Value span, Value from, Value to) => isUniform
            ? resultant * (from + to) / 2
            : span * (q * (2 * from + to) + q_end * (from + 2 * to)) / 6;
    }

    private static Value Horizontal(Calc calc, Actions actions, Value formula)
    {
        var Q_x = calc.Step("Q_x", formula, null, "Horizontal resultant of this member load", kN);
        actions.X.Add(Q_x);
        return Q_x;
    }

    private static Value Vertical(Calc calc, Actions actions, Value formula)
    {
        var Q_z = calc.Step("Q_z", formula, null, "Vertical resultant of this member load", kN);
        actions.Z.Add(Q_z);
        return Q_z;
    }

    private static void Moment(Calc calc, Actions actions, string name, Value formula) =>
        actions.M.Add(calc.Step(name, formula, null, "Its moment about the origin", kNm));

    /// <summary>The coordinates of a point.</summary>
    internal readonly record struct Place(Value X, Value Z);

    /// <summary>A member, or the loaded part of one.</summary>
    internal readonly record struct Line(Place From, Place To, Value Length);

    /// <summary>What a load has along x and along z; null where it has nothing.</summary>
    private readonly record struct Pair(Value? X, Value? Z);
}
