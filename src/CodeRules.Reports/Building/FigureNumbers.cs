using System.Globalization;
using System.Text.RegularExpressions;
using CodeRules.Drawings;
using CodeRules.Reports.Formulas;

namespace CodeRules.Reports.Building;

/// <summary>Gives the quantities in a figure's labels the decimal mark and the units of the report. An axis keeps the unit that its title names.</summary>
internal static class FigureNumbers
{
    private static readonly Regex _quantity = new(
        @"(?<![\w.,])(?<number>[0-9]+(\.[0-9]+)?) (?<unit>[A-Za-z][A-Za-z0-9*·/^²³⁴⁶]*)(?=$|[,;)])", RegexOptions.CultureInvariant);

    // A point is a decimal point in a value, in a quantity, or in a tick; elsewhere it may be part of a name or a clause's number.
    private static readonly Regex _point = new(
        @"(?<=([=<>≤≥] ?|^)[-−]?[0-9]+)\.(?=[0-9]+($|[^0-9.]))"
        + @"|(?<=(^|[ (])[-−]?[0-9]+)\.(?=[0-9]+(°| ?%| (mm|cm|m|kN|MPa|s|in|ft|kip|ksi|rad|mrad)\b))", RegexOptions.CultureInvariant);

    public static Figure Adapt(Figure figure, ReportOptions options, Notation notation)
    {
        return options is { DecimalComma: false, UsCustomary: false }
            ? figure
            : figure with { Parts = [.. figure.Parts.Select(part => part is FigureText text ? text with { Runs = [.. text.Runs.Select(Run)] } : part)] };

        TextRun Run(TextRun run)
        {
            var text = options.UsCustomary ? _quantity.Replace(run.Text, Convert) : run.Text;
            return run.Kind != RunKind.Normal ? run : run with { Text = options.DecimalComma ? _point.Replace(text, ",") : text };
        }

        string Convert(Match match) => Unit.TryParse(match.Groups["unit"].Value, out var unit) && notation.Shown(unit) is var shown && !shown.Equals(unit)
            ? LabelText.WithPrintedUnits(shown.Format(double.Parse(match.Groups["number"].Value, CultureInfo.InvariantCulture) * unit.Size))
            : match.Value;
    }
}
