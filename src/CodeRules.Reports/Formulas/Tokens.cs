using CodeRules.Log;
using CodeRules.Reports.Model;

namespace CodeRules.Reports.Formulas;

/// <summary>The signs of formulas.</summary>
internal static class Tokens
{
    public static readonly Token Plus = new(TokenKind.Operator, "+", " + ");
    public static readonly Token Minus = new(TokenKind.Operator, "−", " - ");
    public static readonly Token Times = new(TokenKind.Operator, "·", " * ");
    public static readonly Token Slash = new(TokenKind.Operator, "/", " / ");
    public static readonly Token Caret = new(TokenKind.Operator, "^", " ^ ");
    public static readonly Token Negative = new(TokenKind.Sign, "−", "-");
    public static readonly Token TimesTen = new(TokenKind.Sign, "·");
    public static readonly Token Ten = new(TokenKind.Number, "10");
    public static readonly Token Pi = new(TokenKind.Constant, "π", "pi");
    public static readonly Token Equal = new(TokenKind.Relation, "=", " = ");
    public static readonly Token Unequal = new(TokenKind.Relation, "≠", " != ");
    public static readonly Token Less = new(TokenKind.Relation, "<", " < ");
    public static readonly Token AtMost = new(TokenKind.Relation, "≤", " <= ");
    public static readonly Token Greater = new(TokenKind.Relation, ">", " > ");
    public static readonly Token AtLeast = new(TokenKind.Relation, "≥", " >= ");
    public static readonly Token Hence = new(TokenKind.Relation, "⇒", "  -> ");
    public static readonly Token And = new(TokenKind.Connective, "and", " and ");
    public static readonly Token Or = new(TokenKind.Connective, "or", " or ");
    public static readonly Token Comma = new(TokenKind.Separator, ",", ", ");
    public static readonly Token Semicolon = new(TokenKind.Separator, ";", "; ");
    public static readonly Token Colon = new(TokenKind.Separator, ":", ":");
    public static readonly Token Space = new(TokenKind.Space, " ");
    public static readonly Token Gap = new(TokenKind.Gap, " ", "  ");

    private static readonly Token[] _functions =
        [.. Enum.GetNames(typeof(Operator)).Select(name => new Token(TokenKind.Function, name.ToLowerInvariant()))];

    public static Token Function(Operator op) => _functions[(int)op];

    public static Token Word(string text) => new(TokenKind.Word, Characters.Shorten(Characters.Printable(text), 40));

    /// <summary>The sign of a comparison that holds, or of its opposite.</summary>
    public static Token Relation(Operator op, bool holds) => op switch
    {
        Operator.Less => holds ? Less : AtLeast,
        Operator.LessEqual => holds ? AtMost : Greater,
        Operator.Greater => holds ? Greater : AtMost,
        Operator.GreaterEqual => holds ? AtLeast : Less,
        _ => holds ? Equal : Unequal,
    };
}
