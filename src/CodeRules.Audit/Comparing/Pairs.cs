namespace CodeRules.Audit;

/// <summary>Pairs the items of two lists by a key. Where a key repeats, the first meets the first and the second the second.</summary>
internal static class Pairs
{
    public static IEnumerable<(string Key, T? Before, T? After)> Of<T>(IEnumerable<T> before, IEnumerable<T> after, Func<T, string> keyOf)
        where T : class
    {
        var (left, right) = (Numbered(before, keyOf), Numbered(after, keyOf));
        return left.Keys.Union(right.Keys).Select(key => (key.Key, left.GetValueOrDefault(key), right.GetValueOrDefault(key)));
    }

    private static OrderedDictionary<(string Key, int Repeat), T> Numbered<T>(IEnumerable<T> items, Func<T, string> keyOf)
    {
        var (numbered, counts) = (new OrderedDictionary<(string, int), T>(), new Dictionary<string, int>());
        foreach (var item in items)
        {
            var key = keyOf(item);
            numbered[(key, counts[key] = counts.GetValueOrDefault(key) + 1)] = item;
        }

        return numbered;
    }
}
