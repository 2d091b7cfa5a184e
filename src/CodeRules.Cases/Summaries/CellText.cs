using System.Text.RegularExpressions;

namespace CodeRules.Cases.Summaries;

/// <summary>Spells a text so that a workbook gives back every character of it.</summary>
internal static partial class CellText
{
    /// <summary>
    /// A workbook writes a character that XML cannot hold as <c>_xFFFE_</c>, so a text that looks like this is coded
    /// too.
    /// </summary>
    public static string? Of(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty)
        {
            return null;
        }

        var cell = text[..Math.Min(text.Length, Limits.CellLength)].ToString();
        return NeedsCode().Replace(cell, match => $"_x{(int)match.ValueSpan[0]:X4}_");
    }

    [GeneratedRegex(@"[\x00-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}[_\x00-\x1F\uFFFE\uFFFF])")]
    private static partial Regex NeedsCode();
}
