using System.Text.Json;
using System.Text.Json.Serialization;

namespace CodeRules.Json;

/// <summary>
/// A word is a text, a flag is true or false, and a quantity is <c>{"value": 900000, "unit": "N"}</c>.
/// </summary>
internal sealed class DatumJson : JsonConverter<Datum>
{
    public override Datum Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType switch
        {
            JsonTokenType.Null => default,
            JsonTokenType.String => new Datum(reader.GetString()!),
            JsonTokenType.True or JsonTokenType.False => new Datum(reader.GetBoolean()),
            JsonTokenType.Number => new Datum(reader.GetDouble(), Dimension.None),
            _ => QuantityOf(JsonElement.ParseValue(ref reader)),
        };

    public override void Write(Utf8JsonWriter writer, Datum value, JsonSerializerOptions options)
    {
        if (value.Kind == DatumKind.Flag)
        {
            writer.WriteBooleanValue(value.Flag);
        }
        else if (value.Kind != DatumKind.Number)
        {
            writer.WriteStringValue(value.Word);
        }
        else if (value.Dimension == Dimension.None)
        {
            writer.WriteNumberValue(value.SI);
        }
        else
        {
            writer.WriteStartObject();
            writer.WriteNumber("value", value.SI);
            writer.WriteString("unit", Unit.CoherentFor(value.Dimension).Text);
            writer.WriteEndObject();
        }
    }

    private static Datum QuantityOf(JsonElement json)
    {
        if (json.ValueKind == JsonValueKind.Object
            && json.TryGetProperty("value", out var number) && number.ValueKind == JsonValueKind.Number
            && json.TryGetProperty("unit", out var text) && text.ValueKind == JsonValueKind.String)
        {
            var unit = UnitJson.Parse(text.GetString()!);
            return new(number.GetDouble() * unit.Size, unit.Dimension);
        }

        throw new JsonException(
            "A value must be a text, a flag, a number, or an object with a \"value\" and a \"unit\".");
    }
}

/// <summary>A unit is its text.</summary>
internal sealed class UnitJson : JsonConverter<Unit>
{
    public static Unit Parse(string text)
    {
        if (text.Length == 0)
        {
            return Unit.One;
        }

        return Unit.TryParse(text, out var unit)
            ? unit
            : throw new JsonException($"{Names.Quote(text)} is no known unit.");
    }

    public override Unit Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Parse(reader.GetString()!);

    public override void Write(Utf8JsonWriter writer, Unit value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.Text);
}
