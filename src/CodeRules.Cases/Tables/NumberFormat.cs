using System.Text.RegularExpressions;

namespace CodeRules.Cases.Tables;

/// <summary>What the number format of a cell says of its size.</summary>
/// <param name="Suffix">What follows the number: the unit that <c>0.0 "kN"</c> or <c>0%</c> shows, or nothing.</param>
/// <param name="IsScaled">Whether it shows the number in thousands, or in a unit that depends on its size.</param>
/// <param name="HasStrangeUnit">Whether a word follows the number that is no known unit.</param>
internal sealed partial record NumberFormat(string Suffix, bool IsScaled = false, bool HasStrangeUnit = false)
{
    private const int SectionsForNumbers = 3;

    public static NumberFormat Of(string code)
    {
        var sections = Section().Matches(code).Take(SectionsForNumbers)
            .Select(section => OfSection(section.Value)).OfType<NumberFormat>().ToList();
        var suffixes = sections.Select(section => section.Suffix).Where(suffix => suffix.Length > 0).Distinct()
            .ToList();
        var isScaled = suffixes.Count > 1 || sections.Exists(section => section.IsScaled);
        return new(
            isScaled ? "" : suffixes.FirstOrDefault(""), isScaled, sections.Exists(section => section.HasStrangeUnit));
    }

    /// <returns>Null for a section that shows no digits.</returns>
    private static NumberFormat? OfSection(string section)
    {
        var before = "";
        var after = "";
        var digits = "";
        foreach (Match token in Token().Matches(section))
        {
            digits += token.Groups["digits"].Value;
            if (digits.Length == 0)
            {
                before += token.Groups["text"].Value;
            }
            else
            {
                after += token.Groups["text"].Value;
            }
        }

        if (digits.Length == 0)
        {
            return null;
        }

        if (digits.Contains('%') || digits.EndsWith(','))
        {
            return new(digits.EndsWith(',') ? "" : "%", IsScaled: digits.EndsWith(','));
        }

        // A word before the number may be its symbol, as in "N = 0", and counts only if it stands alone.
        var unit = UnitIn(after) ?? UnitIn(after.Trim().Split(' ')[0].TrimEnd(',', ';')) ?? UnitIn(before);
        return unit is null ? new("", HasStrangeUnit: after.Any(char.IsLetter)) : new(" " + unit);
    }

    private static string? UnitIn(string text) =>
        Heading.Bare(text.Trim()) is var bare && Unit.TryParse(bare, out var unit) && unit.Text.Length > 0
            ? bare
            : null;

    [GeneratedRegex("""(?: "[^"]*" | \\. | \[[^\]]*\] | [^;] )+""", RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Section();

    // Text stands in quotes, after a backslash, as a currency such as [$MN-407], or bare. Colours and padding are none.
    [GeneratedRegex(
        """
        "(?<text>[^"]*)" | \\(?<text>.) | \[\$(?<text>[^\]]*?)(-[0-9A-Fa-f]+|-[a-z]{2}-[A-Z]{2})?\] | \[[^\]]*\] | [_*].
        | (?<digits>(?i:General) | [0#?][0#?.,]*([eE][-+][0#]+)? | %) | (?<text>.)
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Token();
}
