using System.Collections.Concurrent;

namespace CodeRules;

/// <summary>Every version of every plugin, and one <see cref="Registry"/> for each choice among them that a case has made.</summary>
internal sealed class PluginVersions
{
    private readonly PluginSource[][] _plugins;
    private readonly Func<PluginSource[], Registry> _register;
    private readonly ConcurrentDictionary<string, Registry> _choices = new();

    public PluginVersions(IEnumerable<PluginSource> sources, Func<PluginSource[], Registry> register)
    {
        _register = register;
        _plugins = [.. sources.GroupBy(source => source.Info.Id, StringComparer.OrdinalIgnoreCase).Select(Rank)];
        Unpinned = RegistryOf(new int[_plugins.Length]);
    }

    public Registry Unpinned { get; }

    public IEnumerable<PluginSource> Others => _plugins.SelectMany(versions => versions.Skip(1));

    public Binding Bind(Case @case)
    {
        if (@case.Pins.Count == 0)
        {
            return Unpinned.Bind(@case.Check, @case.Annex);
        }

        var choice = new int[_plugins.Length];
        var faults = @case.Pins.Select(pin => Choose(pin, @case.Pins, choice)).OfType<string>().Distinct().ToList();
        return faults.Count == 0
            ? RegistryOf(choice).Bind(@case.Check, @case.Annex)
            : Binding.Refused(new(@case.Check, @case.Check), "plugins", string.Join(" ", faults.Concat(Unpinned.Problems)));
    }

    /// <summary>The one that the program references comes first, because its typed inputs fit no other; then the newest.</summary>
    private static PluginSource[] Rank(IEnumerable<PluginSource> versions) =>
        [.. versions.OrderBy(source => source.Location is not null).ThenByDescending(source => source.Info.Version, VersionOrder.Instance)];

    private static bool Same(string a, string b) => string.Equals(a, b, StringComparison.OrdinalIgnoreCase);

    private Registry RegistryOf(int[] choice) => _choices.GetOrAdd(string.Join(",", choice), _ => _register([.. choice.Select((at, i) => _plugins[i][at])]));

    /// <returns>Why the pin cannot be met, or null.</returns>
    private string? Choose(PluginPin pin, IReadOnlyList<PluginPin> all, int[] choice)
    {
        if (all.Count(other => Same(other.Plugin, pin.Plugin)) > 1)
        {
            return $"The plugin {Names.Quote(pin.Plugin)} is pinned twice.";
        }

        var pinned = $"The plugin {Names.Quote(pin.Plugin)} is pinned to version {Names.Quote(pin.Version)}";
        var index = Array.FindIndex(_plugins, versions => Same(versions[0].Info.Id, pin.Plugin));
        if (index < 0)
        {
            return $"{pinned}, and is not installed{Names.Suggest(_plugins.Select(versions => versions[0].Info.Id), pin.Plugin)}";
        }

        choice[index] = Array.FindIndex(_plugins[index], source => pin.Allows(source.Info.Version));
        return choice[index] >= 0 ? null : $"{pinned}, which is not installed. Installed: {string.Join(", ", _plugins[index].Select(source => source.Info.Version))}.";
    }
}
