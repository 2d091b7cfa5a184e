using CodeRules.Reports.Model;

namespace CodeRules.Reports.Html;

/// <summary>Writes formulas as MathML.</summary>
internal sealed class MathMl(HtmlBuffer writer, string prefix)
{
    /// <summary>Writes a node where several elements may stand.</summary>
    public void Write(MathNode node)
    {
        switch (node)
        {
            case Token token:
                Write(token);
                break;
            case Row row:
                Write(row);
                break;
            case Symbol symbol:
                var markup = SymbolMarkup.Of(symbol);
                Link(markup.Open, markup.Rest);
                break;
            case Power { Base: Symbol { Shape.Subscript.Length: > 0 } symbol } power:
                Link(SymbolMarkup.Of(symbol).RaisedOpen, SymbolMarkup.Of(symbol).RaisedRest);
                Around("<mrow>", power.Exponent, "</mrow></msubsup>");
                break;
            case Power power:
                Around("<msup><mrow>", power.Base, "</mrow><mrow>");
                Around("", power.Exponent, "</mrow></msup>");
                break;
            case Fenced { Open: "(", IsTall: false } fenced:
                Around("<mrow><mo stretchy=\"false\">(</mo>", fenced.Body, "<mo stretchy=\"false\">)</mo></mrow>");
                break;
            case Fenced fenced:
                Around($"<mrow><mo>{fenced.Open}</mo>", fenced.Body, $"<mo>{fenced.Close}</mo></mrow>");
                break;
            case Fraction fraction:
                Around("<mfrac><mrow>", fraction.Numerator, "</mrow><mrow>");
                Around("", fraction.Denominator, "</mrow></mfrac>");
                break;
            case Root root:
                Around("<msqrt>", root.Body, "</msqrt>");
                break;
            case Result result:
                Around("<mrow class=\"result\">", result.Body, "</mrow>");
                break;
        }
    }

    private static string Spell(TokenKind kind, string text) => kind switch
    {
        TokenKind.Operator or TokenKind.Relation => $"<mo>{text}</mo>",
        TokenKind.Unit => $"<mi mathvariant=\"normal\">{text}</mi>",
        TokenKind.Function or TokenKind.Constant => $"<mi>{text}</mi>",
        TokenKind.Number => $"<mn>{text}</mn>",
        TokenKind.Space => "<mspace width=\".2em\"/>",
        TokenKind.Gap => "<mspace width=\"1em\"/>",
        TokenKind.Sign => $"<mo lspace=\"0\" rspace=\"0\">{text}</mo>",
        TokenKind.Separator => $"<mo lspace=\"0\" rspace=\".4em\">{text}</mo>",
        TokenKind.Connective => $"<mo lspace=\".5em\" rspace=\".5em\">{text}</mo>",
        TokenKind.Bracket => $"<mo stretchy=\"false\">{text}</mo>",
        TokenKind.TallBracket => $"<mrow><mo minsize=\"2.4em\">{text}</mo><mspace/></mrow>",
        _ => $"<mtext>{text}</mtext>",
    };

    private void Write(Token token) =>
        writer.Write(token.MathMl ??= Spell(token.Kind, token.Kind == TokenKind.Number ? token.Text : HtmlBuffer.Escaped(token.Text)));

    private void Write(Row row)
    {
        foreach (var item in row.Items)
        {
            if (item is Token token)
            {
                Write(token);
            }
            else
            {
                Write(item);
            }
        }
    }

    private void Around(string open, MathNode body, string close)
    {
        writer.Write(open);
        Write(body);
        writer.Write(close);
    }

    private void Link(string open, string rest)
    {
        writer.Write(open);
        writer.Write(prefix);
        writer.Write(rest);
    }
}
