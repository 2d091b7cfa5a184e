namespace CodeRules.Reports.Model;

/// <summary>How tightly a node binds, which decides where brackets go.</summary>
internal enum Rank : byte
{
    Or,
    And,
    Relation,
    Sum,

    /// <summary>A product or less that starts with a minus sign.</summary>
    Negative,

    /// <summary>A division with a slash.</summary>
    Quotient,
    Product,
    Power,
    Atom,
}

/// <summary>A laid-out formula. It has all its brackets, so a writer only spells each node.</summary>
internal abstract class MathNode : Inline
{
    /// <summary>The size of subscripts and exponents, and a margin, as a part of the font size.</summary>
    protected const double ScriptScale = 0.8;

    /// <summary>Its width when typeset, in ems; an estimate that errs on the wide side.</summary>
    public double Width { get; protected init; }

    /// <summary>Whether it holds a stacked fraction, so that brackets around it must grow.</summary>
    public bool IsTall { get; protected init; }

    public Rank Rank { get; protected init; } = Rank.Atom;

    protected static double WidthOf(string text)
    {
        var width = 0.0;
        foreach (var c in text)
        {
            width += c switch
            {
                '.' or ',' or ' ' or 'i' or 'l' or 'j' or '·' => 0.3,
                'm' or 'w' or '%' or '@' => 0.85,
                'M' or 'W' => 1.05,
                >= '\u0500' => 1.3,
                (>= 'A' and <= 'Z') or > '~' => 0.78,
                _ => 0.53,
            };
        }

        return width;
    }
}

internal enum TokenKind : byte
{
    Number,

    /// <summary>A unit, upright.</summary>
    Unit,

    /// <summary>A word, upright: a value, an outcome, or the count of terms left out.</summary>
    Word,

    /// <summary>The name of a function, upright.</summary>
    Function,

    /// <summary>π.</summary>
    Constant,

    /// <summary>A sign between two operands. A line may break before it.</summary>
    Operator,

    /// <summary>A relation, or the arrow before an outcome. A line may break before it.</summary>
    Relation,

    /// <summary>The words and, or. A line may break before it.</summary>
    Connective,

    /// <summary>A sign with no space around it: the minus of a negative, or the dot before a power of ten.</summary>
    Sign,

    /// <summary>A comma, semicolon or colon. A line may break after it.</summary>
    Separator,

    /// <summary>A bracket whose partner may be on another line.</summary>
    Bracket,

    /// <summary>The same around a stacked fraction.</summary>
    TallBracket,

    /// <summary>The thin space before a unit.</summary>
    Space,

    /// <summary>A space of one em.</summary>
    Gap,
}

internal sealed class Token : MathNode
{
    public Token(TokenKind kind, string text, string? plain = null)
    {
        (Kind, Text, Plain) = (kind, text, plain ?? text);
        Length = Plain.Length;
        Width = kind switch
        {
            TokenKind.Operator => text == "·" ? 0.75 : 1.25,
            TokenKind.Relation => 1.5,
            TokenKind.Connective => WidthOf(text) + 1,
            TokenKind.Space => 0.2,
            TokenKind.Gap => 1,
            TokenKind.Sign or TokenKind.Separator or TokenKind.TallBracket => 0.8,
            _ => WidthOf(text),
        };
    }

    public TokenKind Kind { get; }

    /// <summary>As it is typeset.</summary>
    public string Text { get; }

    /// <summary>As plain text, with the spaces around it.</summary>
    public string Plain { get; }

    /// <summary>Kept by the HTML writer, since signs and units are shared by all reports.</summary>
    public string? MathMl { get; set; }
}

internal sealed class Row : MathNode
{
    public Row(Rank rank, params MathNode[] items)
    {
        var (length, width, isTall) = (0, 0.0, false);
        foreach (var item in items)
        {
            (length, width, isTall) = (length + item.Length, width + item.Width, isTall | item.IsTall);
        }

        (Rank, Items, Length, Width, IsTall) = (rank, items, length, width, isTall);
    }

    public MathNode[] Items { get; }
}

/// <summary>Round brackets, or, only when typeset, the bars of an absolute value or the corners of floor and ceiling.</summary>
internal sealed class Fenced : MathNode
{
    public Fenced(MathNode body, string open = "(", string close = ")")
    {
        (Body, Open, Close) = (body, open, close);
        (Length, Width, IsTall) = (body.Length + 2, body.Width + (body.IsTall ? 1.7 : 0.8), body.IsTall);
    }

    public MathNode Body { get; }

    public string Open { get; }

    public string Close { get; }
}

/// <summary>A stacked fraction. It occurs only when typeset.</summary>
internal sealed class Fraction : MathNode
{
    public Fraction(MathNode numerator, MathNode denominator)
    {
        (Numerator, Denominator) = (numerator, denominator);
        (Width, IsTall, Rank) = (Math.Max(numerator.Width, denominator.Width) + 0.3, true, Rank.Product);
    }

    public MathNode Numerator { get; }

    public MathNode Denominator { get; }
}

/// <summary>A square root with its bar. It occurs only when typeset.</summary>
internal sealed class Root : MathNode
{
    public Root(MathNode body) => (Body, Width, IsTall, Rank) = (body, body.Width + 1.1, body.IsTall, Rank.Power);

    public MathNode Body { get; }
}

internal sealed class Power : MathNode
{
    public Power(MathNode @base, MathNode exponent)
    {
        (Base, Exponent, Rank) = (@base, exponent, Rank.Power);
        (Length, Width, IsTall) = (@base.Length + 1 + exponent.Length, @base.Width + (ScriptScale * exponent.Width), @base.IsTall);
    }

    public MathNode Base { get; }

    public MathNode Exponent { get; }
}

/// <summary>The value or outcome that an equation ends in, set in bold. It holds only numbers, units and words.</summary>
internal sealed class Result : MathNode
{
    public Result(MathNode body) => (Body, Length, Width) = (body, body.Length, body.Width * 1.15);

    public MathNode Body { get; }
}
