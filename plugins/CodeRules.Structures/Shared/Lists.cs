namespace CodeRules.Structures;

/// <summary>Choosing from lists, and naming their items in a sentence.</summary>
internal static class Lists
{
    private const int MostNamed = 30;

    /// <summary>The item of the greatest size. Of sizes that differ by round-off, the first counts.</summary>
    public static T FirstGreatest<T>(this IEnumerable<T> items, Func<T, double> sizeOf) =>
        items.Aggregate((greatest, item) => Tolerance.AtMost(sizeOf(item), sizeOf(greatest)) ? greatest : item);

    /// <summary>The ids, parted by commas. A long list is cut short.</summary>
    public static string Named(IReadOnlyCollection<string> ids)
    {
        var named = string.Join(", ", ids.Take(MostNamed));
        return ids.Count > MostNamed ? $"{named} and {Numbers.Format(ids.Count - MostNamed)} more" : named;
    }
}
