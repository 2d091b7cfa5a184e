using System.Text.Json;
using CodeRules.Log;

namespace CodeRules.Audit;

/// <summary>The fields of an entry that a replay needs, with what its formula gives. One instance is filled again for each entry.</summary>
internal sealed class RecordedEntry(Tokens tokens, FormulaReplay formulas)
{
    private Token? _kind;
    private Token? _name;
    private Token? _id;
    private Range _formula;

    public string Kind => _kind?.Text ?? throw Missing("kind");

    public Token Name => _name ?? throw Missing("name");

    public string? Id => _id?.Text;

    public Token? Unit { get; private set; }

    public Datum Value { get; private set; }

    public bool StatesUtilisation { get; private set; }

    public double? Utilisation { get; private set; }

    public Range? Link { get; private set; }

    /// <summary>For a value that was taken from a part, where the JSON says from which.</summary>
    public Range? Part { get; private set; }

    /// <summary>For a <see cref="StandIn"/>, the id of its part.</summary>
    public string? ForPart { get; private set; }

    /// <summary>What its formula gives; nothing if it has none.</summary>
    public Datum Result { get; private set; }

    public static TraceException Missing(string name) => new($"'{name}' is missing");

    /// <summary>Passes over a value, and says where it stood.</summary>
    public static Range Skip(ref Utf8JsonReader reader)
    {
        var start = (int)reader.TokenStartIndex;
        reader.Skip();
        return start..(int)reader.BytesConsumed;
    }

    public void Read(ref Utf8JsonReader reader)
    {
        Tokens.Expect(ref reader, JsonTokenType.StartObject, "it must be an object");
        (_kind, _name, _id, Unit, Value, StatesUtilisation, Link, Result) = (null, null, null, null, default, false, null, default);
        Part = null;
        ForPart = null;
        while (Tokens.NextMember(ref reader, out var member))
        {
            ReadMember(ref reader, member);
        }

        if (Value.Kind == DatumKind.None)
        {
            throw Missing("value");
        }
    }

    public double Noise(ReadOnlyMemory<byte> json) => formulas.NoiseOf(json.Span[_formula]);

    /// <summary>Its name or id; for a condition, which has neither, its formula.</summary>
    public string Label(ReadOnlyMemory<byte> json) => _name?.Text ?? Id ?? (Result.Kind == DatumKind.None
        ? Kind
        : TraceFile.Parse(json[_formula], formula => FormulaJson.Read(formula, Placeholder)).ToString());

    private static LookupEntry? Placeholder(string name) =>
        FormulaJson.WordIn(name) is null ? new() { Name = name.Length == 0 ? "?" : name, Value = default, Unit = CodeRules.Unit.One } : null;

    private void ReadMember(ref Utf8JsonReader reader, scoped ReadOnlySpan<byte> member)
    {
        if (member.SequenceEqual("kind"u8))
        {
            _kind = tokens.Read(ref reader, "kind");
        }
        else if (member.SequenceEqual("name"u8))
        {
            _name = tokens.ReadOrNull(ref reader, "name");
        }
        else if (member.SequenceEqual("id"u8))
        {
            _id = tokens.ReadOrNull(ref reader, "id");
        }
        else if (member.SequenceEqual("unit"u8))
        {
            Unit = tokens.ReadOrNull(ref reader, "unit");
        }
        else if (member.SequenceEqual("value"u8))
        {
            Value = reader.TokenType switch
            {
                JsonTokenType.String => new Datum(tokens.Read(ref reader, "value").Text),
                JsonTokenType.True or JsonTokenType.False => new Datum(reader.GetBoolean()),
                _ => Tokens.Number(ref reader, "value"),
            };
        }
        else if (member.SequenceEqual("formula"u8))
        {
            var start = (int)reader.TokenStartIndex;
            Result = formulas.Evaluate(ref reader);
            _formula = start..(int)reader.BytesConsumed;
        }
        else if (member.SequenceEqual("utilisation"u8))
        {
            (StatesUtilisation, Utilisation) = (true, Tokens.NumberOrNull(ref reader, "utilisation"));
        }
        else if (member.SequenceEqual("link"u8) && reader.TokenType != JsonTokenType.Null)
        {
            Link = Skip(ref reader);
        }
        else if (member.SequenceEqual("part"u8) && reader.TokenType != JsonTokenType.Null)
        {
            Part = Skip(ref reader);
        }
        else if (member.SequenceEqual("for_part"u8))
        {
            ForPart = tokens.ReadOrNull(ref reader, "for_part")?.Text;
        }
        else
        {
            reader.Skip();
        }
    }
}
