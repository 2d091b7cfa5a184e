using CodeRules.Log;

namespace CodeRules.Reports.Building;

/// <summary>A part, with the way to it from its case.</summary>
/// <param name="Chain">The parts on the way, the outermost first and itself last.</param>
internal sealed record PartPlace(IReadOnlyList<PartEntry> Chain)
{
    public PartEntry Entry => Chain[Chain.Count - 1];

    public Calculation Calculation => Entry.Calculation;

    public string Path => string.Join("/", Chain.Select(part => part.Id));

    /// <summary>Whether its verdict counts in the case.</summary>
    public bool Counts => Chain.All(part => !part.ValuesOnly);

    /// <summary>The parts of a calculation at every depth, each before its own.</summary>
    public static IEnumerable<PartPlace> AllIn(Calculation calculation) =>
        from part in calculation.Parts
        from inner in AllIn(part.Calculation).Select(place => place.Chain).Prepend([])
        select new PartPlace([part, .. inner]);
}
