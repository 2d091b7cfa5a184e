using CodeRules.Contracts;
using CodeRules.Log;

namespace CodeRules;

/// <summary>An input for a check that runs inside another.</summary>
public readonly struct Argument
{
    /// <summary>A number; null is not given.</summary>
    public Argument(string name, Value? value)
        : this(name, value is { } given ? given : default(Datum), value?.Node)
    {
    }

    /// <summary>A word or a catalogue name; null is not given.</summary>
    public Argument(string name, string? word)
        : this(name, word, null)
    {
    }

    /// <summary>A flag.</summary>
    public Argument(string name, bool flag)
        : this(name, new Datum(flag), null)
    {
    }

    internal Argument(string name, Datum value, Formula? node) => (Given, Node) = (new Given(name, value), node);

    internal Given Given { get; }

    internal Formula? Node { get; }
}

/// <summary>A check that has run inside another.</summary>
public sealed class InnerCheck
{
    private readonly Calc _calc;
    private readonly InnerCheck? _outer;
    private readonly string _id;

    internal InnerCheck(Calc calc, string scope, InnerCheck? outer, string id, bool recommendedOnly, bool valuesOnly)
    {
        (_calc, Scope, _outer, _id) = (calc, scope, outer, id);
        RecommendedOnly = recommendedOnly || outer is { RecommendedOnly: true };
        ValuesOnly = valuesOnly || outer is { ValuesOnly: true };
    }

    /// <summary>Its typed result.</summary>
    public object Result { get; internal set; } = null!;

    internal string Scope { get; }

    internal bool RecommendedOnly { get; }

    internal bool ValuesOnly { get; }

    internal InputRow? Inputs { get; set; }

    internal List<Value> Ratios { get; } = [];

    internal bool HasFailed { get; private set; }

    /// <summary>One of its inputs or steps, by the name that it has in that check.</summary>
    /// <exception cref="InvalidOperationException">It has no such number.</exception>
    public Value this[string name] => Find(name) ?? throw new InvalidOperationException($"{Scope} has no value '{name}'");

    /// <summary>One of its inputs or steps, or null.</summary>
    public Value? Find(string name) => _calc.FindIn(this, name);

    /// <summary>A demand met no resistance, which no ratio can carry outwards. Gives the id that the outermost check knows.</summary>
    internal string Fail()
    {
        HasFailed = true;
        return _outer?.Fail() ?? _id;
    }
}
