using CodeRules.Reports.Model;

namespace CodeRules.Reports.Html;

/// <summary>Writes running text as HTML.</summary>
internal sealed class HtmlText(HtmlBuffer writer, string prefix)
{
    public static string ClassOf(Tone tone) => tone switch
    {
        Tone.Muted => "muted",
        Tone.Good => "good",
        Tone.Warning => "warning",
        Tone.Bad => "bad",
        Tone.Incomplete => "incomplete",
        _ => "plain",
    };

    public void Write(Inline inline)
    {
        switch (inline)
        {
            case Words { Link: { } link } words:
                writer.Element($"<a href=\"#{link}\">", words.Text, "</a>");
                break;
            case Words { Tone: not Tone.Plain } words:
                writer.Element($"<span class=\"{ClassOf(words.Tone)}\">", words.Text, "</span>");
                break;
            case Words words:
                writer.Escape(words.Text);
                break;
            case Token token:
                writer.Escape(token.Kind == TokenKind.Space ? "\u00A0" : token.Text);
                break;
            case Symbol symbol:
                Write(symbol);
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

    /// <summary>Writes the attributes of the element that defines a value.</summary>
    public void WriteDefinition(Symbol symbol)
    {
        writer.Write(" id=\"");
        writer.Write(prefix);
        writer.Write(SymbolMarkup.Of(symbol).Attributes);
    }

    private void Write(Symbol symbol)
    {
        if (symbol.Anchor is not null)
        {
            writer.Write(SymbolMarkup.LinkOpen);
            writer.Write(prefix);
        }

        writer.Write(SymbolMarkup.Of(symbol).InText);
    }
}
