using System.Collections.Concurrent;
using System.IO.Compression;
using System.Text;
using CodeRules.Reports.Model;

namespace CodeRules.Reports;

/// <summary>
/// The zip file of an Office document. The Open XML SDK stamps each part with the time and takes longer to open a package than a report may
/// take in all, so the parts are written as text, and the SDK validates them in the tests.
/// </summary>
internal sealed class Package : IDisposable
{
    public const string Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    // Starting the compressor costs more than so small a part saves.
    private const int LargestStored = 8192;
    private const string Schemas = "http://schemas.openxmlformats.org/package/2006";

    private static readonly DateTimeOffset _noTime = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);
    private static readonly ConcurrentDictionary<string, byte[]> _resources = new();

    private readonly MemoryStream _bytes = new(1 << 15);
    private readonly Xml _types = new();
    private readonly Xml _related = new();
    private readonly ZipArchive _zip;
    private readonly string _folder;
    private readonly string _family;

    /// <param name="folder">The folder of the parts.</param>
    /// <param name="family">The markup language, as content types name it.</param>
    public Package(string folder, string family) => (_folder, _family, _zip) = (folder, family, new(_bytes, ZipArchiveMode.Create, leaveOpen: true));

    public static byte[] Resource(string name) => _resources.GetOrAdd(name, static name =>
    {
        using var reader = new StreamReader(typeof(Package).Assembly.GetManifestResourceStream(name)!);
        return Encoding.UTF8.GetBytes(string.Concat(reader.ReadToEnd().Split('\n', StringSplitOptions.TrimEntries)));
    });

    /// <summary>Adds a part that the main part can refer to by its name.</summary>
    public void Add(string name, string kind, ReadOnlySpan<byte> xml)
    {
        _related.Add($"<Relationship Id='{name}' Type='{Relationships}/{kind}' Target='{name}.xml'/>");
        AddPart(name, kind, xml);
    }

    /// <summary>Adds the main part and the properties, and writes the file.</summary>
    public void Finish(string name, string kind, ReadOnlySpan<byte> xml, Document about, Stream stream)
    {
        AddPart(name, kind + ".main", xml);
        Finish(name, about, stream);
    }

    /// <summary>
    /// Starts a main part that is compressed as it is written. It must be closed before the file is finished.
    /// </summary>
    public Stream OpenMain(string name, string kind)
    {
        AddType(name, kind + ".main");
        return OpenEntry($"{_folder}/{name}.xml", CompressionLevel.Fastest);
    }

    /// <summary>Adds the properties of the main part of this name, and writes the file.</summary>
    public void Finish(string name, Document about, Stream stream)
    {
        AddEntry($"{_folder}/_rels/{name}.xml.rels", new Xml().Add($"<Relationships xmlns='{Schemas}/relationships'>{_related}</Relationships>").Utf8);
        AddEntry("docProps/core.xml", new Xml()
            .Add($"<cp:coreProperties xmlns:cp='{Schemas}/metadata/core-properties' xmlns:dc='http://purl.org/dc/elements/1.1/'>")
            .Add($"<dc:title>{Property(about.Title)}</dc:title><dc:subject>{Property(about.Project)}</dc:subject>")
            .Add($"<dc:creator>{Property(about.Author)}</dc:creator></cp:coreProperties>").Utf8);
        AddEntry("_rels/.rels", new Xml()
            .Add($"<Relationships xmlns='{Schemas}/relationships'><Relationship Id='main' Type='{Relationships}/officeDocument' Target='{_folder}/{name}.xml'/>")
            .Add($"<Relationship Id='core' Type='{Schemas}/relationships/metadata/core-properties' Target='docProps/core.xml'/></Relationships>").Utf8);
        AddEntry("[Content_Types].xml", new Xml()
            .Add($"<Types xmlns='{Schemas}/content-types'><Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>")
            .Add($"<Default Extension='xml' ContentType='application/xml'/>{_types}")
            .Add($"<Override PartName='/docProps/core.xml' ContentType='application/vnd.openxmlformats-package.core-properties+xml'/></Types>").Utf8);
        _zip.Dispose();
        _bytes.WriteTo(stream);
    }

    public void Dispose()
    {
        _zip.Dispose();
        _bytes.Dispose();
    }

    private static string Property(string text) => Characters.Shorten(text, 250);

    private void AddPart(string name, string kind, ReadOnlySpan<byte> xml)
    {
        AddType(name, kind);
        AddEntry($"{_folder}/{name}.xml", xml);
    }

    private void AddType(string name, string kind) =>
        _types.Add($"<Override PartName='/{_folder}/{name}.xml' ContentType='application/vnd.openxmlformats-officedocument.{_family}.{kind}+xml'/>");

    private void AddEntry(string path, ReadOnlySpan<byte> xml)
    {
        using var part =
            OpenEntry(path, xml.Length <= LargestStored ? CompressionLevel.NoCompression : CompressionLevel.Fastest);
        part.Write(xml);
    }

    private Stream OpenEntry(string path, CompressionLevel level)
    {
        var entry = _zip.CreateEntry(path, level);
        entry.LastWriteTime = _noTime;
        var part = entry.Open();
        part.Write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n"u8);
        return part;
    }
}
