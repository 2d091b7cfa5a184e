namespace CodeRules.Audit;

/// <summary>Whether two values are the same, and how to show two that are not.</summary>
internal static class Wording
{
    public static bool Same(Datum a, Datum b) =>
        a.Kind == DatumKind.Number ? b.Kind == a.Kind && a.Dimension == b.Dimension && Tolerance.Equal(a.SI, b.SI) : a == b;

    public static bool Same(double? a, double? b) => Same(DatumOf(a), DatumOf(b));

    public static Datum DatumOf(double? number) => number is { } value ? new Datum(value, Dimension.None) : default;

    public static (string, string) Apart(double? a, double? b) => Apart(DatumOf(a), DatumOf(b));

    /// <summary>Both values, with as many digits as it takes to tell them apart.</summary>
    public static (string, string) Apart(Datum a, Datum b, Unit? unit = null)
    {
        var digits = 4;
        while (digits < 17 && !Same(a, b) && Show(a, unit, digits) == Show(b, unit, digits))
        {
            digits++;
        }

        return (Show(a, unit, digits), Show(b, unit, digits));
    }

    private static string Show(Datum datum, Unit? unit, int digits)
    {
        unit = unit?.Dimension == datum.Dimension ? unit : Unit.DisplayFor(datum.Dimension);
        return datum.Kind switch
        {
            DatumKind.None => "none",
            DatumKind.Number => $"{Numbers.Format(datum.SI / unit.Size, digits)} {unit.Text}".TrimEnd(),
            _ => datum.ToString(),
        };
    }
}
