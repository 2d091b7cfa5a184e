using System.Text;
using static System.Buffers.Binary.BinaryPrimitives;

namespace CodeRules.Cases.Tables;

/// <summary>Finds the formulas of a sheet in an XLS workbook, whose records are those of [MS-XLS].</summary>
internal static class XlsFormulas
{
    private const int Formula = 0x06;
    private const int End = 0x0A;
    private const int CalculationMode = 0x0D;
    private const int Uncalculated = 0x5E;
    private const int Sheet = 0x85;
    private const int Begin = 0x809;

    public static void Read(Stream stream, string sheet, StoredResults results)
    {
        var book = CompoundFile.Read(stream, "Workbook");
        var start = Records(book, 0).Where(record => record.Kind == Sheet && NameOf(record.Data.Span) == sheet)
            .Select(record => ReadInt32LittleEndian(record.Data.Span)).FirstOrDefault(book.Length);
        var empty = new List<(int Row, int Column)>();
        var hasResult = false;
        results.State = Calculated.Unknown;
        foreach (var (kind, memory) in Records(book, start))
        {
            var data = memory.Span;
            if (kind == Uncalculated || (kind == CalculationMode && data is [0, 0]))
            {
                results.State = Calculated.Perhaps;
            }
            else if (kind == Formula)
            {
                var cell = (Row: ReadUInt16LittleEndian(data), Column: ReadUInt16LittleEndian(data[2..]));
                var result = ResultOf(data);
                results[cell.Row, cell.Column] = result;
                hasResult |= result != StoredResult.None;
                empty.AddRange(result == StoredResult.None ? [cell] : []);
            }
        }

        // Where a spreadsheet has worked out other formulas, an empty text is a result too.
        foreach (var (row, column) in hasResult ? empty : [])
        {
            results[row, column] = StoredResult.Other;
        }
    }

    /// <summary>Programs store an empty text for a formula, though it may have no such text in it.</summary>
    private static StoredResult ResultOf(ReadOnlySpan<byte> formula)
    {
        ReadOnlySpan<byte> emptyText = [0x17, 0];
        return formula[6..14] switch
        {
            [3, _, _, _, _, _, 0xFF, 0xFF] when formula[22..].IndexOf(emptyText) < 0 => StoredResult.None,
            [0, 0, 0, 0, 0, 0, 0, 0] => StoredResult.Zero,
            _ => StoredResult.Other,
        };
    }

    private static string NameOf(ReadOnlySpan<byte> sheet) =>
        (sheet[7] == 0 ? Encoding.Latin1 : Encoding.Unicode).GetString(sheet[8..]);

    /// <summary>The records of one part, with those of the charts in it.</summary>
    private static IEnumerable<(int Kind, ReadOnlyMemory<byte> Data)> Records(byte[] book, int at)
    {
        var depth = 0;
        while (at + 4 <= book.Length)
        {
            var kind = ReadUInt16LittleEndian(book.AsSpan(at));
            var length = ReadUInt16LittleEndian(book.AsSpan(at + 2));
            depth += kind switch { Begin => 1, End => -1, _ => 0 };
            if (depth <= 0)
            {
                yield break;
            }

            yield return (kind, book.AsMemory(at + 4, length));
            at += 4 + length;
        }
    }
}
