using System.Globalization;

namespace CodeRules;

/// <summary>Rounds numbers for display, the same in every culture.</summary>
public static class Numbers
{
    private static readonly string[] _fixed = [.. Enumerable.Range(0, 24).Select(i => "F" + i.ToString(CultureInfo.InvariantCulture))];

    /// <summary>
    /// A number to so many significant digits, or to the last whole digit if it has more, with no trailing zeros.
    /// Below 0.0001 and from 1e9 it takes an exponent: <c>1.25e-7</c>.
    /// </summary>
    public static string Format(double number, int digits = 4)
    {
        var size = Math.Abs(number);
        if (size == 0 || !(size <= double.MaxValue))
        {
            return size == 0 ? "0" : number.ToString(CultureInfo.InvariantCulture);
        }

        digits = Math.Max(1, Math.Min(17, digits));
        if (size is < 1e-4 or >= 1e9)
        {
            return number.ToString("0." + new string('#', digits - 1) + "e0", CultureInfo.InvariantCulture);
        }

        var decimals = Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(size)));
        var text = number.ToString(_fixed[decimals], CultureInfo.InvariantCulture);
        return decimals == 0 ? text : text.TrimEnd('0').TrimEnd('.');
    }

    /// <summary>A utilisation to two decimals, or to as many as it takes for a ratio above 1 not to show as 1.00.</summary>
    public static string Ratio(double ratio)
    {
        var decimals = 2;
        while (!Tolerance.AtMost(ratio, 1) && decimals < 10 && Math.Round(ratio, decimals) <= 1)
        {
            decimals++;
        }

        return ratio >= 1e6 ? Format(ratio) : Math.Round(ratio, decimals).ToString(_fixed[decimals], CultureInfo.InvariantCulture);
    }
}
