using CodeRules.Hosting;

namespace CodeRules;

/// <summary>Plugins from folders. A plugin is trusted code: it runs with all the rights of the program.</summary>
public static class PluginFolders
{
    /// <summary>
    /// Adds the plugin in a folder, or the one in each folder below it, and every annex in YAML there. None is loaded until a case needs it.
    /// What is broken, a duplicate or too new is named in <see cref="Engine.Problems"/>, and the rest still run.
    /// </summary>
    /// <param name="builder">The engine to be.</param>
    /// <param name="folder">The folder. A relative one is taken from the program's own folder, never from the working directory.</param>
    public static EngineBuilder AddPluginsFrom(this EngineBuilder builder, string folder)
    {
        folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder, AppContext.BaseDirectory));
        if (!Directory.Exists(folder))
        {
            return builder.AddProblem($"The plugin folder {folder} does not exist.");
        }

        Scan(builder, folder, depth: 0);
        return builder;
    }

    /// <summary>Adds what <c>coderules plugins install</c> has put into <see cref="PluginStore.OfUser"/>, if anything.</summary>
    public static EngineBuilder AddInstalledPlugins(this EngineBuilder builder)
    {
        try
        {
            return PluginStore.UserFolder() is { } folder && Directory.Exists(folder) ? builder.AddPluginsFrom(folder) : builder;
        }
        catch (PluginException error)
        {
            return builder.AddProblem("The installed plugins are left out. " + error.Message);
        }
    }

    /// <summary>The folders in a folder, but for those that begin with a dot, such as that of an install under way.</summary>
    internal static string[] Below(string folder) =>
        [.. Directory.GetDirectories(folder).Where(below => !Path.GetFileName(below).StartsWith('.')).Order(StringComparer.Ordinal)];

    /// <summary>A case file may lie in the same folder, so an annex says what it is, by its name or in its first lines.</summary>
    private static bool IsAnnex(string file) => Path.GetExtension(file) is ".yaml" or ".yml" && (
        Path.GetFileNameWithoutExtension(file).EndsWith("annex", StringComparison.OrdinalIgnoreCase)
        || File.ReadLines(file).Take(100).Any(line => line.StartsWith("schema:", StringComparison.Ordinal) && line.Contains("coderules.annex/")));

    private static void Scan(EngineBuilder builder, string folder, int depth)
    {
        try
        {
            foreach (var file in Directory.GetFiles(folder, "*.y*ml").Where(IsAnnex).Order(StringComparer.Ordinal))
            {
                builder.AddAnnexFile(file);
            }

            if (Directory.GetFiles(folder, "*.dll") is [_, ..] assemblies)
            {
                builder.Add(PluginAssembly.MainOf(folder, assemblies).ToSource());
                if (depth > 0)
                {
                    return;
                }
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or BadImageFormatException or NotSupportedException)
        {
            builder.AddProblem($"The plugin in {folder} is left out: {error.Message.TrimEnd('.')}.");
            if (depth > 0 || error is UnauthorizedAccessException)
            {
                return;
            }
        }

        foreach (var below in depth < 2 ? Below(folder) : [])
        {
            Scan(builder, below, depth + 1);
        }
    }
}
