namespace CodeRules.Statics;

/// <summary>Finds the rows of a list by their ids.</summary>
internal static class Ids
{
    /// <summary>The row of each id; of a repeated one, the last.</summary>
    public static Dictionary<string, int> Index(IEnumerable<string> ids)
    {
        var (index, row) = (new Dictionary<string, int>(StringComparer.Ordinal), 0);
        foreach (var id in ids)
        {
            index[id] = row++;
        }

        return index;
    }
}
