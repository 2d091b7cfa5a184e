using System.Collections.Concurrent;
using System.Globalization;
using System.Text;

namespace CodeRules.Catalogue;

/// <summary>The loose spelling of catalogue names.</summary>
internal static class Spelling
{
    /// <summary>What stands in a key for a space, hyphen or underscore between two digits.</summary>
    public const char Gap = '_';

    /// <summary>
    /// Upper case with no spaces or hyphens, X for every times sign and a point for a decimal comma. Digits that were
    /// typed apart are never joined: 48_3 is not 483.
    /// </summary>
    public static string Key(string name)
    {
        var key = new StringBuilder();
        var isAfterGap = false;
        foreach (var c in name)
        {
            if (c is '-' or '_' or '–' || char.IsWhiteSpace(c))
            {
                isAfterGap = true;
                continue;
            }

            if (isAfterGap && char.IsDigit(c) && key.Length > 0 && char.IsDigit(key[key.Length - 1]))
            {
                key.Append(Gap);
            }

            key.Append(c switch { '×' or '*' or '/' => 'X', ',' => '.', _ => char.ToUpperInvariant(c) });
            isAfterGap = false;
        }

        return key.ToString();
    }

    /// <summary>Whether two texts differ only in the order of two neighbouring characters.</summary>
    public static bool AreSwapped(string a, string b) =>
        Enumerable.Range(1, Math.Max(0, a.Length - 1)).Any(i => a.Remove(i, 1).Insert(i - 1, a[i].ToString()) == b);

    /// <returns>NaN unless the text is digits with at most one point.</returns>
    public static double Number(string text) =>
        double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number) && number < 1e9 ? number : double.NaN;

    public static string Text(double number) => number.ToString("0.######", CultureInfo.InvariantCulture);

    /// <summary>What follows the input's name in the message about an unknown item.</summary>
    public static string Unknown(string name, string what, string? nearest, IEnumerable<string> known) =>
        $"{Names.Quote(name)} is no known {what}" + (nearest is null ? $": choose from {string.Join(", ", known)}" : $"; did you mean '{nearest}'?");

    /// <summary>Remembers what a text stands for, as a table repeats few names. It stops growing, as users choose the texts.</summary>
    public static TValue Remember<TKey, TValue>(this ConcurrentDictionary<TKey, TValue> known, TKey key, Func<TKey, TValue> find)
        where TKey : notnull => known.TryGetValue(key, out var value) ? value : known.Count < 4096 ? known.GetOrAdd(key, find) : find(key);
}
