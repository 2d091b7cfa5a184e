using System.Buffers;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace CodeRules.Audit;

/// <summary>Writes JSON in the canonical form of RFC 8785: members sorted by name, shortest numbers, least escaping, no spaces.</summary>
/// <remarks>Every value is followed by a comma, and the closing bracket replaces the last one; so members can be sorted as plain runs of bytes.</remarks>
internal sealed class CanonicalJson
{
    private static readonly SearchValues<char> _escaped = SearchValues.Create([.. Enumerable.Range(0, 32).Select(code => (char)code), '"', '\\']);

    private readonly List<(string Name, int Start, int End)> _members = [];
    private readonly Stack<int> _firstMembers = [];
    private byte[] _bytes = new byte[1024];
    private int _length;

    /// <summary>Where the next value starts.</summary>
    public int Position => _length;

    public ReadOnlySpan<byte> Written => Since(0);

    public static string Quote(string text) => Encoding.UTF8.GetString(new CanonicalJson().Value(text).Written);

    /// <summary>The value that was written from a <see cref="Position"/> on.</summary>
    public ReadOnlySpan<byte> Since(int position) => _bytes.AsSpan(position, _length - position - 1);

    public CanonicalJson Clear()
    {
        _members.Clear();
        _firstMembers.Clear();
        _length = 0;
        return this;
    }

    public CanonicalJson BeginObject()
    {
        _firstMembers.Push(_members.Count);
        return Put("{"u8);
    }

    public CanonicalJson EndObject()
    {
        var first = _firstMembers.Pop();
        if (_members.Count - first > 1)
        {
            Sort(CollectionsMarshal.AsSpan(_members)[first..]);
        }

        _members.RemoveRange(first, _members.Count - first);
        return Close("},"u8);
    }

    public CanonicalJson BeginArray() => Put("["u8);

    public CanonicalJson EndArray() => Close("],"u8);

    /// <summary>A line break before an element of an array, for the reader's eye. No digest covers it.</summary>
    public CanonicalJson Break() => Put("\n"u8);

    public CanonicalJson Name(string name)
    {
        _members.Add((name, _length, 0));
        Value(name);
        _bytes[_length - 1] = (byte)':';
        return this;
    }

    /// <summary>A member, unless there is no text.</summary>
    public CanonicalJson Field(string name, string? text) => text is null ? this : Name(name).Value(text);

    /// <summary>A member that is an array, unless it would be empty.</summary>
    public CanonicalJson Field<T>(string name, IReadOnlyCollection<T> items, Action<T> write) => items.Count == 0 ? this : Name(name).Array(items, write);

    public CanonicalJson Field(string name, IReadOnlyCollection<string> texts) => Field(name, texts, text => Value(text));

    public CanonicalJson Array<T>(IEnumerable<T> items, Action<T> write)
    {
        BeginArray();
        foreach (var item in items)
        {
            write(item);
        }

        return EndArray();
    }

    public CanonicalJson Value(bool flag) => Put(flag ? "true,"u8 : "false,"u8);

    public CanonicalJson Value(string? text)
    {
        if (text is null)
        {
            return Put("null,"u8);
        }

        Put("\""u8);
        var rest = text.AsSpan();
        for (int at; (at = rest.IndexOfAny(_escaped)) >= 0; rest = rest[(at + 1)..])
        {
            var named = "\"\\\b\f\n\r\t".IndexOf(rest[at], StringComparison.Ordinal);
            Put(rest[..at]).Put(named >= 0 ? $"\\{"\"\\bfnrt"[named]}" : $"\\u{(int)rest[at]:x4}");
        }

        return Put(rest).Put("\","u8);
    }

    /// <summary>JSON has no infinity, so a bound that is none becomes the greatest number.</summary>
    public CanonicalJson Value(double? number)
    {
        if (number is not { } value || double.IsNaN(value))
        {
            return Put("null,"u8);
        }

        Span<char> text = stackalloc char[32];
        (value == 0 ? 0 : Math.Clamp(value, double.MinValue, double.MaxValue)).TryFormat(text, out var length, "R", CultureInfo.InvariantCulture);
        return Put(text[..length].Contains('E') ? AsInJavaScript(text[..length].ToString()) : text[..length]).Put(","u8);
    }

    public CanonicalJson Value(JsonElement element)
    {
        if (element.ValueKind != JsonValueKind.Object)
        {
            return element.ValueKind switch
            {
                JsonValueKind.Array => Array(element.EnumerateArray(), item => Value(item)),
                JsonValueKind.String => Value(element.GetString()),
                JsonValueKind.Number => Value(element.GetDouble()),
                _ => Put(element.GetRawText()).Put(","u8),
            };
        }

        BeginObject();
        foreach (var member in element.EnumerateObject())
        {
            Name(member.Name).Value(member.Value);
        }

        return EndObject();
    }

    /// <summary>The two languages choose the same digits, but take to an exponent at different sizes.</summary>
    private static string AsInJavaScript(string scientific)
    {
        var parts = scientific.Split('E');
        var (sign, digits) = (scientific[0] == '-' ? "-" : "", parts[0].TrimStart('-').Replace(".", "", StringComparison.Ordinal));
        return int.Parse(parts[1], CultureInfo.InvariantCulture) switch
        {
            (< -6 or > 20) and var exponent => $"{parts[0]}e{(exponent < 0 ? '-' : '+')}{Math.Abs(exponent)}",
            < 0 and var exponent => $"{sign}0.{new string('0', -exponent - 1)}{digits}",
            var exponent => sign + (digits.Length > exponent + 1 ? digits.Insert(exponent + 1, ".") : digits.PadRight(exponent + 1, '0')),
        };
    }

    private void Sort(Span<(string Name, int Start, int End)> members)
    {
        var (start, end) = (members[0].Start, _length);
        for (var i = 0; i < members.Length; i++)
        {
            members[i].End = i + 1 < members.Length ? members[i + 1].Start : end;
        }

        members.Sort(static (a, b) => string.CompareOrdinal(a.Name, b.Name));
        Reserve(end - start);
        foreach (var member in members)
        {
            Put(_bytes.AsSpan(member.Start..member.End));
        }

        _bytes.AsSpan(end.._length).CopyTo(_bytes.AsSpan(start));
        _length = end;
    }

    private CanonicalJson Close(ReadOnlySpan<byte> bracket)
    {
        _length -= _bytes[_length - 1] == ',' ? 1 : 0;
        return Put(bracket);
    }

    private CanonicalJson Put(ReadOnlySpan<char> text)
    {
        Reserve(3 * text.Length);
        _length += Encoding.UTF8.GetBytes(text, _bytes.AsSpan(_length));
        return this;
    }

    private CanonicalJson Put(ReadOnlySpan<byte> bytes)
    {
        Reserve(bytes.Length);
        bytes.CopyTo(_bytes.AsSpan(_length));
        _length += bytes.Length;
        return this;
    }

    private void Reserve(int count)
    {
        if (count > _bytes.Length - _length)
        {
            System.Array.Resize(ref _bytes, checked(2 * (_length + count)));
        }
    }
}
