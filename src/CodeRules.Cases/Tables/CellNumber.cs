using System.Globalization;

namespace CodeRules.Cases.Tables;

/// <summary>A cell that is a bare number with no grouping. Nearly all are, and <see cref="Quantities"/> reads the others.</summary>
/// <param name="Value">The number, if its mark is the decimal one.</param>
/// <param name="Mark">The mark in it, if any.</param>
/// <param name="MayBeGrouped">Whether the mark could part thousands instead, as in 1,200.</param>
internal readonly record struct CellNumber(double Value, DecimalMark Mark, bool MayBeGrouped)
{
    private const int ExactDigits = 15;

    private static ReadOnlySpan<double> Powers => [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    public static bool Begins(ReadOnlySpan<char> cell) => cell.TrimStart("+-−–.,") is [>= '0' and <= '9', ..];

    public static bool TryRead(ReadOnlySpan<char> cell, out CellNumber number)
    {
        var (start, whole, markAt) = (cell is ['-', ..] ? 1 : 0, 0L, -1);
        var at = start;
        for (; at < cell.Length; at++)
        {
            var digit = (uint)(cell[at] - '0');
            if (digit <= 9)
            {
                whole = (10 * whole) + digit;
            }
            else if (markAt < 0 && cell[at] is '.' or ',')
            {
                markAt = at;
            }
            else
            {
                break;
            }
        }

        var (digits, decimals) = markAt < 0 ? (at - start, 0) : (at - start - 1, at - markAt - 1);
        var mark = markAt < 0 ? DecimalMark.Unknown : cell[markAt] == '.' ? DecimalMark.Point : DecimalMark.Comma;

        // The quotient of two exact doubles is rounded correctly, and so equals what double.Parse gives.
        var value = digits == 0 ? double.NaN
            : at == cell.Length && digits <= ExactDigits ? (start == 0 ? whole : -whole) / Powers[decimals]
            : at == cell.Length || cell[at] is 'e' or 'E' ? Parse(cell)
            : double.NaN;
        number = new(value, mark, decimals == 3 && markAt - start is >= 1 and <= 3 && cell[start] != '0' && at == cell.Length);
        return double.IsFinite(value);
    }

    private static double Parse(ReadOnlySpan<char> cell)
    {
        Span<char> pointed = stackalloc char[64];
        if (cell.Length > pointed.Length)
        {
            return double.NaN;
        }

        cell.Replace(pointed, ',', '.');
        return double.TryParse(pointed[..cell.Length], NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : double.NaN;
    }
}
