using System.IO.Compression;
using CodeRules.Hosting;

namespace CodeRules;

/// <summary>One version of a package in a <see cref="PluginStore"/>.</summary>
/// <param name="Package">The package's id.</param>
/// <param name="Version">The package's version.</param>
/// <param name="Folder">Where it is.</param>
/// <param name="Plugins">The ids of the plugins in it; none if it is broken.</param>
public sealed record InstalledPackage(string Package, string Version, string Folder, IReadOnlyList<string> Plugins);

/// <summary>A folder of installed plugins, laid out as <c>PACKAGE/VERSION/</c>. Installing runs none of a plugin's code.</summary>
/// <param name="folder">The folder, which need not exist yet. A relative one is taken from the program's own folder.</param>
public sealed class PluginStore(string folder)
{
    /// <summary>The environment variable that moves <see cref="OfUser"/>.</summary>
    public const string Variable = "CODERULES_PLUGINS";

    /// <summary>The folder.</summary>
    public string Folder { get; } = Path.GetFullPath(folder, AppContext.BaseDirectory);

    /// <summary>The user's own: the folder in <see cref="Variable"/>, else <c>coderules/plugins</c> among the local application data.</summary>
    /// <exception cref="PluginException">The variable holds a relative path, or the user has no home.</exception>
    public static PluginStore OfUser() => new(UserFolder() ?? throw new PluginException($"This user has no folder for application data: set {Variable}."));

    /// <summary>What it holds now.</summary>
    public IReadOnlyList<InstalledPackage> List() =>
        Directory.Exists(Folder) ? [.. PluginFolders.Below(Folder).SelectMany(PluginFolders.Below).Select(Describe)] : [];

    /// <summary>Installs a package beside its other versions. The same files again change nothing; other files under the same version are refused.</summary>
    /// <param name="file">The path of a .nupkg.</param>
    /// <exception cref="PluginException">It cannot be installed. Nothing is left behind.</exception>
    public InstalledPackage Install(string file)
    {
        // Unpacked and checked apart, then moved in one step, so that no engine ever sees half a plugin.
        var staging = Path.Combine(Folder, "." + Path.GetRandomFileName());
        var made = MissingFolders(Folder).ToList();
        try
        {
            using var archive = Open(file);
            var package = new PluginPackage(archive);
            var (unpacked, target) = (Path.Combine(staging, package.Id, package.Version), Path.Combine(Folder, package.Id, package.Version));
            package.Unpack(unpacked);
            Inspect(unpacked);
            made = [.. MissingFolders(Path.GetDirectoryName(target)!).Union(made)];
            Move(unpacked, target, package);
            return Describe(target);
        }
        catch (Exception error) when (error is InvalidDataException or IOException or UnauthorizedAccessException or NotSupportedException)
        {
            throw new PluginException($"{file} is not installed: {error.Message.TrimEnd('.')}.");
        }
        finally
        {
            if (Directory.Exists(staging))
            {
                Directory.Delete(staging, recursive: true);
            }

            made.ForEach(DeleteIfEmpty);
        }
    }

    /// <summary>Removes one version of a plugin.</summary>
    /// <param name="name">The id of the plugin or of its package.</param>
    /// <param name="version">May be left out if only one is installed.</param>
    /// <exception cref="PluginException">There is no such plugin or version here, or there are several.</exception>
    public InstalledPackage Remove(string name, string? version = null)
    {
        var all = List();
        var named = all.Where(package => package.Plugins.Append(package.Package).Contains(name, StringComparer.OrdinalIgnoreCase)).ToList();
        if (named.Count == 0)
        {
            throw new PluginException($"{Names.Quote(name)} is not installed in {Folder}{Names.Suggest(all.SelectMany(package => package.Plugins), name)}");
        }

        if (named.FindAll(package => version is null || package.Version.Equals(version, StringComparison.OrdinalIgnoreCase)) is not [var only])
        {
            throw new PluginException($"Name one of what is installed: {string.Join(", ", named.Select(package => $"{package.Package} {package.Version}"))}.");
        }

        Directory.Delete(only.Folder, recursive: true);
        DeleteIfEmpty(Path.GetDirectoryName(only.Folder)!);
        return only;
    }

    /// <summary>A relative path is refused, because it would load code from wherever the program happens to be started.</summary>
    internal static string? UserFolder() => Environment.GetEnvironmentVariable(Variable) switch
    {
        null or "" => Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify) is var data
            && Path.IsPathFullyQualified(data) ? Path.Combine(data, "coderules", "plugins") : null,
        var path => Path.IsPathFullyQualified(path) ? path : throw new PluginException($"{Variable} must be a full path, not {Names.Quote(path)}."),
    };

    private static ZipArchive Open(string file)
    {
        try
        {
            return File.Exists(file) ? ZipFile.OpenRead(file) : throw new FileNotFoundException("there is no such file");
        }
        catch (InvalidDataException)
        {
            throw new InvalidDataException("it is damaged, or is no NuGet package");
        }
    }

    private static Engine Read(string folder) => new EngineBuilder().AddPluginsFrom(folder).Build();

    private static InstalledPackage Describe(string folder) => new(
        Path.GetFileName(Path.GetDirectoryName(folder))!, Path.GetFileName(folder), folder, [.. Read(folder).Plugins.Select(plugin => plugin.Info.Id)]);

    private static void Inspect(string folder)
    {
        var found = Read(folder);
        if (found.Problems.Count > 0 || found.Plugins.Count == 0)
        {
            throw new InvalidDataException(found.Problems is [var problem, ..] ? problem.Split(" is left out: ", 2)[^1] : "it holds no plugin");
        }

        if (Directory.GetFiles(folder, "*.dll") is [_, ..] assemblies && PluginAssembly.MainOf(folder, assemblies).MissingReferences().ToList() is [_, ..] missing)
        {
            throw new InvalidDataException(
                $"it needs {string.Join(", ", missing)}, which it does not carry. Its author must pack it with <CodeRulesPlugin>true</CodeRulesPlugin>");
        }
    }

    private static void Move(string unpacked, string target, PluginPackage package)
    {
        if (!Directory.Exists(target))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            Directory.Move(unpacked, target);
        }
        else if (!Contents(unpacked).SetEquals(Contents(target)))
        {
            throw new IOException($"another build of {package.Id} {package.Version} is installed. Remove that first, or give this one a new version");
        }
    }

    private static HashSet<(string, string)> Contents(string folder) =>
        [.. Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Select(file => (Path.GetRelativePath(folder, file), PluginSource.HashOf(file)))];

    /// <summary>This folder and those above it that do not exist, the innermost first.</summary>
    private static IEnumerable<string> MissingFolders(string? folder) =>
        folder is null || Directory.Exists(folder) ? [] : MissingFolders(Path.GetDirectoryName(folder)).Prepend(folder);

    private static void DeleteIfEmpty(string folder)
    {
        if (Directory.Exists(folder) && !Directory.EnumerateFileSystemEntries(folder).Any())
        {
            Directory.Delete(folder);
        }
    }
}
