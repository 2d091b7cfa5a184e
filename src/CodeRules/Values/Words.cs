using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;
using System.Text;

namespace CodeRules;

/// <summary>The words of an enum, and the numbers of its members, in the order of declaration.</summary>
internal sealed class Words
{
    private static readonly ConcurrentDictionary<Type, Words> _known = new();

    private Words(Type enumType)
    {
        var fields = enumType.GetFields(BindingFlags.Public | BindingFlags.Static).OrderBy(field => field.MetadataToken).ToArray();
        All = [.. fields.Select(field => field.GetCustomAttribute<WordAttribute>()?.Word ?? Hyphenate(field.Name))];
        Numbers = Array.ConvertAll(fields, field => Convert.ToInt32(field.GetRawConstantValue(), CultureInfo.InvariantCulture));
    }

    public Words(string[] words) => (All, Numbers) = (words, [.. Enumerable.Range(0, words.Length)]);

    public string[] All { get; }

    public int[] Numbers { get; }

    public static Words Of(Type enumType) => _known.GetOrAdd(enumType, type => new(type));

    /// <summary>Where the member of a number stands, or -1. Most enums count from 0.</summary>
    public int IndexOf(int number) => (uint)number < (uint)Numbers.Length && Numbers[number] == number ? number : Array.IndexOf(Numbers, number);

    public string? WordOf(double number) => IndexOf((int)number) is >= 0 and var index ? All[index] : null;

    public int? NumberOf(string text) => IndexOf(text) is >= 0 and var index ? Numbers[index] : null;

    // A word that is a number is matched by its value: 2.0 is 2, and the sign of -2 is no hyphen to be forgiven.
    private int IndexOf(string text) => Array.IndexOf(All, text) is >= 0 and var exact ? exact
        : Numeric(text) is { } number ? Array.FindIndex(All, word => Numeric(word) == number)
        : Names.IndexOf(All, text);

    private static double? Numeric(string text) => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static string Hyphenate(string name)
    {
        var word = new StringBuilder();
        for (var i = 0; i < name.Length; i++)
        {
            if (i > 0 && char.IsUpper(name[i]) && !char.IsUpper(name[i - 1]))
            {
                word.Append('-');
            }

            word.Append(char.ToLowerInvariant(name[i]));
        }

        return word.ToString();
    }
}

/// <summary>The words of one enum, found once.</summary>
internal static class Words<T>
    where T : struct, Enum
{
    public static readonly Words Set = Words.Of(typeof(T));

    private static readonly T[] _members = Members();

    public static string Of(T member) => Set.All[Array.IndexOf(_members, member)];

    public static T Member(string word) => Names.IndexOf(Set.All, word) is >= 0 and var index
        ? _members[index]
        : throw new InvalidOperationException($"'{word}' is none of {string.Join(", ", Set.All)}");

    public static T Member(double number) => _members[Math.Max(0, Set.IndexOf((int)number))];

    private static T[] Members()
    {
        var members = new T[Set.Numbers.Length];
        for (var i = 0; i < members.Length; i++)
        {
            members[i] = (T)Enum.ToObject(typeof(T), Set.Numbers[i]);
        }

        return members;
    }
}
