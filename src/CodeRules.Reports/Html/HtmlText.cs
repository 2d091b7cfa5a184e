using CodeRules.Reports.Model;

namespace CodeRules.Reports.Html;

/// <summary>Writes running text as HTML and formulas as MathML.</summary>
internal sealed class HtmlText(TextWriter writer)
{
    /// <summary>What the ids of the present chapter start with.</summary>
    public string Prefix { get; set; } = "";

    public static string ClassOf(Tone tone) => tone switch
    {
        Tone.Muted => "muted",
        Tone.Good => "good",
        Tone.Warning => "warning",
        Tone.Bad => "bad",
        _ => "plain",
    };

    public static void Escape(string text, TextWriter writer)
    {
        foreach (var c in text)
        {
            if (c is '<' or '>' or '&' or '"')
            {
                writer.Write(text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;"));
                return;
            }
        }

        writer.Write(text);
    }

    public void Write(Inline inline)
    {
        switch (inline)
        {
            case Words { Link: { } link } words:
                Element($"<a href=\"#{link}\">", words.Text, "</a>");
                break;
            case Words { Tone: not Tone.Plain } words:
                Element($"<span class=\"{ClassOf(words.Tone)}\">", words.Text, "</span>");
                break;
            case Words words:
                Escape(words.Text, writer);
                break;
            case Token token:
                Escape(token.Kind == TokenKind.Space ? "\u00A0" : token.Text, writer);
                break;
            case Symbol symbol:
                WriteInText(symbol);
                break;
            case Power power:
                Write(power.Base);
                writer.Write("<sup>");
                Write(power.Exponent);
                writer.Write("</sup>");
                break;
            default:
                foreach (var part in inline is Row row ? row.Items : ((Phrase)inline).Parts)
                {
                    Write(part);
                }

                break;
        }
    }

    /// <summary>Writes a node where several elements may stand.</summary>
    public void WriteMath(MathNode node)
    {
        switch (node)
        {
            case Token token:
                WriteMath(token);
                break;
            case Row row:
                foreach (var item in row.Items)
                {
                    WriteMath(item);
                }

                break;
            case Symbol symbol:
                WriteMath(symbol, null);
                break;
            case Power { Base: Symbol { Shape.Subscript.Length: > 0 } symbol } power:
                WriteMath(symbol, power.Exponent);
                break;
            case Fenced { Open: "(", IsTall: false } fenced:
                Around("<mrow><mo stretchy=\"false\">(</mo>", fenced.Body, "<mo stretchy=\"false\">)</mo></mrow>");
                break;
            case Fenced fenced:
                Around($"<mrow><mo>{fenced.Open}</mo>", fenced.Body, $"<mo>{fenced.Close}</mo></mrow>");
                break;
            case Fraction fraction:
                Around("<mfrac><mrow>", fraction.Numerator, "</mrow>");
                Around("<mrow>", fraction.Denominator, "</mrow></mfrac>");
                break;
            case Power power:
                Around("<msup><mrow>", power.Base, "</mrow>");
                Around("<mrow>", power.Exponent, "</mrow></msup>");
                break;
            case Root root:
                Around("<msqrt>", root.Body, "</msqrt>");
                break;
            case Result result:
                Around("<mrow class=\"result\">", result.Body, "</mrow>");
                break;
        }
    }

    /// <summary>Writes the attributes of the element that defines a value.</summary>
    public void WriteDefinition(Symbol symbol) => Attributes(" id=\"", symbol, "\"");

    public void Element(string open, string text, string close)
    {
        writer.Write(open);
        Escape(text, writer);
        writer.Write(close);
    }

    private void Around(string open, MathNode body, string close)
    {
        writer.Write(open);
        WriteMath(body);
        writer.Write(close);
    }

    private void Attributes(string open, Symbol symbol, string close)
    {
        writer.Write(open);
        writer.Write(Prefix);
        writer.Write(symbol.Anchor);
        Element("\" data-name=\"", symbol.Name, close);
    }

    private void WriteMath(Token token)
    {
        var (open, close) = token.Kind switch
        {
            TokenKind.Number => ("<mn>", "</mn>"),
            TokenKind.Operator or TokenKind.Relation => ("<mo>", "</mo>"),
            TokenKind.Unit => ("<mi mathvariant=\"normal\">", "</mi>"),
            TokenKind.Function or TokenKind.Constant => ("<mi>", "</mi>"),
            TokenKind.Space => ("<mspace width=\".2em\"/>", null),
            TokenKind.Gap => ("<mspace width=\"1em\"/>", null),
            TokenKind.Sign => ("<mo lspace=\"0\" rspace=\"0\">", "</mo>"),
            TokenKind.Separator => ("<mo lspace=\"0\" rspace=\".4em\">", "</mo>"),
            TokenKind.Connective => ("<mo lspace=\".5em\" rspace=\".5em\">", "</mo>"),
            TokenKind.Bracket => ("<mo stretchy=\"false\">", "</mo>"),
            TokenKind.TallBracket => ("<mrow><mo minsize=\"2.4em\">", "</mo><mspace/></mrow>"),
            _ => ("<mtext>", "</mtext>"),
        };
        if (close is null)
        {
            writer.Write(open);
        }
        else
        {
            Element(open, token.Text, close);
        }
    }

    // Browsers follow no link on a MathML element, but they do follow an HTML link inside a token.
    private void WriteMath(Symbol symbol, MathNode? exponent)
    {
        var shape = symbol.Shape;
        var isLetters = !shape.IsWord && shape.Base.Length > 1;
        writer.Write(exponent is not null ? "<msubsup>" : shape.Subscript.Length > 0 ? "<msub>" : "");
        writer.Write(shape.IsWord ? "<mtext>" : shape.HasBar ? "<mover accent=\"true\"><mi>" : "<mi>");
        Attributes("<a href=\"#", symbol, isLetters ? "\"><var>" : "\">");
        Escape(shape.Base, writer);
        writer.Write(shape.IsWord ? "</a></mtext>" : isLetters ? "</var></a></mi>" : "</a></mi>");
        if (shape.HasBar)
        {
            writer.Write("<mo>¯</mo></mover>");
        }

        if (shape.Subscript.Length > 0)
        {
            Element("<mtext>", shape.Subscript, exponent is null ? "</mtext></msub>" : "</mtext>");
        }

        if (exponent is not null)
        {
            Around("<mrow>", exponent, "</mrow></msubsup>");
        }
    }

    private void WriteInText(Symbol symbol)
    {
        var shape = symbol.Shape;
        if (symbol.Anchor is not null)
        {
            Attributes("<a href=\"#", symbol, "\">");
        }

        Element(shape.IsWord ? "" : shape.HasBar ? "<var class=\"bar\">" : "<var>", shape.Base, shape.IsWord ? "" : "</var>");
        if (shape.Subscript.Length > 0)
        {
            Element("<sub>", shape.Subscript, "</sub>");
        }

        writer.Write(symbol.Anchor is null ? "" : "</a>");
    }
}
