using System.Text;
using System.Text.Json;
using CodeRules.Log;

namespace CodeRules.Audit;

/// <summary>A text of the trace with all that it can stand for, so that a name, an operator or a unit costs one look-up and no string.</summary>
internal sealed class Token(string text)
{
    public string Text => text;

    public Operator? Operator { get; } = FormulaJson.Operators.TryGetValue(text, out var op) ? op : null;

    public Unit? Unit => field ??= Unit.TryParse(text, out var unit) ? unit : null;

    /// <summary>The replay that last defined it as a name. The value and the doubt are of that one.</summary>
    public int DefinedIn { get; set; }

    public Datum Value { get; set; }

    public bool IsInDoubt { get; set; }
}

/// <summary>The tokens of one trace, by their bytes.</summary>
internal sealed class Tokens
{
    private readonly Dictionary<byte[], Token>.AlternateLookup<ReadOnlySpan<byte>> _known =
        new Dictionary<byte[], Token>(new BytesComparer()).GetAlternateLookup<ReadOnlySpan<byte>>();

    /// <summary>Moves to the value of the object's next member, and gives that member's name. False at the object's end.</summary>
    public static bool NextMember(ref Utf8JsonReader reader, out ReadOnlySpan<byte> name)
    {
        reader.Read();
        var isMember = reader.TokenType == JsonTokenType.PropertyName;
        name = isMember ? BytesOf(ref reader) : default;
        return isMember && reader.Read();
    }

    public static bool NextItem(ref Utf8JsonReader reader) => reader.Read() && reader.TokenType != JsonTokenType.EndArray;

    public static void Expect(ref Utf8JsonReader reader, JsonTokenType type, string complaint)
    {
        if (reader.TokenType != type)
        {
            throw new TraceException(complaint);
        }
    }

    public static double Number(ref Utf8JsonReader reader, string name) =>
        reader.TokenType == JsonTokenType.Number && reader.TryGetDouble(out var number) && double.IsFinite(number)
            ? number
            : throw new TraceException($"'{name}' must be a finite number");

    public static double? NumberOrNull(ref Utf8JsonReader reader, string name) => reader.TokenType == JsonTokenType.Null ? null : Number(ref reader, name);

    public Token? ReadOrNull(ref Utf8JsonReader reader, string name) => reader.TokenType == JsonTokenType.Null ? null : Read(ref reader, name);

    public Token Read(ref Utf8JsonReader reader, string name)
    {
        var bytes = reader.TokenType == JsonTokenType.String ? BytesOf(ref reader) : throw new TraceException($"'{name}' must be a text");
        return _known.TryGetValue(bytes, out var token) ? token : _known[bytes] = new(reader.GetString()!);
    }

    private static ReadOnlySpan<byte> BytesOf(scoped ref Utf8JsonReader reader) =>
        reader.ValueIsEscaped ? Encoding.UTF8.GetBytes(reader.GetString()!) : reader.ValueSpan;

    private sealed class BytesComparer : IEqualityComparer<byte[]>, IAlternateEqualityComparer<ReadOnlySpan<byte>, byte[]>
    {
        public bool Equals(byte[]? x, byte[]? y) => x.AsSpan().SequenceEqual(y);

        public bool Equals(ReadOnlySpan<byte> alternate, byte[] other) => alternate.SequenceEqual(other);

        public int GetHashCode(byte[] obj) => GetHashCode(obj.AsSpan());

        public int GetHashCode(ReadOnlySpan<byte> alternate)
        {
            var hash = default(HashCode);
            hash.AddBytes(alternate);
            return hash.ToHashCode();
        }

        public byte[] Create(ReadOnlySpan<byte> alternate) => alternate.ToArray();
    }
}
