namespace CodeRules.Structures;

/// <summary>Finds the rows of a list by their ids.</summary>
internal sealed class RowIndex
{
    private readonly Dictionary<string, int> _rows = new(StringComparer.Ordinal);

    public RowIndex(IEnumerable<string?> ids)
    {
        // While the inputs are validated, a row may lack its id or repeat one.
        Ids = [.. ids.Select(id => id ?? "")];
        for (var row = Ids.Count - 1; row >= 0; row--)
        {
            _rows[Ids[row]] = row;
        }
    }

    public IReadOnlyList<string> Ids { get; }

    public int Count => Ids.Count;

    public int this[string id] => _rows[id];

    public int? Find(string? id) => id is not null && _rows.TryGetValue(id, out var row) ? row : null;

    /// <summary>What follows an input's name in the message that refuses an id.</summary>
    public string Unknown(string id, string kind)
    {
        var text = $"names {Names.Quote(id)}, which is no {kind}";
        return Names.Nearest(Ids, id) is { } nearest ? $"{text}. Did you mean {Names.Quote(nearest)}?" : text;
    }
}
