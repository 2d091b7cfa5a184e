using System.Buffers;
using System.Security.Cryptography;

namespace CodeRules.Audit;

/// <summary>The hashes of a trace: a mark for an entry, a digest for a calculation, and the fingerprint of the whole.</summary>
internal static class Digest
{
    public const int MarkLength = 8;

    /// <summary>Marks only say where a change is. The digest says that there is one.</summary>
    public static string Mark(ReadOnlySpan<byte> canonical) => Of(canonical)[..MarkLength];

    public static string Of(ReadOnlySpan<byte> bytes)
    {
        Span<byte> hash = stackalloc byte[SHA256.HashSizeInBytes];
        SHA256.HashData(bytes, hash);
        return Convert.ToHexStringLower(hash);
    }

    /// <summary>The digest of JSON that is canonical but for line breaks, as the writer leaves it.</summary>
    public static string OfLines(ReadOnlySpan<byte> json)
    {
        var (joined, length) = (ArrayPool<byte>.Shared.Rent(json.Length), 0);
        foreach (var range in json.Split((byte)'\n'))
        {
            var line = json[range];
            line.CopyTo(joined.AsSpan(length));
            length += line.Length;
        }

        var digest = Of(joined.AsSpan(0, length));
        ArrayPool<byte>.Shared.Return(joined);
        return digest;
    }

    /// <summary>The digest of the trace's heading, with each calculation replaced by its own digest.</summary>
    public static string Fingerprint(Action<CanonicalJson> writeHeading, IEnumerable<string> digests)
    {
        var json = new CanonicalJson().BeginObject();
        writeHeading(json);
        return Of(json.Name("calculations").Array(digests, digest => json.Value(digest)).EndObject().Written);
    }
}
