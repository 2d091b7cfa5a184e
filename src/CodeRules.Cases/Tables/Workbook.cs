using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using ExcelDataReader;

namespace CodeRules.Cases.Tables;

/// <summary>An Excel workbook. Only the stored results of its formulas are read.</summary>
internal sealed class Workbook : IDisposable
{
    private readonly string _name;
    private readonly Stream _stream;
    private readonly IExcelDataReader _reader;

    public Workbook(Stream stream, string name)
    {
        (_stream, _name) = (stream, name);
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        _reader = Guard(name, () =>
        {
            RefuseIfTooLarge();
            stream.Position = 0;
            return ExcelReaderFactory.CreateReader(stream, new() { LeaveOpen = true });
        });
        do
        {
            Sheets.Add((_reader.Name ?? "", _reader.VisibleState is null or "visible"));
        }
        while (Guard(name, _reader.NextResult));
    }

    public List<(string Name, bool IsVisible)> Sheets { get; } = [];

    private bool IsPacked => InputFile.Start(_stream, 2) is [(byte)'P', (byte)'K'];

    public static bool Begins(ReadOnlySpan<byte> start) => start is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>A damaged file makes the library throw exceptions of many kinds.</summary>
    public static T Guard<T>(string name, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (ExcelDataReader.Exceptions.InvalidPasswordException)
        {
            throw new CaseFileException(name, "the workbook has a password. Save a copy without one.");
        }
        catch (Exception error) when (error is not (CaseFileException or OutOfMemoryException))
        {
            throw new CaseFileException(name, $"this is no Excel workbook, or a damaged one ({error.Message.TrimEnd('.')}). Save it as XLSX or CSV.");
        }
    }

    public SheetRows Open(int sheet, HashSet<(int Row, int Column)> uncalculated) => Guard(_name, () =>
    {
        _reader.Reset();
        for (var i = 0; i < sheet; i++)
        {
            _reader.NextResult();
        }

        return (long)_reader.RowCount * _reader.FieldCount <= Limits.SheetCells
            ? new SheetRows(_name, _reader, uncalculated)
            : throw new CaseFileException(_name, $"the sheet {Names.Quote(Sheets[sheet].Name)} spans more than {Limits.SheetCells / 1_000_000} million cells.");
    });

    /// <summary>
    /// The formulas that no spreadsheet has calculated, which the library takes for empty cells. Programs that write workbooks store no
    /// result for them, or a zero together with a request to calculate on opening.
    /// </summary>
    public HashSet<(int Row, int Column)> Uncalculated(int sheet) => !IsPacked ? [] : Guard(_name, () =>
    {
        using var zip = new ZipArchive(_stream, ZipArchiveMode.Read, leaveOpen: true);
        if (Part(zip, "workbook.xml") is not { } bookPart || Part(zip, "workbook.xml.rels") is not { } linksPart)
        {
            return [];
        }

        var (book, links) = (Load(bookPart), Load(linksPart));
        var id = book.Where(element => element.Name.LocalName == "sheet" && (string?)element.Attribute("name") == Sheets[sheet].Name)
            .Attributes().First(attribute => attribute.Name.LocalName == "id").Value;
        var target = (string)links.First(link => (string?)link.Attribute("Id") == id).Attribute("Target")!;
        using var xml = XmlReader.Create(Part(zip, target.TrimStart('.', '/'))!.Open(), new() { CloseInput = true });
        return Scan(xml, zeroIsNone: book.Attributes("fullCalcOnLoad").Any(attribute => attribute.Value is "1" or "true"));
    });

    public void Dispose() => _reader.Dispose();

    private static ZipArchiveEntry? Part(ZipArchive zip, string ending) =>
        zip.Entries.FirstOrDefault(entry => ("/" + entry.FullName.Replace('\\', '/')).EndsWith("/" + ending, StringComparison.OrdinalIgnoreCase));

    private static List<XElement> Load(ZipArchiveEntry part)
    {
        using var xml = XmlReader.Create(part.Open(), new() { CloseInput = true });
        return [.. XDocument.Load(xml).Descendants()];
    }

    private static HashSet<(int Row, int Column)> Scan(XmlReader xml, bool zeroIsNone)
    {
        var (found, row, column, isText, isFormula) = (new HashSet<(int, int)>(), -1, -1, false, false);
        while (xml.Read())
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "row":
                    (row, column) = (int.TryParse(xml.GetAttribute("r"), out var number) ? number - 1 : row + 1, -1);
                    break;
                case "c":
                    column = xml.GetAttribute("r") is { } place ? Letters.IndexOf(place) : column + 1;
                    (isText, isFormula) = (xml.GetAttribute("t") is "str" or "inlineStr", false);
                    break;
                case "f" when xml.Depth == 4:
                    isFormula = found.Add((row, column));
                    break;
                case "v" or "is" when isFormula:
                    var result = !xml.IsEmptyElement && xml.Read() ? xml.Value : "";
                    if (result.Length == 0 ? isText : !(zeroIsNone && result == "0"))
                    {
                        found.Remove((row, column));
                    }

                    break;
            }
        }

        return found;
    }

    /// <summary>A part never unpacks to more than the size that it states. All but the sheets are held in memory.</summary>
    private void RefuseIfTooLarge()
    {
        if (!IsPacked)
        {
            return;
        }

        using var zip = new ZipArchive(_stream, ZipArchiveMode.Read, leaveOpen: true);
        var isTooLarge = zip.Entries.Sum(entry => (double)entry.Length) > Limits.UnpackedBytes;
        if (isTooLarge
            || zip.Entries.Any(entry => entry.Length > Limits.UnpackedTextBytes && !entry.FullName.Contains("worksheets", StringComparison.OrdinalIgnoreCase)))
        {
            var limit = isTooLarge
                ? $"it unpacks to more than {Limits.UnpackedBytes >> 20}"
                : $"a part other than a sheet unpacks to more than {Limits.UnpackedTextBytes >> 20}";
            throw new CaseFileException(_name, $"the workbook is too large: {limit} MB. Save the sheet as CSV.");
        }
    }
}

/// <summary>The letters by which a spreadsheet names its columns.</summary>
internal static class Letters
{
    public static string Of(int index) => (index >= 26 ? Of((index / 26) - 1) : "") + (char)('A' + (index % 26));

    public static int IndexOf(string place) => place.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (index, letter) => (index * 26) + letter - 'A' + 1) - 1;
}
