namespace CodeRules.Reports.Model;

/// <summary>What a piece of a report signals. Each writer gives it a look; the words always say it too.</summary>
internal enum Tone
{
    Plain,
    Muted,
    Good,
    Warning,
    Bad,
    Incomplete,
}

/// <summary>Running text: <see cref="Words"/>, a <see cref="Phrase"/>, or a symbol, quantity or unit as a <see cref="MathNode"/>.</summary>
internal abstract class Inline
{
    /// <summary>Its number of characters as plain text.</summary>
    public int Length { get; protected init; }

    public static implicit operator Inline(string? text) => string.IsNullOrEmpty(text) ? Words.None : new Words(text!);
}

/// <summary>Literal text, free of control characters. A writer escapes it and never interprets it.</summary>
internal sealed class Words : Inline
{
    public Words(string text, Tone tone = Tone.Plain)
    {
        (Text, Tone) = (Characters.Printable(text), tone);
        Length = Text.Length;
    }

    public static Words None { get; } = new("");

    public string Text { get; }

    public Tone Tone { get; }

    /// <summary>The <see cref="Chapter.Anchor"/> that it links to.</summary>
    public string? Link { get; init; }
}

/// <summary>One inline after another.</summary>
internal sealed class Phrase : Inline
{
    public Phrase(params Inline[] parts)
    {
        Parts = parts;
        foreach (var part in parts)
        {
            Length += part.Length;
        }
    }

    public Inline[] Parts { get; }

    public static Phrase Join(string separator, IEnumerable<Inline> parts) => new([.. parts.SelectMany(part => new[] { separator, part }).Skip(1)]);
}
