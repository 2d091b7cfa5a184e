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
                refuse(pair.Line, $"{Names.Quote(pair.Key)} is no key of {owner}{Advice(keys, pair.Key)}");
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

    /// <summary>A short unknown key is more likely an input that has lost its indentation than a misspelt <c>id</c>.</summary>
    private static string Advice(string[] keys, string typed) => Names.Nearest(keys, typed, typed.Length / 3) is { } nearest
        ? $"; did you mean '{nearest}'?"
        : $". Its keys are {string.Join(", ", keys)}.{(keys.Contains("inputs") ? " If it is an input, indent it under 'inputs'." : "")}";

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
