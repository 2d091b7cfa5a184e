namespace CodeRules;

/// <summary>What a name such as <c>IPE 270</c> or <c>S355</c> stands for.</summary>
/// <param name="Catalogue">The kind of item: <c>section</c>, <c>grade</c>, <c>alloy</c>, <c>bolt</c> or <c>bolt_class</c>.</param>
/// <param name="Name">Its name.</param>
/// <param name="Source">The table or document that its values come from.</param>
/// <param name="Values">Its numbers, words and flags, by their symbols.</param>
public sealed record CatalogueItem(string Catalogue, string Name, string Source, IReadOnlyDictionary<string, Datum> Values)
{
    /// <summary>A value by its symbol; nothing if the item has none.</summary>
    public Datum this[string symbol] => Values.TryGetValue(symbol, out var value) ? value : default;

    /// <summary>A number by its symbol, or null.</summary>
    public Value? Number(string symbol) => this[symbol] is { Kind: DatumKind.Number } number ? Value.FromSI(number.SI, number.Dimension) : default(Value?);

    /// <summary>The name with its source, as a report cites it.</summary>
    public override string ToString() => $"{Name} ({Source})";
}
