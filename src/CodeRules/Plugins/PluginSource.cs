using System.Globalization;
using System.Reflection;
using System.Security.Cryptography;

namespace CodeRules;

/// <summary>A plugin that is known and not yet loaded.</summary>
/// <param name="info">Which build it is.</param>
/// <param name="holds">What it says that it holds.</param>
/// <param name="load">Loads it. If this throws, the cases that need the plugin are invalid, and the rest run.</param>
public sealed class PluginSource(PluginInfo info, PluginAttribute holds, Func<Plugin> load)
{
    /// <summary>Which build it is.</summary>
    public PluginInfo Info { get; } = info;

    /// <summary>The rule sets of its checks.</summary>
    public IReadOnlyList<string> RuleSets { get; } = Split(holds.RuleSets ?? (holds.Annexes is null ? holds.Id : null));

    /// <summary>The codes of its annexes.</summary>
    public IReadOnlyList<string> Annexes { get; } = Split(holds.Annexes);

    /// <summary>The catalogues that it adds items to.</summary>
    public IReadOnlyList<string> Catalogues { get; } = Split(holds.Catalogues);

    /// <summary>The folder or file that it comes from; null for a plugin that the program references.</summary>
    public string? Location { get; init; }

    internal Func<Plugin> Load { get; } = load;

    private string CompatibleSince { get; } = holds.CompatibleSince ?? info.Version;

    /// <summary>The SHA-256 of a file, as <see cref="PluginInfo.Sha256"/> gives it.</summary>
    public static string HashOf(string file)
    {
        using var sha = SHA256.Create();
        return string.Concat(sha.ComputeHash(File.ReadAllBytes(file)).Select(part => part.ToString("x2", CultureInfo.InvariantCulture)));
    }

    internal static PluginSource Of(Plugin plugin)
    {
        var type = plugin.GetType();
        var holds = type.GetCustomAttribute<PluginAttribute>() ?? throw new ArgumentException($"{type.Name} needs a [Plugin(\"id\")] attribute");
        var version = type.Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion.Split('+')[0] ?? "0.0.0";
        return new(new(holds.Id, version, () => File.Exists(type.Assembly.Location) ? HashOf(type.Assembly.Location) : ""), holds, () => plugin);
    }

    /// <summary>Whether an annex that is written for these versions can use it.</summary>
    internal bool Serves(VersionRange versions) =>
        versions.Contains(Info.Version) || versions.Overlaps(CompatibleSince, Info.Version);

    private static string[] Split(string? list) => list?.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries) ?? [];
}
