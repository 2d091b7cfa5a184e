using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace CodeRules.Cases;

/// <summary>Tells how a text file was saved.</summary>
internal static class TextEncoding
{
    public static Encoding Windows => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>The Unicode form that a byte order mark, or the zero bytes of UTF-16, show; with the length of the mark.</summary>
    public static (Encoding Encoding, int Mark)? Marked(ReadOnlySpan<byte> start) => start switch
    {
        [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
        [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
        [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
        [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
        [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
        [not 0, 0, not 0, 0, ..] => (Encoding.Unicode, 0),
        [0, not 0, 0, not 0, ..] => (Encoding.BigEndianUnicode, 0),
        _ => null,
    };

    public static string Decode(byte[] bytes, string name, Encoding? stated, List<string> warnings)
    {
        var (encoding, mark) = Marked(bytes) ?? (Utf8.IsValid(bytes) ? Encoding.UTF8 : Legacy(name, stated, warnings), 0);
        return encoding.GetString(bytes.AsSpan(mark));
    }

    /// <summary>The encoding of a whole stream, with the length of its mark.</summary>
    public static (Encoding Encoding, int Mark) Of(Stream stream, string name, Encoding? stated, List<string> warnings) =>
        Marked(InputFile.Start(stream, 4)) ?? (IsUtf8(stream) ? Encoding.UTF8 : Legacy(name, stated, warnings), 0);

    /// <summary>The encoding of a file that is no form of Unicode. Digits are the same in every code page, so only names can suffer.</summary>
    public static Encoding Legacy(string name, Encoding? stated, List<string> warnings)
    {
        if (stated is null)
        {
            warnings.Add($"{name}: the file is not UTF-8, so it is read as Windows-1252. If its letters look wrong, give --encoding.");
        }

        return stated ?? Windows;
    }

    private static bool IsUtf8(Stream stream)
    {
        var (bytes, chars, left) = (new byte[1 << 15], new char[1 << 15], 0);
        for (int count; (count = stream.Read(bytes.AsSpan(left))) > 0;)
        {
            var status = Utf8.ToUtf16(bytes.AsSpan(0, left + count), chars, out var read, out _, replaceInvalidSequences: false, isFinalBlock: false);
            if (status == OperationStatus.InvalidData)
            {
                return false;
            }

            left += count - read;
            bytes.AsSpan(read, left).CopyTo(bytes);
        }

        return left == 0;
    }
}
