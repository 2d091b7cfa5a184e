using System.Globalization;
using System.Text;

namespace CodeRules.Reports.Model;

/// <summary>Makes any text safe to show and to name a link by.</summary>
internal static class Characters
{
    /// <summary>Line ends and tabs become spaces. Other controls, marks that reorder text, and broken surrogates are spelt as <c>\u001B</c>.</summary>
    public static string Printable(string text)
    {
        foreach (var c in text)
        {
            if (c is < ' ' or > '~')
            {
                return Spell(text);
            }
        }

        return text;
    }

    /// <summary>The text in ASCII letters, digits and <c>_.-~</c>. Different texts stay different.</summary>
    public static string Slug(string text)
    {
        foreach (var c in text)
        {
            if (!IsKept(c))
            {
                return string.Concat(text.Select(letter => IsKept(letter) ? letter.ToString() : "~" + Hex(letter)));
            }
        }

        return text;
    }

    /// <summary>The text, or its two ends if it is longer than <paramref name="most"/>.</summary>
    public static string Shorten(string text, int most)
    {
        if (text.Length <= most)
        {
            return text;
        }

        var (head, tail) = (most / 2, text.Length - (most / 2) + 3);
        return text.Substring(0, char.IsLowSurrogate(text[head]) ? head - 1 : head) + "..." + text.Substring(char.IsLowSurrogate(text[tail]) ? tail + 1 : tail);
    }

    public static string Hex(int code) => code.ToString("X4", CultureInfo.InvariantCulture);

    public static bool IsBrokenSurrogate(string text, int at) =>
        char.IsSurrogate(text[at]) && !char.IsSurrogatePair(text, at) && !(at > 0 && char.IsSurrogatePair(text, at - 1));

    private static bool IsKept(char c) => c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9') or '_' or '.' or '-';

    private static string Spell(string text)
    {
        var printable = new StringBuilder(text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i];
            if (c is '\n' or '\r' or '\t' or '\u2028' or '\u2029')
            {
                printable.Append(' ');
            }
            else if (char.IsControl(c) || c is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069') or >= '\uFFFE' || IsBrokenSurrogate(text, i))
            {
                printable.Append("\\u").Append(Hex(c));
            }
            else
            {
                printable.Append(c);
            }
        }

        return printable.ToString();
    }
}
