using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace CodeRules.Reports.Office.Tests;

/// <summary>The cells of one sheet of a workbook.</summary>
internal sealed partial class Grid
{
    private static readonly XNamespace _main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private Grid(XElement sheet, string[] shared) => Cells = sheet.Descendants(_main + "c").ToDictionary(
        cell => (string)cell.Attribute("r")!,
        cell => (ValueOf(cell, shared), (string?)cell.Element(_main + "f")));

    public Dictionary<string, (object Value, string? Formula)> Cells { get; }

    public object this[string address] => Cells.GetValueOrDefault(address).Value ?? "";

    public static Grid[] Read(byte[] file)
    {
        using var zip = new ZipArchive(new MemoryStream(file));
        string[] shared = zip.GetEntry("xl/sharedStrings.xml") is { } strings ? [.. XElement.Load(strings.Open()).Elements().Select(text => text.Value)] : [];
        return [.. Sheets(zip).Select(part => new Grid(XElement.Load(part.Open()), shared))];
    }

    /// <summary>The workbook with other contents typed into some cells, and with no cached value, so that every formula must be worked out.</summary>
    public static byte[] Edit(byte[] file, ILookup<int, (string Address, object Value)> edits)
    {
        var stream = new MemoryStream();
        stream.Write(file);
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Update, leaveOpen: true))
        {
            foreach (var (index, entry) in Sheets(zip).Index())
            {
                using var part = entry.Open();
                var xml = Prose().Replace(Cached().Replace(new StreamReader(part).ReadToEnd(), "$1"), "");
                foreach (var (address, value) in edits[index])
                {
                    var content = value is string ? $"t=\"inlineStr\"><is><t>{value}</t></is>" : FormattableString.Invariant($"><v>{value}</v>");
                    xml = Regex.Replace(xml, $"<c r=\"{address}\".*?</c>", $"<c r=\"{address}\" {content}</c>");
                }

                part.SetLength(0);
                using var writer = new StreamWriter(part);
                writer.Write(xml);
            }
        }

        return stream.ToArray();
    }

    /// <summary>The address of the value of each name.</summary>
    public Dictionary<string, string> Addresses() => Cells.Where(cell => cell.Key[0] == 'A' && Cells.ContainsKey("G" + cell.Key[1..]))
        .DistinctBy(cell => cell.Value.Value).ToDictionary(cell => (string)cell.Value.Value, cell => "B" + cell.Key[1..]);

    private static List<ZipArchiveEntry> Sheets(ZipArchive zip) =>
        [.. zip.Entries.Where(entry => entry.Name.StartsWith("sheet", StringComparison.Ordinal) && entry.Name.EndsWith(".xml", StringComparison.Ordinal))
            .OrderBy(entry => entry.Name.Length).ThenBy(entry => entry.Name, StringComparer.Ordinal)];

    private static object ValueOf(XElement cell, string[] shared) => ((string?)cell.Attribute("t"), (string?)cell.Element(_main + "v")) switch
    {
        ("s", { } index) => shared[int.Parse(index, CultureInfo.InvariantCulture)],
        ("n" or "b" or null, { } number) => double.Parse(number, CultureInfo.InvariantCulture),
        (_, var text) => text ?? cell.Value,
    };

    [GeneratedRegex(" t=\"[a-z]+\"(><f>[^<]*</f>)<v>[^<]*</v>")]
    private static partial Regex Cached();

    // No formula reads these, and LibreOffice is much quicker without them.
    [GeneratedRegex("<c r=\"[DEF][0-9]+\" s=\"[0-9]+\" t=\"inlineStr\">.*?</c>|<mergeCells>.*</mergeCells>|<conditionalFormatting.*</headerFooter>")]
    private static partial Regex Prose();
}
