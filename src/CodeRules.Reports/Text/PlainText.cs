using System.Text;
using CodeRules.Reports.Model;

namespace CodeRules.Reports.Text;

/// <summary>Spells inlines and equations as plain text.</summary>
internal static class PlainText
{
    public static string Of(Inline inline) => inline is Words words ? words.Text : Append(new StringBuilder(inline.Length), inline).ToString();

    /// <summary>The rows of an equation, the later ones indented by the width of its symbol.</summary>
    public static IEnumerable<string> Rows(Equation equation)
    {
        var lead = equation.Lead?.Plain ?? "";
        return equation.Rows.Select((row, i) => (i == 0 ? lead : new string(' ', lead.Length)) + Of(row).TrimEnd());
    }

    /// <summary>Breaks a text at its spaces, and a word that is wider than a line after a hyphen or slash if it has one.</summary>
    public static List<string> Wrap(string text, int width)
    {
        var (lines, start) = (new List<string>(), 0);
        while (text.Length - start > width)
        {
            var space = text.LastIndexOf(' ', start + width, width);
            var end = space >= 0 ? space : BreakInWord(text, start, start + width);
            lines.Add(text.Substring(start, end - start));
            start = space >= 0 ? end + 1 : end;
        }

        lines.Add(text.Substring(start));
        return lines;
    }

    private static int BreakInWord(string text, int start, int limit)
    {
        for (var end = limit; end > start + 1; end--)
        {
            if (text[end - 1] is '-' or '/' && char.IsLetter(text[end]))
            {
                return end;
            }
        }

        return limit + (char.IsLowSurrogate(text[limit]) ? 1 : 0);
    }

    private static StringBuilder Append(StringBuilder text, Inline inline) => inline switch
    {
        Words words => text.Append(words.Text),
        Token token => text.Append(token.Plain),
        Symbol symbol => text.Append(symbol.Plain),
        Phrase phrase => phrase.Parts.Aggregate(text, Append),
        Row row => row.Items.Aggregate(text, Append),
        Fenced fenced => Append(text.Append(fenced.Open), fenced.Body).Append(fenced.Close),
        Power power => Append(Append(text, power.Base).Append('^'), power.Exponent),
        Result result => Append(text, result.Body),
        _ => throw new InvalidOperationException($"A {inline.GetType().Name} has no plain text: the document must be set linear."),
    };
}
