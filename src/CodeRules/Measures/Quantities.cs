using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text;

namespace CodeRules;

/// <summary>Which sign a file uses between the whole part and the fraction. It matters only for numbers such as 1,200.</summary>
public enum DecimalMark
{
    /// <summary>Not settled: 1.200 is 1.2, 1,5 is 1.5, and 1,200 is refused.</summary>
    Unknown,

    /// <summary>A point: 1,200 is 1200.</summary>
    Point,

    /// <summary>A comma: 1,200 is 1.2 and 1.200 is 1200.</summary>
    Comma,
}

/// <summary>Reads numbers and quantities as engineers type them: <c>12mm</c>, <c>1,5 mm</c>, <c>1 200 mm</c>, <c>−5 kN</c>.</summary>
public static class Quantities
{
    private const int LongestText = 200;

    /// <summary>Reads a number with its unit, if it has one.</summary>
    /// <param name="text">The text.</param>
    /// <param name="mark">The file's decimal mark.</param>
    /// <param name="number">The number as written, in <paramref name="unit"/>.</param>
    /// <param name="unit">The unit; <see cref="Unit.One"/> for a bare number.</param>
    /// <param name="error">Why the text was refused.</param>
    public static bool TryParse(string text, DecimalMark mark, out double number, out Unit unit, [NotNullWhen(false)] out string? error)
    {
        (number, unit) = (0, Unit.One);
        if (IsPlain(text, mark) && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number))
        {
            error = null;
        }
        else if (Split(text) is not var (digits, exponent, rest))
        {
            error = $"{Names.Quote(text)} is not a number";
        }
        else if (mark == DecimalMark.Unknown && MayBeGrouped(digits, ','))
        {
            var bare = digits.TrimStart('-');
            error = $"{Names.Quote(text)} is ambiguous: write {bare.Replace(",", "")} or {bare.Replace(',', '.')}, or state the decimal mark";
        }
        else if (Ungroup(digits, mark) is not { } plain
            || !double.TryParse(plain + exponent, NumberStyles.Float, CultureInfo.InvariantCulture, out number)
            || double.IsInfinity(number))
        {
            error = $"{Names.Quote(text)} is not a number";
        }
        else if (!Unit.TryParse(rest, out var read))
        {
            error = $"{Names.Quote(rest)} is not a known unit";
        }
        else
        {
            (unit, error) = (read, null);
        }

        return error is null;
    }

    /// <summary>The decimal mark that a number proves: a comma for 1,5 or 1.200,0; unknown for 12 or 1,200.</summary>
    public static DecimalMark MarkShownBy(string text)
    {
        if (Split(text) is not var (digits, _, _) || IsAmbiguous(text) || Ungroup(digits, DecimalMark.Unknown) is not { } plain)
        {
            return DecimalMark.Unknown;
        }

        var last = digits.LastOrDefault(c => c is '.' or ',');
        return last == 0 ? DecimalMark.Unknown : (last == '.') == plain.Contains('.') ? DecimalMark.Point : DecimalMark.Comma;
    }

    /// <summary>Whether the number's size depends on the decimal mark, as that of 1,200 or 1.200 does.</summary>
    public static bool IsAmbiguous(string text) =>
        Split(text) is var (digits, _, _) && (MayBeGrouped(digits, ',') || MayBeGrouped(digits, '.'));

    /// <summary>Whether it is only digits with a sign and a decimal point, as the million cells of a long list are.</summary>
    private static bool IsPlain(string text, DecimalMark mark)
    {
        for (var i = 0; i < text.Length; i++)
        {
            if (!(text[i] is >= '0' and <= '9' || (text[i] == '-' && i == 0) || (text[i] == '.' && mark != DecimalMark.Comma)))
            {
                return false;
            }
        }

        return text.Length <= LongestText;
    }

    /// <summary>The signed digits with their marks (a space for any grouping sign), the exponent, and what follows.</summary>
    private static (string Digits, string Exponent, string Unit)? Split(string text)
    {
        text = text.Trim();
        if (text.Length is 0 or > LongestText)
        {
            return null;
        }

        bool IsDigit(int i) => i < text.Length && text[i] is >= '0' and <= '9';
        bool IsMinus(int i) => i < text.Length && text[i] is '-' or '−' or '–';
        int AfterSign(int i) => IsMinus(i) || (i < text.Length && text[i] == '+') ? i + 1 : i;

        var digits = new StringBuilder(IsMinus(0) ? "-" : "");
        var at = AfterSign(0);
        for (var start = at; at < text.Length; at++)
        {
            var groups = (char.IsWhiteSpace(text[at]) || text[at] is '\'' or '’') && at > start && IsDigit(at + 1) && !IsReciprocal(text, at + 1);
            if (!groups && !IsDigit(at) && text[at] is not ('.' or ','))
            {
                break;
            }

            digits.Append(groups ? ' ' : text[at]);
        }

        var exponent = "";
        if (at < text.Length && text[at] is 'e' or 'E' && IsDigit(AfterSign(at + 1)))
        {
            exponent = IsMinus(at + 1) ? "e-" : "e";
            for (at = AfterSign(at + 1); IsDigit(at); at++)
            {
                exponent += text[at];
            }
        }

        var rest = text.Substring(at).Trim();
        return digits.ToString().Any(char.IsDigit) && rest is not ("1" or "-") ? (digits.ToString(), exponent, rest) : null;
    }

    private static bool IsReciprocal(string text, int at) => string.CompareOrdinal(text, at, "1/", 0, 2) == 0;

    private static bool MayBeGrouped(string digits, char sign) =>
        digits.Count(c => c is '.' or ',' or ' ') == 1 && digits.Contains(sign) && AreGroups(digits, sign);

    private static bool AreGroups(string digits, char sign)
    {
        var groups = digits.TrimStart('-').Split(sign);
        return groups[0].Length is >= 1 and <= 3 && groups[0][0] != '0' && groups.Skip(1).All(group => group.Length == 3);
    }

    /// <summary>The digits with no grouping and a decimal point, or null if the marks make no number.</summary>
    private static string? Ungroup(string digits, DecimalMark mark)
    {
        var last = digits.LastIndexOfAny(['.', ',']);
        var onlyGroups = last >= 0 && (digits.IndexOf(digits[last]) != last
            || (MayBeGrouped(digits, digits[last]) && mark == (digits[last] == ',' ? DecimalMark.Point : DecimalMark.Comma)));
        var (whole, fraction) = last < 0 || onlyGroups ? (digits, "") : (digits.Substring(0, last), "." + digits.Substring(last + 1));
        var sign = whole.FirstOrDefault(c => c is '.' or ',' or ' ');
        if (sign == 0)
        {
            return whole + fraction;
        }

        var plain = whole.Replace(sign.ToString(), "");
        return AreGroups(whole, sign) && plain.TrimStart('-').All(char.IsDigit) ? plain + fraction : null;
    }
}
