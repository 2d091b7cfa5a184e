using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace CodeRules.Cases.Tables;

/// <summary>An Excel workbook. Only the stored results of its formulas are read.</summary>
internal sealed class Workbook : IDisposable
{
    private readonly string _name;
    private readonly Stream _stream;
    private readonly IExcelDataReader _reader;
    private readonly bool _readsOnce;

    /// <param name="stream">A stream that can seek.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="readsOnce">Spares the pass over every sheet that finds its size and merged cells.</param>
    public Workbook(Stream stream, string name, bool readsOnce = false)
    {
        _readsOnce = readsOnce;
        (_stream, _name) = (stream, name);
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        _reader = Guard(name, () =>
        {
            RefuseIfTooLarge();
            stream.Position = 0;
            return ExcelReaderFactory.CreateReader(stream, new() { LeaveOpen = true, SinglePassMode = readsOnce });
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
        catch (OutOfMemoryException)
        {
            throw new CaseFileException(name, "the workbook is too large for the memory. Save the sheet as CSV.");
        }
        catch (Exception error) when (error is not CaseFileException)
        {
            throw new CaseFileException(name, $"this is no Excel workbook, or a damaged one ({error.Message.TrimEnd('.')}). Save it as XLSX or CSV.");
        }
    }

    public SheetRows Open(int sheet, SheetDoubts? doubts) => Guard(_name, () =>
    {
        _reader.Reset();
        for (var i = 0; i < sheet; i++)
        {
            _reader.NextResult();
        }

        return _readsOnce || (long)_reader.RowCount * _reader.FieldCount <= Limits.SheetCells
            ? new SheetRows(_name, _reader, doubts)
            : throw new CaseFileException(_name, $"the sheet {Names.Quote(Sheets[sheet].Name)} spans more than {Limits.SheetCells / 1_000_000} million cells.");
    });

    /// <summary>The doubts about the formulas of a sheet.</summary>
    public SheetDoubts DoubtsOf(int sheet) => Guard(_name, () =>
    {
        using var rows = Open(sheet, null);
        var doubts = new SheetDoubts(_reader.RowCount, _reader.FieldCount);
        var results = new StoredResults(doubts);
        if (IsPacked)
        {
            XlsxFormulas.Read(_stream, Sheets[sheet].Name, results);
        }
        else
        {
            XlsFormulas.Read(_stream, Sheets[sheet].Name, results);
        }

        results.AddDoubts();
        return doubts;
    });

    public void Dispose() => _reader.Dispose();

    /// <summary>
    /// Whether a long stretch of a part ends no cell and no shared text. The library would hold it whole.
    /// </summary>
    private static bool HasHugeCell(ZipArchiveEntry part)
    {
        using var stream = part.Open();
        var bytes = new byte[1 << 16];
        var stretch = 0L;
        for (int count; stretch <= Limits.UnpackedCellBytes && (count = stream.Read(bytes)) > 0;)
        {
            var read = bytes.AsSpan(0, count);
            var endsCell = Holds(read, "/c>"u8) || Holds(read, ":c>"u8) || Holds(read, "si>"u8) || Holds(read, "/>"u8);
            stretch = endsCell ? 0 : stretch + count;
        }

        return stretch > Limits.UnpackedCellBytes;

        static bool Holds(ReadOnlySpan<byte> bytes, ReadOnlySpan<byte> text) => bytes.IndexOf(text) >= 0;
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

        var texts = zip.Entries.Where(entry => entry.FullName.EndsWith(".xml", StringComparison.OrdinalIgnoreCase));
        if (texts.Any(entry => entry.Length > Limits.UnpackedCellBytes && HasHugeCell(entry)))
        {
            throw new CaseFileException(_name, $"a cell is longer than {Limits.CellLength} characters.");
        }
    }
}

/// <summary>The letters by which a spreadsheet names its columns.</summary>
internal static class Letters
{
    public static string Of(int index) => (index >= 26 ? Of((index / 26) - 1) : "") + (char)('A' + (index % 26));

    public static int IndexOf(string place) => place.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (index, letter) => (index * 26) + letter - 'A' + 1) - 1;
}
