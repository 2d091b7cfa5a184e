namespace CodeRules.Cases.Tables;

/// <summary>Finds the ids that stand in several rows. It stops after the first rows, to keep memory constant.</summary>
internal sealed class RepeatedIds(int column)
{
    private const int MostRows = 100_000;
    private const int MostNamed = 10;

    private readonly HashSet<ulong> _seen = [];
    private readonly List<string> _repeated = [];

    public void Add(in Row row)
    {
        if (column < 0 || _seen.Count == MostRows || _repeated.Count > MostNamed || row[column].IsEmpty)
        {
            return;
        }

        if (!_seen.Add(Hash(row[column])) && row[column].ToString() is var id && !_repeated.Contains(id))
        {
            _repeated.Add(id);
        }
    }

    public void Warn(string file, List<string> warnings)
    {
        if (_repeated.Count > 0)
        {
            var ids = string.Join(", ", _repeated.Take(MostNamed).Select(Names.Quote));
            var more = _repeated.Count > MostNamed ? " and others" : "";
            warnings.Add($"{file}: several rows have the same id: {ids}{more}. Each row is checked by itself.");
        }
    }

    /// <summary>FNV-1a with 64 bits, so that no text need be kept.</summary>
    private static ulong Hash(ReadOnlySpan<char> text)
    {
        var hash = 14695981039346656037;
        foreach (var c in text)
        {
            hash = (hash ^ c) * 1099511628211;
        }

        return hash;
    }
}

/// <summary>Names rows in a message.</summary>
internal static class RowNumbers
{
    public const int MostNamed = 10;

    public static string Of(IReadOnlyList<long> numbers)
    {
        var more = numbers.Count > MostNamed ? " and others" : "";
        return $"{(numbers.Count == 1 ? "row" : "rows")} {string.Join(", ", numbers.Take(MostNamed))}{more}";
    }
}
