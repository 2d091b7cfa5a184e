namespace CodeRules;

/// <summary>Holds an annex against the installed rule sets: their versions, and that all it names exists.</summary>
internal sealed class AnnexValidator(LayeredAnnex annex, IReadOnlyList<PluginSource> sources, Func<Func<PluginSource, bool>, List<LoadedPlugin>> load)
{
    private Check? _check;

    /// <param name="check">Only the rule sets that bear on this check are looked at, so that no other is loaded. Null for all.</param>
    /// <exception cref="AnnexException">The annex does not fit.</exception>
    public void Validate(Check? check)
    {
        _check = check;
        foreach (var part in annex.Parts.Select(part => part.Annex))
        {
            RequireVersions(part);
            foreach (var item in part.Items)
            {
                Require(part, item.Ids, item.Kind);
                Require(part, item.Terms.Checks, AnnexItemKind.Addition);
            }

            Require(part, part.Inputs.SelectMany(added => added.Ids).Concat(part.Parameters.SelectMany(added => added.Ids)), AnnexItemKind.Note);
        }
    }

    private static IEnumerable<string> IdsOf(Check check, AnnexItemKind kind) => kind switch
    {
        AnnexItemKind.Value => IdsOf(check, AnnexItemKind.Gap).Concat(Amendments.Suppliable(check).Select(input => input.Id)),
        AnnexItemKind.Replacement => check.Provisions.Select(provision => provision.Id),
        AnnexItemKind.Adjustment or AnnexItemKind.Gap => check.Parameters.Select(parameter => parameter.Id),
        AnnexItemKind.Addition => [check.Info.Id],
        _ => Amendments.IdsOf(check),
    };

    private static string NameOf(AnnexItemKind kind) => kind switch
    {
        AnnexItemKind.Replacement => "provision",
        AnnexItemKind.Addition => "check",
        <= AnnexItemKind.Gap => "parameter",
        _ => "parameter, provision, check or rule set",
    };

    private void RequireVersions(Annex part)
    {
        foreach (var (ruleSet, versions) in part.RuleSets.Where(amended => Bears(amended.RuleSet)))
        {
            if (sources.FirstOrDefault(source => source.RuleSets.Contains(ruleSet) && !source.Serves(versions)) is { } other)
            {
                throw annex.Fault(part, $"it is written for {ruleSet} {versions.Text}, and {other.Info.Version} is installed");
            }
        }
    }

    private void Require(Annex part, IEnumerable<string> ids, AnnexItemKind kind)
    {
        foreach (var id in ids)
        {
            var ruleSet = Registry.RuleSetOf(id);
            var installed = sources.Any(source => source.RuleSets.Contains(ruleSet));
            var canWait = installed ? !Bears(ruleSet) : annex.Parts.Any(other => other.Annex.RuleSets.Exists(amended => amended.RuleSet == ruleSet));

            // Contains would be free to search the last part first.
            if (!canWait && !Known(ruleSet, kind).Any(known => known == id))
            {
                var advice = Names.Nearest(Known(ruleSet, kind).Distinct(), id) is { } nearest ? $"; did you mean '{nearest}'?" : "";
                throw annex.Fault(part, $"{Names.Quote(id)} is no {NameOf(kind)}{(installed ? "" : " of an installed rule set")}{advice}");
            }
        }
    }

    private bool Bears(string ruleSet) => _check is null || Amendments.IdsOf(_check).Any(id => Registry.RuleSetOf(id) == ruleSet);

    /// <summary>The likeliest first: further plugins are loaded only if the search gets that far.</summary>
    private IEnumerable<string> Known(string ruleSet, AnnexItemKind kind)
    {
        Func<PluginSource, bool>[] searches = [source => source.RuleSets.Contains(ruleSet), source => source.RuleSets.Count > 0];
        var added = kind is AnnexItemKind.Replacement or AnnexItemKind.Addition ? [] : annex.Parameters.Select(own => own.Parameter.Id);
        return added.Concat(_check is null ? [] : IdsOf(_check, kind)).Concat(searches.SelectMany(load).SelectMany(
            plugin => plugin.Problem is not null && plugin.Source.RuleSets.Contains(ruleSet)
                ? throw new AnnexException(plugin.Problem)
                : plugin.Checks.SelectMany(check => IdsOf(check, kind))));
    }
}
