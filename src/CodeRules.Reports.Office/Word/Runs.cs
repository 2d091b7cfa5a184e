using CodeRules.Reports.Model;

namespace CodeRules.Reports.Word;

/// <summary>Writes running text as the runs of a paragraph.</summary>
internal sealed class Runs(Xml xml)
{
    public const string Overline = "\u0305";

    // A bookmark's name is too short and plain for an anchor, so they are numbered.
    private readonly Dictionary<string, int> _bookmarks = [];

    public static (string Colour, string Tint) ColoursOf(Tone tone) => tone switch
    {
        Tone.Good => ("1D6B45", "E9F5EE"),
        Tone.Warning => ("8A5300", "FDF4E1"),
        Tone.Bad => ("A8291D", "FBEAE7"),
        Tone.Incomplete => ("5B3A9B", "F1ECFA"),
        _ => ("52606D", "F0F3F6"),
    };

    public void Bookmark(string anchor) =>
        xml.Add($"<w:bookmarkStart w:id='{NumberOf(anchor)}' w:name='_Case{NumberOf(anchor)}'/><w:bookmarkEnd w:id='{NumberOf(anchor)}'/>");

    public void Tab(bool onNewLine = false) => _ = onNewLine ? xml.Add($"<w:r><w:br/><w:tab/></w:r>") : xml.Add($"<w:r><w:tab/></w:r>");

    public void Write(Inline inline, bool isBold = false, string? position = null)
    {
        switch (inline)
        {
            case Words { Link: { } link } words:
                xml.Add($"<w:hyperlink w:anchor='_Case{NumberOf(link)}'>");
                Run(words.Text, null, isBold, position);
                xml.Add($"</w:hyperlink>");
                break;
            case Words words:
                Run(words.Text, words.Tone == Tone.Plain ? null : words.Tone.ToString(), isBold, position);
                break;
            case Token token:
                Run(token.Kind == TokenKind.Space ? "\u00A0" : token.Text, null, isBold, position);
                break;
            case Symbol { Shape: var shape }:
                Run(shape.HasBar ? shape.Base + Overline : shape.Base, shape.IsWord ? null : "Symbol", isBold, position);
                Run(shape.Subscript, null, isBold, "subscript");
                break;
            case Power power:
                Write(power.Base, isBold);
                Write(power.Exponent, isBold, "superscript");
                break;
            default:
                foreach (var part in inline is Row row ? row.Items : ((Phrase)inline).Parts)
                {
                    Write(part, isBold, position);
                }

                break;
        }
    }

    private int NumberOf(string anchor) => _bookmarks.TryGetValue(anchor, out var number) ? number : _bookmarks[anchor] = _bookmarks.Count + 1;

    private void Run(string text, string? style, bool isBold, string? position)
    {
        if (text.Length == 0)
        {
            return;
        }

        _ = (style, isBold, position) switch
        {
            (_, _, not null) => xml.Add($"<w:r><w:rPr><w:vertAlign w:val='{position}'/></w:rPr>"),
            (not null, _, _) => xml.Add($"<w:r><w:rPr><w:rStyle w:val='{style}'/></w:rPr>"),
            (_, true, _) => xml.Add($"<w:r><w:rPr><w:b/></w:rPr>"),
            _ => xml.Add($"<w:r>"),
        };
        xml.Add($"<w:t xml:space='preserve'>{text}</w:t></w:r>");
    }
}
