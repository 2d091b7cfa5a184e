using System.Collections.Concurrent;
using System.Text;

namespace CodeRules.Contracts;

/// <summary>The items that the program and its plugins add to the catalogues. A catalogue's plugins are loaded when it is first asked.</summary>
internal sealed class OwnCatalogue(Func<string, IEnumerable<CatalogueItem>> itemsIn)
{
    private readonly ConcurrentDictionary<string, ILookup<string, CatalogueItem>> _catalogues = new();

    /// <summary>A gap between two digits counts, so that PG 1-20 is not PG 120.</summary>
    public static string KeyOf(string name)
    {
        var key = new StringBuilder();
        foreach (var piece in name.Split('_', '-', ' ', '\u00A0').Select(Names.Normalise).Where(piece => piece != ""))
        {
            var partsDigits = key.Length > 0 && char.IsDigit(key[key.Length - 1]) && char.IsDigit(piece[0]);
            key.Append(partsDigits ? "_" : "").Append(piece);
        }

        return key.Replace('×', 'x').ToString();
    }

    public IEnumerable<CatalogueItem> All(string catalogue) => In(catalogue).Select(same => same.First());

    public CatalogueItem? Find(string catalogue, string name) => In(catalogue) is { Count: > 0 } items ? items[KeyOf(name)].FirstOrDefault() : null;

    private ILookup<string, CatalogueItem> In(string catalogue) => _catalogues.TryGetValue(catalogue, out var items)
        ? items
        : _catalogues[catalogue] = itemsIn(catalogue).Where(item => item.Catalogue == catalogue).ToLookup(item => KeyOf(item.Name));
}

/// <summary>The added items that one case can name: its own, then the engine's.</summary>
internal readonly struct OwnItems(IReadOnlyList<CatalogueItem>? ofCase, OwnCatalogue? ofEngine)
{
    public IReadOnlyList<CatalogueItem>? OfCase => ofCase;

    /// <summary>The case's annex, which may choose among a catalogue's tables.</summary>
    public Amendments? Annex { get; init; }

    public IEnumerable<CatalogueItem> All(string catalogue) => (ofCase ?? []).Where(item => item.Catalogue == catalogue).Concat(ofEngine?.All(catalogue) ?? []);

    public CatalogueItem? Find(string catalogue, string name) =>
        (ofCase is { Count: > 0 } ? Among(ofCase, catalogue, name) : null) ?? ofEngine?.Find(catalogue, name);

    private static CatalogueItem? Among(IReadOnlyList<CatalogueItem> items, string catalogue, string name)
    {
        var key = OwnCatalogue.KeyOf(name);
        return items.FirstOrDefault(item => item.Catalogue == catalogue && OwnCatalogue.KeyOf(item.Name) == key);
    }
}
