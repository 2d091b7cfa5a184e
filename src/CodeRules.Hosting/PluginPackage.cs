using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace CodeRules.Hosting;

/// <summary>A NuGet package that holds a plugin. Whatever is wrong with it is an <see cref="InvalidDataException"/>.</summary>
internal sealed partial class PluginPackage
{
    private const int MostFiles = 10_000;
    private const long MostBytes = 512L << 20;

    private readonly List<(string Path, ZipArchiveEntry Entry)> _files;

    public PluginPackage(ZipArchive archive)
    {
        if (archive.Entries.Count > MostFiles || archive.Entries.Sum(entry => (double)entry.Length) > MostBytes)
        {
            throw new InvalidDataException($"it unpacks to more than {MostFiles} files or {MostBytes >> 20} MB");
        }

        _files = [.. archive.Entries.Select(entry => (Path: PathOf(entry), entry)).Where(file => !file.Path.EndsWith('/'))];
        var manifest = ReadManifest();
        (Id, Version) = (FolderName(manifest, "id"), FolderName(manifest, "version"));
    }

    public string Id { get; }

    public string Version { get; }

    /// <summary>Unpacks plugin/, or else the best of lib/, which is all that a plugin with no dependencies needs.</summary>
    public void Unpack(string folder)
    {
        var part = Parts().FirstOrDefault(candidate => _files.Exists(file => IsIn(file.Path, candidate)))
            ?? throw new InvalidDataException("it holds neither a plugin/ folder nor a library for this version of .NET");
        foreach (var (path, entry) in _files.Where(file => IsIn(file.Path, part)))
        {
            var target = Path.Combine(folder, path[part.Length..]);
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            using var source = entry.Open();
            using var file = File.Exists(target) ? throw new InvalidDataException($"it holds {Names.Quote(path)} twice") : File.Create(target);
            Copy(source, file, entry.Length);
        }
    }

    private static IEnumerable<string> Parts() => Enumerable.Range(5, Environment.Version.Major - 4).Reverse().Select(major => $"net{major}.0")
        .Concat(["netstandard2.1", "netstandard2.0"]).Select(framework => $"lib/{framework}/").Prepend("plugin/");

    private static bool IsIn(string path, string part) => path.StartsWith(part, StringComparison.OrdinalIgnoreCase);

    /// <summary>The name as NuGet means it. One that any system could take for a path out of the folder spoils the whole package.</summary>
    private static string PathOf(ZipArchiveEntry entry)
    {
        var path = Uri.UnescapeDataString(entry.FullName).Replace('\\', '/');
        return path.TrimEnd('/').Split('/').Any(part => part.Trim('.', ' ').Length == 0 || part.Any(c => c == ':' || char.IsControl(c)))
            ? throw new InvalidDataException($"its entry {Names.Quote(entry.FullName)} would be written outside the plugin's folder")
            : path;
    }

    /// <summary>The sizes were checked as the archive states them, so no more than that is written.</summary>
    private static void Copy(Stream source, Stream target, long length)
    {
        var buffer = new byte[1 << 16];
        for (int read; (read = source.Read(buffer)) > 0;)
        {
            length -= read;
            target.Write(length >= 0 ? buffer.AsSpan(0, read) : throw new InvalidDataException("a file in it is longer than it says"));
        }
    }

    private static string FolderName(XElement? manifest, string field) =>
        manifest?.Elements().FirstOrDefault(element => element.Name.LocalName == field)?.Value.Trim().Split('+')[0] is { } text && PlainName().IsMatch(text)
            ? text
            : throw new InvalidDataException($"its .nuspec has no valid {field}");

    [GeneratedRegex(@"\A\w([\w.-]{0,98}\w)?\z")]
    private static partial Regex PlainName();

    private XElement? ReadManifest()
    {
        if (_files.FindAll(file => !file.Path.Contains('/') && file.Path.EndsWith(".nuspec", StringComparison.OrdinalIgnoreCase)) is not [var (_, nuspec)])
        {
            throw new InvalidDataException("it is no NuGet package, which has one .nuspec");
        }

        try
        {
            using var stream = nuspec.Open();
            using var reader = XmlReader.Create(stream, new() { MaxCharactersInDocument = 1 << 20 });
            return XElement.Load(reader).Elements().FirstOrDefault(element => element.Name.LocalName == "metadata");
        }
        catch (XmlException)
        {
            throw new InvalidDataException("its .nuspec is damaged");
        }
    }
}
