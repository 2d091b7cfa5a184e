using System.Text;

namespace CodeRules.Cases.Tables;

/// <summary>An XLS workbook of one row, h_w = 1200 mm and a formula for F_Ed, written record by record.</summary>
internal static class OldWorkbook
{
    private const int Sector = 512;
    private const int StreamSectors = 8;
    private const int EndOfChain = -2;

    /// <summary>What a program stores that does not calculate.</summary>
    public static byte[] EmptyText { get; } = [3, 0, 0, 0, 0, 0, 0xFF, 0xFF];

    public static byte[] Of(byte[] result, bool isManual = false)
    {
        byte[] Book(int sheetAt) =>
            [.. Begin(0x05), .. Record(0x85, [.. Ints(sheetAt), 0, 0, 1, 0, (byte)'S']), .. Record(0x0A, [])];

        byte[] sheet =
        [
            .. Begin(0x10), .. Record(0x0D, Shorts(isManual ? 0 : 1)), .. Label(0, "h_w [mm]"),
            .. Label(1, "F_Ed [kN]"),
            .. Record(0x203, [.. Shorts(1, 0, 0), .. BitConverter.GetBytes(1200.0)]),
            .. Record(0x06, [.. Shorts(1, 1, 0), .. result, .. Shorts(0, 0, 0, 3), 0x1E, .. Shorts(400)]),
            .. Record(0x0A, []),
        ];
        return Pack([.. Book(Book(0).Length), .. sheet]);
    }

    /// <summary>A compound file: the header, the links, the directory, then the stream.</summary>
    private static byte[] Pack(byte[] stream)
    {
        byte[] header =
        [
            0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1, .. new byte[16], .. Shorts(0x3E, 3, 0xFFFE, 9, 6),
            .. new byte[10],
            .. Ints(1, 1, 0, 4096, EndOfChain, 0, EndOfChain, 0, 0),
        ];
        var links = Ints([-3, EndOfChain, .. Enumerable.Range(3, StreamSectors - 1), EndOfChain]);
        byte[] directory =
            [.. Entry("Root Entry", 5, 1, EndOfChain, 0), .. Entry("Workbook", 2, -1, 2, StreamSectors * Sector)];
        return [.. Pad(header, Sector, 0xFF), .. Pad(links, Sector, 0xFF), .. Pad(directory, Sector),
            .. Pad(stream, StreamSectors * Sector)];
    }

    private static byte[] Entry(string name, byte kind, int child, int first, int length) =>
    [
        .. Pad(Encoding.Unicode.GetBytes(name), 64), .. Shorts(2 * (name.Length + 1)), kind, 1, .. Ints(-1, -1, child),
        .. new byte[36], .. Ints(first, length, 0),
    ];

    private static byte[] Begin(int part) => Record(0x809, Shorts(0x600, part, 0, 0, 0, 0, 0, 0));

    private static byte[] Label(int column, string text) =>
        Record(0x204, [.. Shorts(0, column, 0, text.Length), 0, .. Encoding.ASCII.GetBytes(text)]);

    private static byte[] Record(int kind, byte[] data) => [.. Shorts(kind, data.Length), .. data];

    private static byte[] Pad(byte[] bytes, int length, byte with = 0) =>
        [.. bytes, .. Enumerable.Repeat(with, length - bytes.Length)];

    private static byte[] Shorts(params int[] numbers) =>
        [.. numbers.SelectMany(number => BitConverter.GetBytes((ushort)number))];

    private static byte[] Ints(params int[] numbers) => [.. numbers.SelectMany(BitConverter.GetBytes)];
}
