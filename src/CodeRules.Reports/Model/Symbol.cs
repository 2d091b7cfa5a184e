using System.Collections.Concurrent;

namespace CodeRules.Reports.Model;

/// <summary>The symbol of a value.</summary>
internal sealed class Symbol : MathNode
{
    private const int MostCached = 20_000;
    private const int LongestName = 40;

    private static readonly ConcurrentDictionary<string, Symbol> _cache = new(StringComparer.Ordinal);
    private static int _cached;

    private Symbol(string name)
    {
        Name = Characters.Printable(name);
        Plain = Characters.Shorten(Name, LongestName);
        Shape = ShapeOf(Plain);
        Anchor = Characters.Slug(name);
        (Length, Width) = (Plain.Length, WidthOf(Shape.Base) + (Shape.IsWord ? 0 : 0.1) + (ScriptScale * WidthOf(Shape.Subscript)));
        Unlinked = new(this, Name, null);
    }

    private Symbol(Symbol look, string name, string? anchor) =>
        (Plain, Shape, Length, Width, Name, Anchor, Unlinked) =
            (look.Plain, look.Shape, look.Length, look.Width, name, anchor, anchor is null ? this : look.Unlinked);

    /// <summary>The name of the value.</summary>
    public string Name { get; }

    /// <summary>As plain text.</summary>
    public string Plain { get; }

    /// <summary>As it is typeset.</summary>
    public SymbolText Shape { get; }

    /// <summary>Names the place in its chapter that defines it; null if it does not link.</summary>
    public string? Anchor { get; }

    public Symbol Unlinked { get; }

    /// <summary>Kept by the HTML writer, since symbols are shared by all reports.</summary>
    public Html.SymbolMarkup? Markup { get; set; }

    public static Symbol Of(string name)
    {
        if (!_cache.TryGetValue(name, out var symbol))
        {
            symbol = new(name);
            if (_cached < MostCached && _cache.TryAdd(name, symbol))
            {
                Interlocked.Increment(ref _cached);
            }
        }

        return symbol;
    }

    /// <summary>The same look for a value of another name, or one that is defined elsewhere.</summary>
    public Symbol For(string name, string anchor) => new(this, Characters.Printable(name), anchor);

    // A qualifier may be a user's id, so it stays as typed: the member "bar" puts no bar over its force.
    private static SymbolText ShapeOf(string name)
    {
        var dot = name.IndexOf('.');
        if (dot <= 0)
        {
            return SymbolText.Parse(name);
        }

        var (head, qualifier) = (SymbolText.Parse(name.Substring(0, dot)), name.Substring(dot + 1));
        return head with { Subscript = head.Subscript.Length == 0 ? qualifier : $"{head.Subscript},{qualifier}" };
    }
}
