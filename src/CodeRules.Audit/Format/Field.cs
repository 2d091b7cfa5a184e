using System.Text.Json;

namespace CodeRules.Audit;

/// <summary>A JSON value that knows its name, so that a wrong or missing one gives a clear error.</summary>
internal readonly struct Field(JsonElement element, string name)
{
    public JsonElement Element => element;

    public JsonValueKind Kind => element.ValueKind;

    public bool Exists => Kind is not (JsonValueKind.Undefined or JsonValueKind.Null);

    public string Text => Kind == JsonValueKind.String ? element.GetString()! : throw Wrong("a text");

    public string? TextOrNull => Exists ? Text : null;

    public double Number =>
        Kind == JsonValueKind.Number && element.TryGetDouble(out var number) && double.IsFinite(number) ? number : throw Wrong("a finite number");

    public double? NumberOrNull => Exists ? Number : null;

    public bool Flag => Kind is JsonValueKind.True or JsonValueKind.False ? element.GetBoolean() : throw Wrong("true or false");

    /// <summary>The elements of an array; none if the field is absent.</summary>
    public IEnumerable<Field> Items
    {
        get
        {
            var own = name;
            return !Exists ? [] : Kind == JsonValueKind.Array ? element.EnumerateArray().Select(item => new Field(item, own)) : throw Wrong("a list");
        }
    }

    public string[] Texts => [.. Items.Select(item => item.Text)];

    /// <summary>A member of an object. Those of an absent object are absent.</summary>
    public Field this[string member] => Exists && Kind != JsonValueKind.Object
        ? throw Wrong("an object")
        : new(Exists && element.TryGetProperty(member, out var value) ? value : default, member);

    public int IndexBelow(int count) =>
        Number is >= 0 and var index && index < count && double.IsInteger(index) ? (int)index : throw Wrong($"a whole number below {count}");

    /// <summary>A number in the given unit, a word or a flag.</summary>
    public Datum DatumIn(Unit unit) => Kind switch
    {
        JsonValueKind.String => new Datum(Text),
        JsonValueKind.True or JsonValueKind.False => new Datum(Flag),
        _ => double.IsFinite(Number * unit.Size) ? new Datum(Number * unit.Size, unit.Dimension) : throw Wrong("a finite number"),
    };

    public Unit? UnitOrNull => Exists ? TraceUnits.Parse(Text) : null;

    public T Word<T>(T absent = default)
        where T : struct, Enum =>
        !Exists ? absent : Members<T>.ByWord.TryGetValue(Text, out var member) ? member : throw Wrong("one of " + string.Join(", ", Members<T>.ByWord.Keys));

    public TraceException Wrong(string wanted) => new(Kind == JsonValueKind.Undefined ? $"'{name}' is missing" : $"'{name}' must be {wanted}");

    private static class Members<T>
        where T : struct, Enum
    {
        public static readonly Dictionary<string, T> ByWord = Enum.GetValues<T>().ToDictionary(member => member.ToWord());
    }
}
