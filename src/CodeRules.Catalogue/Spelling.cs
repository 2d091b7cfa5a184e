using System.Collections.Concurrent;
using System.Globalization;

namespace CodeRules.Catalogue;

/// <summary>The loose spelling of catalogue names.</summary>
internal static class Spelling
{
    /// <summary>Upper case with no spaces or hyphens, X for every times sign and a point for a decimal comma.</summary>
    public static string Key(string name) =>
        string.Concat(name.Where(c => c is not ('-' or '_' or '–') && !char.IsWhiteSpace(c)).Select(c => c switch
        {
            '×' or '*' or '/' => 'X',
            ',' => '.',
            _ => char.ToUpperInvariant(c),
        }));

    /// <returns>NaN unless the text is digits with at most one point.</returns>
    public static double Number(string text) =>
        double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number) && number < 1e9 ? number : double.NaN;

    public static string Text(double number) => number.ToString("0.######", CultureInfo.InvariantCulture);

    public static string Unknown(string name, string what, IEnumerable<string> known) => Unknown(name, what, Names.Nearest(known, name), known);

    /// <summary>What follows the input's name in the message about an unknown item.</summary>
    public static string Unknown(string name, string what, string? nearest, IEnumerable<string> known) =>
        $"{Names.Quote(name)} is no known {what}" + (nearest is null ? $": choose from {string.Join(", ", known)}" : $"; did you mean '{nearest}'?");

    /// <summary>Remembers what a text stands for, as a table repeats few names. It stops growing, as users choose the texts.</summary>
    public static TValue Remember<TKey, TValue>(this ConcurrentDictionary<TKey, TValue> known, TKey key, Func<TKey, TValue> find)
        where TKey : notnull => known.TryGetValue(key, out var value) ? value : known.Count < 4096 ? known.GetOrAdd(key, find) : find(key);
}
