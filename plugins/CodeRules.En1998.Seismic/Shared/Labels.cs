namespace CodeRules.En1998.Seismic;

/// <summary>The texts of sketches.</summary>
internal static class Labels
{
    /// <summary>A symbol with its value: "h = 40 mm". Without a value, the symbol alone.</summary>
    public static string Of(string symbol, Value? value, Unit? unit = null) =>
        value is { } known ? $"{symbol} = {known.ToString(unit ?? Unit.DisplayFor(known.Dimension)).Replace(" deg", "°")}" : symbol;
}
