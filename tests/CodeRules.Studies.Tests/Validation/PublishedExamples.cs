using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace CodeRules.Studies;

/// <summary>
/// The part of docs/validation.md that sets the published figures of each check beside the program's.
/// </summary>
internal static partial class PublishedExamples
{
    private static IEnumerable<CheckInfo> Checks =>
        Bundled.Engine.Checks.Select(check => check.Info).OrderBy(check => check.Id, StringComparer.Ordinal);

    /// <summary>The rows of a table with every check.</summary>
    public static IEnumerable<string> Overview() =>
    [
        "Check | Printed | Of these at second hand | Simulated | Computed | Main results with no independent figure",
        "--- | --: | --: | --: | --: | ---",
        .. Checks.Select(OverviewOf),
    ];

    /// <summary>The lines of the list of checks that have no printed case.</summary>
    public static IEnumerable<string> WithoutAny() =>
        from check in Checks
        where !SpecCase.ByCheck[check.Id].Any(@case => @case.IsPrinted)
        let isSimulated = SpecCase.ByCheck[check.Id].Any(@case => @case.IsSimulated)
        select $"- `{check.Id}`: {check.Title}{(isSimulated ? " (has simulated cases)" : "")}";

    /// <summary>The lines of a heading and a table for each check that has a printed case.</summary>
    public static IEnumerable<string> Figures() =>
        Checks.Where(check => SpecCase.ByCheck[check.Id].Any(@case => @case.IsPrinted)).SelectMany(FiguresOf);

    private static string OverviewOf(CheckInfo check)
    {
        var cases = SpecCase.ByCheck[check.Id].ToList();
        var printed = cases.FindAll(@case => @case.IsPrinted);
        var independent = cases.FindAll(@case => @case.IsPrinted || @case.IsSimulated);
        var stated = independent.SelectMany(@case => @case.Expect.EnumerateObject()).Select(value => value.Name);
        var unproven = check.MainResults.Except(stated).Select(name => $"`{name}`").DefaultIfEmpty("none");
        var anchor = check.Id.Replace("/", "").Replace(".", "");
        return string.Join(
            " | ",
            $"`{check.Id}`",
            printed.Count == 0 ? "**0**" : $"[{printed.Count}](#{anchor})",
            printed.Count(@case => @case.IsSecondHand),
            cases.Count(@case => @case.IsSimulated),
            cases.Count(@case => @case.Basis == "computed"),
            independent.Count == 0 ? "**all**" : string.Join(", ", unproven));
    }

    private static IEnumerable<string> FiguresOf(CheckInfo check) =>
    [
        $"### {check.Id}",
        "",
        "| Case | Source | Hand | Figure | Published | CodeRules | Figures | Greatest difference |",
        "| --- | --- | --- | --- | --: | --: | --: | --- |",
        .. SpecCase.ByCheck[check.Id].Where(@case => @case.IsPrinted).Select(@case => $"| {RowOf(check, @case)} |"),
        "",
    ];

    private static string RowOf(CheckInfo check, SpecCase @case)
    {
        var calculation = Bundled.Engine.Run(@case.Case);
        var expected = @case.Expect.EnumerateObject();
        var figures = expected.Select(value => Compare(value, calculation)).OfType<Figure>().ToList();
        var hand = @case.IsSecondHand ? "**2nd**" : "1st";
        var head = $"{@case.Case.Id} | {Markup().Replace(@case.Origin, @"\$0")} | {hand}";
        if (figures.Count == 0)
        {
            return $"{head} | | | | 0 | ";
        }

        // A class says less than any other figure.
        var shown = figures.OrderBy(figure => !figure.Name.Contains("class"))
            .ThenBy(figure => check.MainResults.Contains(figure.Name))
            .Last();
        var worst = figures.MaxBy(figure => Math.Abs(figure.Percent))!;
        var difference = Difference(worst, shown);
        return $"{head} | `{shown.Name}` | {shown.Published} | {shown.Ours} | {figures.Count} | {difference}";
    }

    /// <summary>From 2 % on it comes with its two figures, which show whether it is only their rounding.</summary>
    private static string Difference(Figure worst, Figure shown)
    {
        if (worst.Percent == 0)
        {
            return "0.0 %";
        }

        var figures = Math.Abs(worst.Percent) >= 2 && worst != shown ? $": {worst.Published} and {worst.Ours}" : "";
        return FormattableString.Invariant($"{worst.Percent:+0.0;-0.0} % in `{worst.Name}`{figures}");
    }

    /// <summary>Null if the expected value is a word.</summary>
    private static Figure? Compare(JsonProperty expected, Calculation calculation)
    {
        var text = expected.Value.ToString();
        if (!Quantities.TryParse(text, DecimalMark.Point, out var published, out var unit, out _))
        {
            return null;
        }

        var size = expected.Name == "utilisation" ? calculation.Utilisation : calculation.Find(expected.Name)?.Value.SI;
        Assert.True(size is not null, $"{calculation.Id} gives no {expected.Name}");
        var ours = Math.Abs(size.Value / unit.Size) < 1e-9 && published == 0 ? 0 : size.Value / unit.Size;
        var percent = published == 0 ? 0 : Math.Round(100 * (ours / published - 1), 1);
        return new(expected.Name, Quantity(published, 6, unit), Quantity(ours, 4, unit), percent);
    }

    /// <summary>A number to some significant digits, but with all its digits before the point.</summary>
    private static string Quantity(double number, int digits, Unit unit)
    {
        var rounded = Math.Abs(number) >= Math.Pow(10, digits)
            ? number.ToString("0", CultureInfo.InvariantCulture)
            : number.ToString("G" + digits, CultureInfo.InvariantCulture);
        return $"{rounded} {unit.Text.Replace('*', '·')}".TrimEnd();
    }

    [GeneratedRegex(@"[|*<\[`]")]
    private static partial Regex Markup();

    private sealed record Figure(string Name, string Published, string Ours, double Percent);
}
