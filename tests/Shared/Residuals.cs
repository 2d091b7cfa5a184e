using System.Text.RegularExpressions;

namespace CodeRules;

/// <summary>Scrubs rounding residuals from reports: what is 1.2e-13 on one processor is 0 or -4e-14 on another.</summary>
internal static class Residuals
{
    private static readonly Regex _residual = new(@"-?[0-9.]+e-[1-9][0-9]+");
    private static readonly Regex _layout = new(@"[\s|()]|-{2,}");

    /// <summary>
    /// Whether two reports differ in residuals at most. A residual's width and sign move columns, line breaks and brackets,
    /// so these are excused too, but only if the residuals do differ.
    /// </summary>
    public static bool AreAlike(string one, string other) => one == other || (!Of(one).SequenceEqual(Of(other)) && Scrub(one) == Scrub(other));

    private static IEnumerable<string> Of(string report) => _residual.Matches(report).Select(match => match.Value);

    private static string Scrub(string report) => _layout.Replace(_residual.Replace(report, "0"), "");
}
