using System.Globalization;

namespace CodeRules.Reports.Formulas;

/// <summary>A number as <see cref="Numbers.Format"/> spells it, with the value of that text. Usual sizes take a way that is several times faster.</summary>
internal readonly record struct Rounded(string Text, double Value)
{
    private const int MostExactDigits = 9;

    private static readonly double[] _tens = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13];

    [ThreadStatic]
    private static char[]? _letters;

    /// <summary>With <paramref name="keepsExact"/>, a number of up to nine digits, as most are that somebody typed, keeps them all.</summary>
    public static Rounded Of(double number, int digits, bool keepsExact)
    {
        var size = Math.Abs(number);
        if (size is not (>= 1e-4 and < 1e9) || digits > MostExactDigits)
        {
            var isExact = keepsExact && digits < MostExactDigits && Math.Abs(Spell(number, MostExactDigits).Value - number) <= 1e-14 * size;
            return Spell(number, isExact ? MostExactDigits : digits);
        }

        var magnitude = -4;
        while (size * 1e4 >= _tens[magnitude + 5])
        {
            magnitude++;
        }

        var longest = size * _tens[MostExactDigits - 1 - magnitude];
        digits = keepsExact && Math.Abs(longest - Math.Round(longest)) < 1e-5 ? MostExactDigits : digits;
        var decimals = Math.Max(0, digits - 1 - magnitude);
        var scaled = size * _tens[decimals];
        var whole = Math.Round(scaled);

        // Which way a near tie goes depends on digits that the scaling has lost.
        return Math.Abs(scaled - whole) > 0.499
            ? Spell(number, digits) : new(Spell((uint)whole, decimals, number < 0), Math.Sign(number) * whole / _tens[decimals]);
    }

    private static Rounded Spell(double number, int digits)
    {
        var text = Numbers.Format(number, digits);
        return new(text, double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : number);
    }

    private static string Spell(uint whole, int decimals, bool isNegative)
    {
        for (; decimals > 0 && whole % 10 == 0; decimals--)
        {
            whole /= 10;
        }

        var (letters, at) = (_letters ??= new char[32], 32);
        for (var place = 0; whole > 0 || place <= decimals; place++, whole /= 10)
        {
            if (place > 0 && place == decimals)
            {
                letters[--at] = '.';
            }

            letters[--at] = (char)('0' + (whole % 10));
        }

        return (isNegative ? "-" : "") + new string(letters, at, letters.Length - at);
    }
}
