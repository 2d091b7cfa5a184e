using System.Collections.Concurrent;

namespace CodeRules;

/// <summary>Puts an annex together from the plugins that announce its code. It loads no other annex.</summary>
internal sealed class AnnexFinder(IReadOnlyList<PluginSource> sources, Func<Func<PluginSource, bool>, List<LoadedPlugin>> load)
{
    private readonly ConcurrentDictionary<string, LayeredAnnex> _found = new();

    private IEnumerable<string> Codes => sources.SelectMany(source => source.Annexes).Distinct().OrderBy(code => code, StringComparer.Ordinal);

    /// <summary>The check under the annex, or why there is none.</summary>
    public Binding Amend(Binding plain, string code)
    {
        if (plain.Check is not { } check)
        {
            return plain;
        }

        try
        {
            var annex = Find(code);
            new AnnexValidator(annex, sources, load).Validate(check);
            var amendments = new Amendments(check, annex);
            var plugins = plain.Plugins.Union(annex.Parts.Select(part => part.Plugin.Info));
            return plain with
            {
                Check = amendments.Check,
                Annex = amendments,
                AnnexInputs = amendments.Inputs,
                Plugins = [.. plugins],
            };
        }
        catch (AnnexException error)
        {
            return Binding.Refused(plain.Info, "annex", error.Message);
        }
    }

    public IEnumerable<AnnexSummary> SummariseAll() => Codes.Select(Summarise).GroupBy(annex => annex.Code).Select(same => same.First());

    /// <summary>Tries the annex on every check, since only that shows each of its mistakes.</summary>
    public AnnexSummary Summarise(string code)
    {
        try
        {
            var annex = Find(code);
            var checks = load(source => source.RuleSets.Count > 0).SelectMany(plugin => plugin.Checks).ToList();
            new AnnexValidator(annex, sources, load).Validate(null);
            checks.ForEach(check => _ = new Amendments(check, annex));
            return annex.Summarise(checks);
        }
        catch (AnnexException error)
        {
            return new(code) { Problem = error.Message };
        }
    }

    private static bool Same(string a, string b) => Names.Normalise(a) == Names.Normalise(b);

    private LayeredAnnex Find(string code) => _found.GetOrAdd(Names.Normalise(code), _ => new(Layers(code.Trim())));

    private List<AnnexPart> Layers(string code)
    {
        var parts = new List<AnnexPart>();
        var (next, depth) = ((string?)code, 0);
        while (next is not null)
        {
            var layer = PartsOf(next, depth++);
            var bases = layer.Select(part => part.Annex.Extends).OfType<string>().Distinct().ToList();
            var problem = layer.Count == 0 ? $"{Names.Quote(next)} is no known annex. Known: {string.Join(", ", Codes.DefaultIfEmpty("none"))}."
                : parts.Exists(part => part.Annex == layer[0].Annex) ? $"{next} extends itself."
                : bases.Count > 1 ? $"The parts of {next} extend both {bases[0]} and {bases[1]}."
                : layer.SelectMany(Unmet).FirstOrDefault();
            if (problem is not null)
            {
                throw new AnnexException(depth == 1 ? problem : $"Annex {code} extends {next}. {problem}");
            }

            parts.AddRange(layer);
            next = bases.FirstOrDefault();
        }

        return parts;
    }

    private List<AnnexPart> PartsOf(string code, int layer)
    {
        var meant = Holders(code).Select(part => part.Annex).Where(annex => Same(annex.Code, code) || annex.Aliases.Any(alias => Same(alias, code)))
            .Select(annex => annex.Code).Distinct(StringComparer.OrdinalIgnoreCase).ToList();
        return meant.Count > 1
            ? throw new AnnexException($"{Names.Quote(code)} means both annex {meant[0]} and annex {meant[1]}: remove one of them.")
            : [.. meant.SelectMany(one => Holders(one).Where(part => Same(part.Annex.Code, one)))];

        IEnumerable<AnnexPart> Holders(string announced) => load(source => source.Annexes.Any(other => Same(other, announced))).SelectMany(
            plugin => plugin.Problem is null
                ? plugin.Annexes.Select(annex => new AnnexPart(annex, plugin.Source, layer))
                : throw new AnnexException(plugin.Problem));
    }

    private IEnumerable<string> Unmet(AnnexPart part) =>
        from required in part.Annex.Required
        let installed = sources.FirstOrDefault(source => Same(source.Info.Id, required.Plugin))
        where installed is null || !installed.Serves(required.Versions)
        select $"Annex {part.Annex.Code} is incomplete without the plugin {required.Plugin} {required.Versions.Text}, "
            + (installed is null ? "which is not installed." : $"and {installed.Info.Version} is installed.");
}
