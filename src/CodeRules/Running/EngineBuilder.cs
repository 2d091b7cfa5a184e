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

    /// <summary>Adds a plugin to be loaded when needed. A second one of the same id is left out, and named among the problems.</summary>
    public EngineBuilder Add(PluginSource source)
    {
        if (_sources.Find(other => string.Equals(other.Info.Id, source.Info.Id, StringComparison.OrdinalIgnoreCase)) is not { } first)
        {
            _sources.Add(source);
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
    public Engine Build() => new(new Registry([.. _sources], [.. _problems], [.. _items]));
}
