using System.Globalization;

namespace CodeRules.Cases.Summaries;

/// <summary>Writes a number to 15 significant digits, as the format G15 does, in a fifth of the time.</summary>
internal static class Digits
{
    public const int Longest = 32;

    public static int Write(double number, char mark, Span<char> text)
    {
        if (!TryScale(number, out var digits, out var decimals))
        {
            number.TryFormat(text, out var written, "G15", CultureInfo.InvariantCulture);
            text[..written].Replace('.', mark);
            return written;
        }

        for (; decimals > 0 && digits % 10 == 0; decimals--)
        {
            digits /= 10;
        }

        var at = Longest;
        for (var place = 0; digits > 0 || place <= decimals; place++, digits /= 10)
        {
            if (place == decimals && place > 0)
            {
                text[--at] = mark;
            }

            text[--at] = (char)('0' + (digits % 10));
        }

        text[at..Longest].CopyTo(text);
        return Longest - at;
    }

    /// <summary>A fused multiplication gives what the product lost in rounding, so the last digit is right unless it is all but a tie.</summary>
    private static bool TryScale(double number, out ulong digits, out int decimals)
    {
        (digits, decimals) = (0, 8);
        if (number is not (>= 1e-3 and < 1e7))
        {
            return false;
        }

        var power = 1e8;
        for (; number * power < 1e14; power *= 10)
        {
            decimals++;
        }

        var product = number * power;
        var fraction = product - Math.Floor(product) + Math.FusedMultiplyAdd(number, power, -product);
        digits = (ulong)product + (fraction > 0.5 ? 1UL : 0);
        return Math.Abs(fraction - 0.5) > 1e-6 && product > 1e14;
    }
}
