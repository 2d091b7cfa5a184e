namespace CodeRules;

/// <summary>An annex that cannot be used.</summary>
internal sealed class AnnexException(string message) : Exception(message);

/// <summary>What one plugin holds of an annex, or of one that it extends.</summary>
internal sealed record AnnexPart(Annex Annex, PluginSource Plugin, int Layer)
{
    public override string ToString() => $"{Plugin.Info.Id} {Plugin.Info.Version}{(Plugin.Location is null ? "" : $" ({Plugin.Location})")}";
}

/// <summary>An annex with all its parts, over those that it extends. No two things in one layer claim the same.</summary>
internal sealed class LayeredAnnex
{
    /// <exception cref="AnnexException">Something is claimed twice.</exception>
    public LayeredAnnex(IReadOnlyList<AnnexPart> parts)
    {
        Parts = parts;
        Main = parts.FirstOrDefault(part => part.Layer == 0 && part.Annex.Document.Length > 0) ?? parts[0];
        Info = new(Main.Annex.Code, string.Join("; ", parts.Select(part => part.Annex.Document).Where(document => document.Length > 0).Distinct()));
        Items = [.. parts.SelectMany(part => part.Annex.Items.Select(item => item with { Layer = part.Layer }))];
        Inputs = Topmost(annex => annex.Inputs, added => "the input " + added.Input.Name);
        Parameters = Topmost(annex => annex.Parameters, added => "the new parameter " + added.Parameter.Id);
        RefuseRivals();
    }

    public IReadOnlyList<AnnexPart> Parts { get; }

    public AnnexPart Main { get; }

    public AnnexInfo Info { get; }

    /// <summary>By layer.</summary>
    public AnnexItem[] Items { get; }

    public (InputInfo Input, string[] Ids)[] Inputs { get; }

    public (Parameter Parameter, string[] Ids)[] Parameters { get; }

    /// <summary>The edition that its topmost layer names for a rule set, or null.</summary>
    public string? EditionOf(string ruleSet) =>
        Parts.FirstOrDefault(part => part.Annex.Editions.ContainsKey(ruleSet))?.Annex.Editions[ruleSet];

    /// <summary>The table that the topmost layer chooses for a catalogue, or null.</summary>
    public string? TableOf(string catalogue)
    {
        for (var i = 0; i < Parts.Count; i++)
        {
            if (Parts[i].Annex.Tables is { Count: > 0 } tables && tables.TryGetValue(catalogue, out var table))
            {
                return table;
            }
        }

        return null;
    }

    /// <summary>A mistake in one of its parts, which the message names.</summary>
    public AnnexException Fault(Annex part, string cause) =>
        new($"Annex {Info.Code} cannot be used: in {PartOf(part)}, {cause}{(cause.EndsWith("?", StringComparison.Ordinal) ? "" : ".")}");

    public AnnexSummary Summarise(IEnumerable<Check> checks) => new(Info.Code)
    {
        Country = Main.Annex.Country,
        Document = Info.Document,
        Version = Main.Plugin.Info.Version,
        Aliases = [.. Parts.Where(part => part.Layer == 0).SelectMany(part => part.Annex.Aliases).Distinct()],
        Extends = Parts.FirstOrDefault(part => part.Layer == 1)?.Annex.Code,
        Caveat = Main.Annex.Caveat,
        Amends = [.. Parts.SelectMany(part => part.Annex.RuleSets).Select(amended => (amended.RuleSet, amended.Versions.Text))
            .Distinct().OrderBy(amended => amended.RuleSet, StringComparer.Ordinal)],
        Inputs = [.. Inputs.Select(added => added.Input)],
        Items = Items,
        Lacks =
        [
            .. checks.SelectMany(check => check.Parameters.Where(parameter => !IsReplaced(check, parameter))).Select(parameter => parameter.Id)
                .Except(Items.Where(item => item.Kind == AnnexItemKind.Value).SelectMany(item => item.Ids)).OrderBy(id => id, StringComparer.Ordinal),
        ],
    };

    private bool IsReplaced(Check check, Parameter parameter) => check.Provisions.Any(
        provision => provision.Defines == parameter.Name && Items.Any(item => item.Kind == AnnexItemKind.Replacement && item.Ids[0] == provision.Id));

    private AnnexPart PartOf(Annex annex) => Parts.First(part => part.Annex == annex);

    private T[] Topmost<T>(Func<Annex, IEnumerable<T>> additions, Func<T, string> name) =>
    [
        .. Parts.SelectMany(part => additions(part.Annex).Select(added => (Part: part, Added: added))).GroupBy(claim => name(claim.Added)).Select(
            same => same.GroupBy(claim => claim.Part.Layer).FirstOrDefault(layer => layer.Count() > 1) is { } rivals
                ? throw Twice(same.Key, rivals.First().Part.Annex, rivals.Last().Part.Annex)
                : same.First().Added),
    ];

    private void RefuseRivals()
    {
        var claims = new Dictionary<string, List<AnnexItem>>();
        foreach (var item in Items.Where(item => item.Kind < AnnexItemKind.Addition))
        {
            foreach (var id in item.Ids)
            {
                var earlier = claims.TryGetValue(id, out var known) ? known : claims[id] = [];

                // One part may adjust a parameter in several steps, since their order is then its own.
                var rival = earlier.Find(other => other.Layer == item.Layer && other.Kind == item.Kind && !other.Terms.Excludes(item.Terms)
                    && (item.Kind != AnnexItemKind.Adjustment || other.Part != item.Part));
                if (rival is not null)
                {
                    throw Twice(id, rival.Part, item.Part, rival.When + item.When == "" ? "" : $" ('{Always(rival)}' and '{Always(item)}' can both hold)");
                }

                earlier.Add(item);
            }
        }

        static string Always(AnnexItem item) => item.When.Length == 0 ? "always" : item.When;
    }

    private AnnexException Twice(string what, Annex first, Annex second, string conditions = "") => first == second
        ? Fault(first, $"{what} is claimed twice{conditions}")
        : new($"Annex {Info.Code} cannot be used: {what} is claimed by both {PartOf(first)} and {PartOf(second)}{conditions}. "
            + "Remove one, or give it a code of its own and let it extend the other.");
}
