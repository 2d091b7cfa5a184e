namespace CodeRules;

/// <summary>Collects the plugins of an <see cref="Engine"/>.</summary>
public sealed class EngineBuilder
{
    private readonly List<PluginSource> _sources = [];
    private readonly List<string> _problems = [];
    private readonly List<CatalogueItem> _items = [];

    /// <summary>Adds a plugin that the program references, so that its typed inputs can be used.</summary>
    public EngineBuilder Add<TPlugin>()
        where TPlugin : Plugin, new() => Add(new TPlugin());

    /// <summary>Adds a plugin that the program references.</summary>
    public EngineBuilder Add(Plugin plugin) => Add(PluginSource.Of(plugin));

    /// <summary>
    /// Adds a plugin to be loaded when needed. Of several versions, a case gets the one that the program references, else the newest,
    /// unless it pins another. A second one of the same id and version is left out, and named among the problems.
    /// </summary>
    public EngineBuilder Add(PluginSource source)
    {
        var index = _sources.FindIndex(other => string.Equals(other.Info.Id, source.Info.Id, StringComparison.OrdinalIgnoreCase)
            && VersionOrder.Instance.Compare(other.Info.Version, source.Info.Version) == 0);
        if (index < 0)
        {
            _sources.Add(source);
            return this;
        }

        if (source.Location is null && _sources[index].Location is not null)
        {
            (_sources[index], source) = (source, _sources[index]);
        }

        var first = _sources[index];
        if (first.RuleSets.Count == 0 && first.Annexes.Count > 0 && first.Info.Sha256 != source.Info.Sha256)
        {
            // Whichever of two different annexes won, someone would get values that they did not mean.
            var rivals = $"it is installed twice with different contents ({first.Location ?? "referenced"} and {source.Location ?? "referenced"}). Remove one";
            var holds = new PluginAttribute(first.Info.Id) { Annexes = string.Join(",", first.Annexes.Union(source.Annexes)) };
            _sources[index] = new(first.Info, holds, () => throw new InvalidOperationException(rivals)) { Location = first.Location };
            return this;
        }

        return AddProblem($"The plugin {source.Info.Id} {source.Info.Version} ({source.Location ?? "referenced"}) is left out: "
            + $"it is a duplicate of version {first.Info.Version} ({first.Location ?? "referenced"}).");
    }

    /// <summary>Adds a section or a material that cases can name. It wins over a plugin's and a built-in one of the same name.</summary>
    public EngineBuilder Add(CatalogueItem item)
    {
        _items.Add(item);
        return this;
    }

    /// <summary>Records why something that was found is no usable plugin.</summary>
    public EngineBuilder AddProblem(string text)
    {
        _problems.Add(text);
        return this;
    }

    /// <summary>The engine.</summary>
    public Engine Build()
    {
        var (problems, items) = (_problems.ToArray(), _items.ToArray());
        return new(new PluginVersions(_sources, chosen => new(chosen, problems, items)));
    }
}
