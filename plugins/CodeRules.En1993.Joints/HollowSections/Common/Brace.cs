using System.Collections.Concurrent;
using CodeRules.Catalogue;

namespace CodeRules.En1993.Joints;

/// <summary>A brace as the formulas see it. For a CHS brace, b and h are its diameter.</summary>
internal sealed class Brace(HollowBrace.Symbols x, int number, BraceShape shape, Value? force)
{
    // Names are asked for in every run, traced or not, and there are only a few dozen of them.
    private static readonly ConcurrentDictionary<string, string[]> _names = new();

    public bool IsCircular => shape == BraceShape.Chs;

    public Value b => (IsCircular ? x.d_ : x.b_).GetValueOrDefault();

    public Value h => (IsCircular ? x.d_ : x.h_).GetValueOrDefault();

    public Value t => x.t_;

    public Value theta => x.theta_;

    public Value sin => Sin(theta);

    public Value cos => Cos(theta);

    public Value f_y => x.f_y;

    public Value? f_u => x.f_u;

    public Value? a_w => x.a_w;

    public Value? N_Ed => force;

    /// <summary>The size of the force, to set against a resistance.</summary>
    public Value? Demand => force is { } given ? Abs(given) : default(Value?);

    /// <summary>Whether it has dimensions that belong to the other shape.</summary>
    public bool HasUnusedDimensions => IsCircular ? x.b_ is not null || x.h_ is not null : x.d_ is not null;

    /// <summary>A name or a text with the brace's number in place of each #.</summary>
    public string Name(string pattern) => Name(pattern, number);

    public static string Name(string pattern, int number) =>
        _names.GetOrAdd(pattern, static text => [text.Replace('#', '1'), text.Replace('#', '2')])[number - 1];

    public SectionDimensions Section(Choice<Finish> finish) => new(IsCircular ? SectionShape.Chs : SectionShape.Rhs, h, b, t, t) { Finish = finish };

    /// <summary>Without a force, compression is taken.</summary>
    public bool IsInTension(Calc calc) => force is { } given && calc.Holds(given > 0, null, Name("Brace # is in tension"));
}
