using CodeRules.Reports.Model;
using CodeRules.Reports.Text;

namespace CodeRules.Reports.Excel;

/// <summary>The cell formats of excel-styles.xml, in its order. Those up to <see cref="Muted"/> keep a text from becoming a formula when it is edited.</summary>
internal enum Look
{
    None,
    Text,
    Title,
    Band,
    Heading,
    Muted,
    LiveText,
    Objection,
    Verdict,
    Changed,
    Input,
    General,
    Ratio,
    NoDecimals,
    Scientific = NoDecimals + 6,
}

/// <param name="Value">What it holds; for a formula, the value to show until it is recalculated. A number is in the unit of its row.</param>
/// <param name="Look">Its format.</param>
/// <param name="Formula">Its formula, without the equals sign.</param>
internal readonly record struct Cell(Datum Value, Look Look, string? Formula = null)
{
    /// <summary>The number of columns that it takes, if more than one.</summary>
    public int Span { get; init; }

    public static implicit operator Cell(string? text) => new(text, Look.Text);

    public static Cell Of(Inline text, Look look = Look.Text, int span = 0) => new(PlainText.Of(text), look) { Span = span };

    /// <summary>A value in a unit, shown to four digits unless the look says otherwise.</summary>
    public static Cell Of(Datum value, Unit unit, string? formula = null, Look? look = null)
    {
        if (value.Kind != DatumKind.Number)
        {
            return new(value, look ?? Look.General, formula);
        }

        var number = value.SI / unit.Size;
        var decimals = number == 0 ? 3 : 3 - (int)Math.Floor(Math.Log10(Math.Abs(number)));
        return new(number, look ?? (decimals is > 5 or < -5 ? Look.Scientific : Look.NoDecimals + Math.Max(0, decimals)), formula);
    }
}
