using System.Reflection;

namespace CodeRules;

/// <summary>What a plugin turned out to hold, or why it could not be loaded.</summary>
internal sealed record LoadedPlugin(PluginSource Source, Check[] Checks, Annex[] Annexes, string? Problem)
{
    public CatalogueItem[] Items { get; private init; } = [];

    public static LoadedPlugin Load(PluginSource source)
    {
        try
        {
            var plugin = source.Load();
            var loaded = new LoadedPlugin(source, [.. plugin.Checks], [.. plugin.Annexes], null) { Items = [.. plugin.CatalogueItems] };
            var strays = loaded.Checks.Select(check => check.Info.Id).Where(id => !source.RuleSets.Contains(Registry.RuleSetOf(id)))
                .Concat(loaded.Annexes.Select(annex => annex.Code).Where(code => !source.Annexes.Contains(code)))
                .Concat(loaded.Items.Select(item => item.Catalogue).Where(catalogue => !source.Catalogues.Contains(catalogue)));
            return strays.FirstOrDefault() is { } stray ? Broken(source, $"it holds '{stray}', which its [Plugin] attribute does not announce") : loaded;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return Broken(source, error.GetBaseException().Message.TrimEnd().TrimEnd('.'));
        }
    }

    /// <summary>The plugins that an assembly holds. They are looked for only when the result is read.</summary>
    public static IEnumerable<LoadedPlugin> In(Assembly assembly)
    {
        foreach (var type in assembly.GetExportedTypes())
        {
            if (type.IsSubclassOf(typeof(Plugin))
                && type.IsDefined(typeof(PluginAttribute))
                && type.GetConstructor([]) is { } make)
            {
                yield return Load(PluginSource.Of((Plugin)make.Invoke(null)));
            }
        }
    }

    private static LoadedPlugin Broken(PluginSource source, string reason) =>
        new(source, [], [], $"The plugin {source.Info.Id} {source.Info.Version} cannot be used: {reason}.");
}
