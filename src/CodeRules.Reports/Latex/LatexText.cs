using CodeRules.Reports.Model;
using static CodeRules.Reports.Latex.LatexCharacters;

namespace CodeRules.Reports.Latex;

/// <summary>Spells running text and formulas in LaTeX.</summary>
internal static class LatexText
{
    public static string Of(Inline inline) => inline switch
    {
        Words { Tone: Tone.Plain } words => Escape(words.Text),
        Words words => $@"\leavevmode\textcolor{{{words.Tone}}}{{\bfseries {Escape(words.Text)}}}",
        Phrase phrase => string.Concat(phrase.Parts.Select(Of)),
        Symbol { Shape: { IsWord: true, Subscript.Length: 0 } } word => Escape(word.Shape.Base),
        _ => $"${Math((MathNode)inline)}$",
    };

    /// <summary>A node, for math mode.</summary>
    public static string Math(MathNode node, Tone tone = Tone.Plain)
    {
        return node switch
        {
            Token token => Math(token),
            Symbol symbol => Math(symbol.Shape),
            Row row => string.Concat(row.Items.Select(Inner)),
            Fenced { Open: "(", IsTall: false } fenced => $"({Inner(fenced.Body)})",
            Fenced fenced => $@"\mathopen{{}}\left{Sign(fenced.Open)}{Inner(fenced.Body)}\right{Sign(fenced.Close)}",
            Fraction fraction => $@"\dfrac{{{Inner(fraction.Numerator)}}}{{{Inner(fraction.Denominator)}}}",
            Root root => $@"\sqrt{{{Inner(root.Body)}}}",
            Power power => $"{Inner(power.Base)}^{{{Inner(power.Exponent)}}}",
            _ => $@"\text{{\color{{{tone}}}\bfseries\boldmath${Inner(((Result)node).Body)}$}}",
        };

        string Inner(MathNode part) => Math(part, tone);
    }

    /// <summary>The letters of a symbol, in italics.</summary>
    public static string Letters(string letters, bool hasBar)
    {
        var latex = string.Concat(letters.TrimEnd('*').Select(c => InMath(c) ?? (c <= 'z' && char.IsLetter(c) ? c.ToString() : Text(c.ToString()))));
        latex = hasBar ? $@"\bar{{{latex}}}" : latex;
        return letters.EndsWith("*", StringComparison.Ordinal) ? $"{{{latex}^*}}" : latex;
    }

    private static string Math(SymbolText symbol) =>
        (symbol.IsWord ? Text(symbol.Base) : Letters(symbol.Base, symbol.HasBar)) + (symbol.Subscript.Length == 0 ? "" : $"_{{{Text(symbol.Subscript)}}}");

    private static string Math(Token token) => token.Kind switch
    {
        TokenKind.Number => token.Text.Replace(",", "{,}"),
        TokenKind.Operator when token.Text == "^" => $@"\mathbin{{{Text("^")}}}",
        TokenKind.Operator when token.Text == "/" => @"\mathbin{/}",
        TokenKind.Operator or TokenKind.Relation or TokenKind.Constant or TokenKind.Bracket => Sign(token.Text),
        TokenKind.Sign => $"{{{Sign(token.Text)}}}",
        TokenKind.Separator => $@"{{{token.Text}}}\;",
        TokenKind.Connective => $@"\;\;{Text(token.Text)}\;\;",
        TokenKind.TallBracket => (token.Text == "(" ? @"\biggl" : @"\biggr") + token.Text,
        TokenKind.Unit => string.Join(@"{\cdot}", token.Text.Split('·').Select(Text)),
        TokenKind.Space => @"\,",
        TokenKind.Gap => @"\quad ",
        _ => Text(token.Text),
    };

    private static string Sign(string sign) => InMath(sign[0]) ?? sign;

    private static string Text(string text) => $@"\text{{{Escape(text)}}}";
}
