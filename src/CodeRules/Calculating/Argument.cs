using CodeRules.Log;

namespace CodeRules;

/// <summary>An input for a check that runs inside another.</summary>
public readonly struct Argument
{
    /// <summary>A number; null is not given.</summary>
    public Argument(string name, Value? value)
        : this(name, value is { } given ? given : default(Datum), value?.Node, value?.Actions ?? 0)
    {
    }

    /// <summary>A word or a catalogue name; null is not given.</summary>
    public Argument(string name, string? word)
        : this(name, word, null, 0)
    {
    }

    /// <summary>A flag.</summary>
    public Argument(string name, bool flag)
        : this(name, new Datum(flag), null, 0)
    {
    }

    internal Argument(string name, Datum value, Formula? node, ulong actions)
    {
        Given = new(name, value);
        Node = node;
        Actions = actions;
    }

    internal Given Given { get; }

    internal Formula? Node { get; }

    internal ulong Actions { get; }
}
