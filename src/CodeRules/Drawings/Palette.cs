namespace CodeRules.Drawings;

/// <summary>What each style looks like, in every format. Colours are <c>#rrggbb</c>, sizes are points.</summary>
public static class Palette
{
    /// <summary>The size of a subscript, as a part of the font size.</summary>
    public const double SubscriptScale = 0.75;

    private const string Ink = "#1f2933", Grey = "#52606d", Red = "#b3382c", Blue = "#1f5fa8";
    private static readonly string[] Series = [Blue, "#c9701a", "#2e8563", "#7a55a3"];

    /// <summary>The colour (null for no line), the width, and the lengths of dashes and gaps (empty for a full line).</summary>
    public static (string? Colour, double Width, IReadOnlyList<double> Dash) Of(Pen pen) => pen switch
    {
        Pen.Outline => (Ink, 0.9, []),
        Pen.Thin => (Grey, 0.5, []),
        Pen.Heavy => (Ink, 1.8, []),
        Pen.Dashed => (Grey, 0.6, [3.5, 2.5]),
        Pen.Centre => (Grey, 0.4, [8, 2, 1.5, 2]),
        Pen.Dimension => (Grey, 0.4, []),
        Pen.Action => (Red, 1, []),
        Pen.Accent => (Blue, 1.4, []),
        Pen.AccentDashed => (Blue, 1, [4, 2.5]),
        Pen.Limit => (Red, 0.8, [5, 2.5]),
        Pen.Grid => ("#e1e5ea", 0.4, []),
        >= Pen.Series1 and <= Pen.Series4 => (Series[pen - Pen.Series1], 1.4, []),
        >= Pen.Series1Dashed and <= Pen.Series4Dashed => (Series[pen - Pen.Series1Dashed], 1.1, [4, 2.5]),
        _ => (null, 0, Array.Empty<double>()),
    };

    /// <summary>The colour of an area, or null if it is not filled.</summary>
    public static string? Of(Fill fill) => fill switch
    {
        Fill.White or Fill.Hatched => "#ffffff",
        Fill.Solid => Ink,
        Fill.Steel => "#dde3ea",
        Fill.Concrete => "#e9e5dc",
        Fill.Accent => "#c5dbf2",
        Fill.Action => Red,
        Fill.Tension => "#d3e4f7",
        Fill.Compression => "#f6d8d0",
        Fill.Pass => "#c4e5cf",
        Fill.Fail => "#efb0a8",
        Fill.Category1 => "#6f9fd3",
        Fill.Category2 => "#e6a866",
        Fill.Category3 => "#78b99e",
        Fill.Category4 => "#ad93cb",
        Fill.Category5 => "#d9c966",
        Fill.Category6 => "#9aa5b1",
        _ => null,
    };

    /// <summary>The colour, font size and weight of a text. The font is a sans-serif as wide as Arial.</summary>
    public static (string Colour, double Size, bool Bold) Of(TextStyle style) => style switch
    {
        TextStyle.Small => ("#3e4c59", 8, false),
        TextStyle.Title => (Ink, 9, true),
        TextStyle.Action => (Red, 9, false),
        TextStyle.Accent => (Blue, 9, false),
        _ => (Ink, 9, false),
    };
}
