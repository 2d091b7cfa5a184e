using System.Collections.Concurrent;
using CodeRules.Contracts;

namespace CodeRules;

/// <summary>Finds checks and annexes, and loads each plugin when it is first needed.</summary>
internal sealed class Registry(IReadOnlyList<PluginSource> sources, IReadOnlyList<string> problems, IReadOnlyList<CatalogueItem> items)
{
    private readonly Lazy<LoadedPlugin>[] _plugins = [.. sources.Select(source => new Lazy<LoadedPlugin>(() => LoadedPlugin.Load(source)))];
    private readonly ConcurrentDictionary<(string, string?), Binding> _byId = new();

    // A program uses few types, and comparing them is faster than hashing one. An entry that a race loses is found again.
    private TypedBinding? _typed;

    public IReadOnlyList<PluginSource> Sources => sources;

    public OwnCatalogue? Catalogue => field ??= items.Count == 0 && sources.All(source => source.Catalogues.Count == 0)
        ? null
        : new(catalogue => items.Concat(Load(source => source.Catalogues.Contains(catalogue)).SelectMany(plugin => plugin.Items)));

    public AnnexFinder Annexes => field ??= new(sources, Load);

    public IEnumerable<LoadedPlugin> All => _plugins.Select(plugin => plugin.Value);

    public IEnumerable<string> Problems =>
        problems.Concat(_plugins.Where(plugin => plugin.IsValueCreated).Select(plugin => plugin.Value.Problem).OfType<string>());

    public static string RuleSetOf(string check) => check.Split('/')[0];

    public Binding Bind(Type input, string? annex)
    {
        var known = _typed;
        while (known is not null && !ReferenceEquals(known.Input, input))
        {
            known = known.Next;
        }

        var binding = (known ?? (_typed = new(input, FindCheck(input), _typed))).Binding;
        return annex is null || binding.Check is null ? binding : Bind(binding.Info.Id, annex);
    }

    public Binding Bind(string id, string? annex)
    {
        if (_byId.TryGetValue((id, annex), out var binding))
        {
            return binding;
        }

        // Only what exists is kept, so that a server's memory does not grow with its users' typing errors.
        binding = Composition.Of(Amended(FindCheck(id.Trim()), annex), input => Amended(FindPart(input), annex));
        return binding.Error is null && _byId.Count < 100_000 ? _byId.GetOrAdd((id, annex), binding) : binding;
    }

    private static bool Same(string a, string b) => Names.Normalise(a) == Names.Normalise(b);

    private List<LoadedPlugin> Load(Func<PluginSource, bool> needed) => [.. _plugins.Where((_, i) => needed(sources[i])).Select(plugin => plugin.Value)];

    private Binding Amended(Binding plain, string? annex) =>
        string.IsNullOrWhiteSpace(annex) ? Bridges.Offer(plain) : Annexes.Amend(plain, annex!);

    private Binding BindingOf(Check check, LoadedPlugin plugin) =>
        new(check.Info, check, null, [plugin.Source.Info], null) { Catalogue = Catalogue };

    /// <summary>
    /// The check whose input is of this very type. A plugin that is loaded from a folder carries its own copy of each
    /// rule set that it calls, so the check is looked for in the type's assembly unless a loaded plugin has it.
    /// </summary>
    private Binding FindPart(Type input)
    {
        var atHand = _plugins.Where((plugin, i) => plugin.IsValueCreated || sources[i].Location is null)
            .Select(plugin => plugin.Value);
        foreach (var plugin in atHand.Concat(LoadedPlugin.In(input.Assembly)))
        {
            if (Array.Find(plugin.Checks, check => check.Contract.Record == input) is { } found)
            {
                return BindingOf(found, plugin) with { Warning = OtherVersion(plugin.Source.Info) };
            }
        }

        return Binding.Refused(
            new(input.Name, input.Name), "check", $"No plugin has a check that takes {input.Name} as a part.");
    }

    private string? OtherVersion(PluginInfo used) =>
        sources.FirstOrDefault(source => Same(source.Info.Id, used.Id))?.Info.Version is { } chosen
        && chosen != used.Version
            ? $"This part ran with version {used.Version} of the plugin {used.Id}, which the calling plugin carries, "
                + $"and not with the installed version {chosen}"
            : null;

    private Binding FindCheck(Type input) =>
        Load(source => source.Location is null).SelectMany(plugin => plugin.Checks).FirstOrDefault(check => check.Contract.Record == input) is { } found
            ? Bind(found.Info.Id, null)
            : Binding.Refused(
                new(input.Name, input.Name), "check", $"No check takes {input.Name}: add its plugin to the engine. {string.Join(" ", Problems)}".TrimEnd());

    private Binding FindCheck(string id)
    {
        var plugins = Load(source => source.RuleSets.Any(set => Same(set, RuleSetOf(id))));
        var found = plugins.SelectMany(plugin => plugin.Checks.Where(check => Same(check.Info.Id, id))
            .Select(check => BindingOf(check, plugin))).ToList();
        if (found is [var only])
        {
            return only;
        }

        return Binding.Refused(new(id, id), "check", found.Count > 1
            ? $"The check {id} is claimed by {string.Join(" and ", found.Select(claim => claim.Plugins[0].Id))}: remove one of these plugins."
            : id.Length == 0 ? "The case names no check."
            : plugins.Select(p => p.Problem).OfType<string>().FirstOrDefault() ?? $"{Names.Quote(id)} is no known check{Suggest(id)}");
    }

    private string Suggest(string id)
    {
        var known = All.SelectMany(plugin => plugin.Checks).Select(check => check.Info.Id).ToList();
        var sameName = known.FirstOrDefault(other => Same(other.Split('/').Last(), id));
        return sameName is null ? Names.Suggest(known, id) : $"; did you mean '{sameName}'?";
    }

    private sealed record TypedBinding(Type Input, Binding Binding, TypedBinding? Next);
}
