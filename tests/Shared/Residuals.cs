using System.Text.RegularExpressions;

namespace CodeRules;

/// <summary>
/// Scrubs rounding residuals from reports: what is 1.2e-13 on one processor is 0 or -4e-14 on another.
/// </summary>
internal static class Residuals
{
    private static readonly Regex _residual = new(@"-?[0-9.]+e-[1-9][0-9]+");
    private static readonly Regex _lineBreak = new(@"\n *\|?");
    private static readonly Regex _spaces = new(@"\s+");
    private static readonly Regex _rule = new("-{2,}");

    // The brackets of a function, and those that put a unit under a power, are not there for a sign.
    private static readonly Regex _bracketedZero = new(@"(?<!\w)\((?:(?<zero>0)\)|(?<zero>0 [^\s()]+)\)(?!\^))");

    /// <summary>
    /// Whether two reports differ in residuals at most. A residual's width moves columns and line breaks, and its sign
    /// puts brackets round it. These are excused too, but only if the residuals do differ. No other bracket is.
    /// </summary>
    public static bool AreAlike(string one, string other) =>
        one == other || (!Of(one).SequenceEqual(Of(other)) && Scrub(one) == Scrub(other));

    private static IEnumerable<string> Of(string report) => _residual.Matches(report).Select(match => match.Value);

    private static string Scrub(string report)
    {
        var text = _residual.Replace(report, "0");
        text = _lineBreak.Replace(text, " ");
        text = _spaces.Replace(text, " ");
        text = _rule.Replace(text, "--");
        return _bracketedZero.Replace(text, "${zero}");
    }
}
