namespace CodeRules.Cases.Documents;

/// <summary>A mapping whose keys are fixed, such as a case or a link. It reports unknown, repeated and ill-shaped ones.</summary>
internal sealed class Fields
{
    private readonly Dictionary<string, Pair> _pairs = [];
    private readonly Action<int, string> _refuse;

    public Fields(Mapping mapping, string[] keys, string owner, Action<int, string> refuse)
    {
        _refuse = refuse;

        // Keys that begin with "x-" are free, as a home for YAML anchors.
        foreach (var pair in mapping.Pairs.Where(pair => !pair.Key.StartsWith("x-", StringComparison.Ordinal) && pair.Key != "$schema"))
        {
            var index = Names.IndexOf(keys, pair.Key);
            if (index < 0)
            {
                var advice = Names.Nearest(keys, pair.Key) is { } nearest ? $"; did you mean '{nearest}'?" : $". Its keys are {string.Join(", ", keys)}.";
                refuse(pair.Line, $"{Names.Quote(pair.Key)} is no key of {owner}{advice}");
            }
            else if (!_pairs.TryAdd(keys[index], pair))
            {
                refuse(pair.Line, $"{Names.Quote(pair.Key)} is given twice.");
            }
        }
    }

    public Node? this[string key] => _pairs.GetValueOrDefault(key)?.Value is { } node and not Scalar { Text: null } ? node : null;

    public string? Text(string key) => As<Scalar>(key, "one value")?.Text?.Trim();

    public Mapping? Mapping(string key) => As<Mapping>(key, "names with their values");

    public Sequence? Sequence(string key) => As<Sequence>(key, "a list");

    private T? As<T>(string key, string shape)
        where T : Node
    {
        if (this[key] is { } node and not T)
        {
            _refuse(node.Line, $"'{key}' must hold {shape}.");
        }

        return this[key] as T;
    }
}
