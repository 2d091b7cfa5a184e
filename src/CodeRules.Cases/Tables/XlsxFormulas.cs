using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace CodeRules.Cases.Tables;

/// <summary>Finds the formulas of a sheet in an XLSX workbook.</summary>
internal static class XlsxFormulas
{
    private const int DepthOfFormula = 4;

    public static void Read(Stream stream, string sheet, StoredResults results)
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        if (Part(zip, "workbook.xml") is not { } bookPart || Part(zip, "workbook.xml.rels") is not { } linksPart)
        {
            return;
        }

        var book = Load(bookPart);
        var id = book.Where(element => element.Name.LocalName == "sheet" && (string?)element.Attribute("name") == sheet)
            .Attributes().First(attribute => attribute.Name.LocalName == "id").Value;
        var target = (string)Load(linksPart).First(link => (string?)link.Attribute("Id") == id).Attribute("Target")!;
        results.State = StateOf(book.Find(element => element.Name.LocalName == "calcPr"));
        using var xml = XmlReader.Create(Part(zip, target.TrimStart('.', '/'))!.Open(), new() { CloseInput = true });
        Scan(xml, results);
    }

    private static Calculated StateOf(XElement? settings) => settings switch
    {
        null => Calculated.Unknown,
        _ when (string?)settings.Attribute("fullCalcOnLoad") is "1" or "true" => Calculated.No,
        _ when (string?)settings.Attribute("calcMode") is "manual" => Calculated.Perhaps,
        _ when (string?)settings.Attribute("calcCompleted") is "0" or "false" => Calculated.Perhaps,
        _ => Calculated.Yes,
    };

    private static ZipArchiveEntry? Part(ZipArchive zip, string ending) => zip.Entries.FirstOrDefault(entry =>
        ("/" + entry.FullName.Replace('\\', '/')).EndsWith("/" + ending, StringComparison.OrdinalIgnoreCase));

    private static List<XElement> Load(ZipArchiveEntry part)
    {
        using var xml = XmlReader.Create(part.Open(), new() { CloseInput = true });
        return [.. XDocument.Load(xml).Descendants()];
    }

    private static void Scan(XmlReader xml, StoredResults results)
    {
        var row = -1;
        var column = -1;
        var isText = false;
        while (xml.Read())
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "row":
                    row = int.TryParse(xml.GetAttribute("r"), out var number) ? number - 1 : row + 1;
                    column = -1;
                    break;
                case "c":
                    column = xml.GetAttribute("r") is { } place ? Letters.IndexOf(place) : column + 1;
                    isText = xml.GetAttribute("t") is "str" or "inlineStr";
                    break;
                case "f" when xml.Depth == DepthOfFormula:
                    var isArray = xml.GetAttribute("t") is "array" or "dataTable";
                    AddFormula(results, row, column, isArray ? xml.GetAttribute("ref") : null);
                    break;
                case "v" or "is" when results[row, column] != StoredResult.NoFormula:
                    results[row, column] = ResultOf(!xml.IsEmptyElement && xml.Read() ? xml.Value : "", isText);
                    break;
                case "sheetCalcPr" when xml.GetAttribute("fullCalcOnLoad") is "1" or "true":
                    results.State = Calculated.No;
                    break;
            }
        }
    }

    /// <summary>An array formula stands only in the first cell of its range.</summary>
    private static void AddFormula(StoredResults results, int row, int column, string? range)
    {
        // Ranges do not overlap, so a cell within one starts no other.
        var end = results[row, column] == StoredResult.NoFormula ? range?.Split(':')[^1].Replace("$", "") ?? "" : "";
        var endRow = int.TryParse(string.Concat(end.Where(char.IsAsciiDigit)), out var number) ? number - 1 : row;
        var lastRow = Math.Min(Math.Max(endRow, row), results.Rows - 1);
        var lastColumn = Math.Min(Math.Max(Letters.IndexOf(end), column), results.Columns - 1);
        for (var i = Math.Max(row, 0); i <= lastRow; i++)
        {
            for (var j = Math.Max(column, 0); j <= lastColumn; j++)
            {
                results[i, j] = StoredResult.None;
            }
        }
    }

    private static StoredResult ResultOf(string text, bool isText)
    {
        if (text.Length == 0)
        {
            return isText ? StoredResult.Other : StoredResult.None;
        }

        var isZero = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            && value == 0;
        return isZero ? StoredResult.Zero : StoredResult.Other;
    }
}
