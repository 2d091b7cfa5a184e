using System.Collections.Concurrent;
using CodeRules.Catalogue;

namespace CodeRules.En1993.Joints;

/// <summary>A brace as the formulas see it. For a CHS brace, b and h are its diameter.</summary>
internal sealed record Brace
{
    // Names are asked for in every run, traced or not, and there are only a few dozen of them.
    private static readonly ConcurrentDictionary<string, string[]> _names = new(new SameLiteral());

    public required int Number { get; init; }

    public required bool IsCircular { get; init; }

    public required Value b { get; init; }

    public required Value h { get; init; }

    public required Value t { get; init; }

    /// <summary>The angle to the chord, 90 deg at most.</summary>
    public required Value theta { get; init; }

    public required Value f_y { get; init; }

    public required Value? f_u { get; init; }

    public required Value? a_w { get; init; }

    /// <summary>Its name in the catalogue, if it is an RHS or CHS on an RHS chord and was given by one.</summary>
    public string? SectionName { get; init; }

    public Value? N_Ed { get; init; }

    /// <summary>Null if it carries no moment.</summary>
    public BraceMoments? Moments { get; init; }

    public Value? GivenArea { get; init; }

    /// <summary>Whether it has dimensions that belong to the other shape.</summary>
    public bool HasUnusedDimensions { get; init; }

    public Value sin => Sin(theta);

    public Value cos => Cos(theta);

    /// <summary>The force; zero if none is given.</summary>
    public Value N => N_Ed.OrZero(kN);

    /// <summary>The size of the force, to set against a resistance.</summary>
    public Value? Demand => N_Ed is { } given ? Abs(given) : Value.NotApplicable;

    public bool IsLoaded => N_Ed is not null || Moments is not null;

    public Steel Steel => new(f_y, f_u);

    public static Brace Of(
        HollowBrace.Symbols x, int number, BraceShape shape, Value? force = null, Value? area = null) => new()
        {
            Number = number,
            IsCircular = shape == BraceShape.Chs,
            b = (shape == BraceShape.Chs ? x.d_ : x.b_).OrZero(),
            h = (shape == BraceShape.Chs ? x.d_ : x.h_).OrZero(),
            t = x.t_,
            theta = x.theta_,
            f_y = x.f_y,
            f_u = x.f_u,
            a_w = x.a_w,
            N_Ed = force,
            GivenArea = area,
            SectionName = x.brace_,
            HasUnusedDimensions = shape == BraceShape.Chs ? (x.b_ ?? x.h_) is not null : x.d_ is not null,
        };

    public static Brace Of(ChsBrace.Symbols x, int number, Value? force = null, BraceMoments? moments = null) => new()
    {
        Number = number,
        IsCircular = true,
        b = x.d_,
        h = x.d_,
        t = x.t_,
        theta = x.theta_,
        f_y = x.f_y,
        f_u = x.f_u,
        a_w = x.a_w,
        N_Ed = force,
        Moments = moments,
    };

    /// <summary>A name or a text with the brace's number in place of each #. The pattern is a constant.</summary>
    public string Name(string pattern) => Name(pattern, Number);

    public static string Name(string pattern, int number) => _names.GetOrAdd(
        pattern, static text => [text.Replace('#', '1'), text.Replace('#', '2'), text.Replace('#', '3')])[number - 1];

    public SectionDimensions Section(Choice<Finish> finish) =>
        new(IsCircular ? SectionShape.Chs : SectionShape.Rhs, h, b, t, t) { Finish = finish };

    /// <summary>Without a force, compression is taken.</summary>
    public bool IsInTension(Calc calc) =>
        N_Ed is { } given && calc.Holds(given > 0, null, Name("Brace # is in tension"));

    /// <summary>A constant text is one object, which is found faster than its letters are hashed.</summary>
    private sealed class SameLiteral : IEqualityComparer<string>
    {
        public bool Equals(string x, string y) => ReferenceEquals(x, y);

        public int GetHashCode(string obj) => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(obj);
    }
}

/// <summary>The moments in a brace, of which at least one is not zero. Their signs do not count.</summary>
internal sealed record BraceMoments(Value M_ip_Ed, Value M_op_Ed)
{
    public static BraceMoments? Of(Calc calc, int number, Value M_ip_Ed, Value M_op_Ed) =>
        calc.Holds(M_ip_Ed.Is(0) & M_op_Ed.Is(0), null, Brace.Name("Brace # carries no moment", number))
            ? null
            : new(M_ip_Ed, M_op_Ed);
}
