using System.Text;
using static System.Buffers.Binary.BinaryPrimitives;

namespace CodeRules.Cases.Tables;

/// <summary>The container of an XLS workbook, as [MS-CFB] describes it: chains of sectors, and a directory.</summary>
internal static class CompoundFile
{
    private const int EntryLength = 128;
    private const int SmallSector = 64;
    private const int SmallStream = 4096;

    /// <summary>The bytes of a stream in the file; none if it has no stream of that name.</summary>
    public static byte[] Read(Stream stream, string name)
    {
        var file = InputFile.Start(stream, checked((int)stream.Length));
        var size = 1 << ReadUInt16LittleEndian(file.AsSpan(30));
        var sectors = file.AsMemory(size);
        var links = Numbers(Join(sectors, size, TableSectors(file, sectors, size)));
        byte[] Follow(int first) => Join(sectors, size, Chain(links, first));

        var entries = Follow(NumberAt(file, 48)).Chunk(EntryLength).ToList();
        var wanted = Encoding.Unicode.GetBytes(name + "\0");
        if (entries.Find(entry => entry.AsSpan().StartsWith(wanted)) is not { } found)
        {
            return [];
        }

        if (NumberAt(found, 120) >= SmallStream)
        {
            return Follow(NumberAt(found, 116));
        }

        var smallLinks = Numbers(Follow(NumberAt(file, 60)));
        return Join(Follow(NumberAt(entries[0], 116)), SmallSector, Chain(smallLinks, NumberAt(found, 116)));
    }

    /// <summary>The sectors that hold the links. The header lists the first, and further sectors the others.</summary>
    private static IEnumerable<int> TableSectors(byte[] file, Memory<byte> sectors, int size)
    {
        var most = file.Length / size;
        var listed = Numbers(file[76..512]).ToList();
        for (var next = NumberAt(file, 68); next >= 0 && listed.Count < most;)
        {
            var more = Numbers(Join(sectors, size, [next]));
            listed.AddRange(more[..^1]);
            next = more[^1];
        }

        return listed.Where(sector => sector >= 0).Distinct();
    }

    private static IEnumerable<int> Chain(int[] links, int first)
    {
        var seen = new HashSet<int>();
        for (var sector = first; sector >= 0 && seen.Add(sector); sector = links[sector])
        {
            yield return sector;
        }
    }

    private static byte[] Join(Memory<byte> sectors, int size, IEnumerable<int> numbers)
    {
        var joined = new MemoryStream();
        foreach (var number in numbers)
        {
            var rest = sectors.Span[checked(number * size)..];
            joined.Write(rest[..Math.Min(size, rest.Length)]);
        }

        return joined.ToArray();
    }

    private static int NumberAt(byte[] bytes, int at) => ReadInt32LittleEndian(bytes.AsSpan(at));

    private static int[] Numbers(byte[] bytes) =>
        [.. Enumerable.Range(0, bytes.Length / 4).Select(i => NumberAt(bytes, 4 * i))];
}
