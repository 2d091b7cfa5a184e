using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using UnitsNet;

namespace CodeRules.Json;

/// <summary>
/// Writes a UnitsNet quantity as its number and its own unit, and reads that or any spelling of a case file.
/// </summary>
internal sealed class QuantityConverters : JsonConverterFactory
{
    public override bool CanConvert(Type typeToConvert) =>
        typeToConvert.IsValueType && typeof(IQuantity).IsAssignableFrom(typeToConvert);

    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        (JsonConverter)Activator.CreateInstance(typeof(Converter<>).MakeGenericType(typeToConvert));

    private sealed class Converter<T> : JsonConverter<T>
        where T : struct, IQuantity
    {
        private readonly QuantityInfo _kind = default(T).QuantityInfo;
        private readonly Dictionary<string, Enum> _units = [];
        private readonly Dictionary<Enum, string> _texts = [];

        public Converter()
        {
            // A symbol that two units share, such as "gal", names neither: they go by their names.
            foreach (var same in _kind.UnitInfos.GroupBy(SymbolOf))
            {
                foreach (var unit in same)
                {
                    var text = same.Key.Length > 0 && same.Count() == 1 ? same.Key : unit.Name;
                    _units[text] = unit.Value;
                    _texts[unit.Value] = text;
                }
            }
        }

        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            if (reader.TokenType != JsonTokenType.String)
            {
                throw new JsonException($"A {_kind.Name} must be a text with its unit, such as \"{Example}\".");
            }

            var text = reader.GetString()!;
            return (T)(AsWritten(text) ?? AsTyped(text));
        }

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
        {
            var number = ((double)value.Value).ToString("R", CultureInfo.InvariantCulture);
            writer.WriteStringValue($"{number} {_texts[value.Unit]}");
        }

        private string Example => "1.5 " + _texts[_kind.BaseUnitInfo.Value];

        private static string SymbolOf(UnitInfo unit) => UnitsNetSetup.Default.UnitAbbreviations
            .GetAbbreviations(unit, CultureInfo.InvariantCulture) is [var symbol, ..] ? symbol : "";

        private static bool IsFinite(double number) => Math.Abs(number) <= double.MaxValue;

        private IQuantity? AsWritten(string text) =>
            text.Split([' '], 2) is [var digits, var symbol]
            && _units.TryGetValue(symbol, out var unit)
            && double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && IsFinite(number)
                ? Quantity.From(number, unit)
                : null;

        private IQuantity AsTyped(string text)
        {
            if (!Quantities.TryParse(text, default, out var number, out var unit, out var error))
            {
                throw new JsonException($"A {_kind.Name} cannot be read: {error}.");
            }

            var dimensions = _kind.BaseDimensions;
            var isAngle = typeof(T) == typeof(Angle);
            var fits = (unit.Dimension.Length, unit.Dimension.Mass, unit.Dimension.Time)
                == (dimensions.Length, dimensions.Mass, dimensions.Time);
            if (!fits || unit.Text.Length == 0 || (isAngle && !unit.IsAngle) || !IsFinite(number * unit.Size))
            {
                throw new JsonException($"{Names.Quote(text)} is no {_kind.Name}, such as \"{Example}\".");
            }

            // UnitsNet counts angles in degrees, and every other quantity of a contract in its SI unit.
            return isAngle
                ? Angle.FromRadians(number * unit.Size)
                : Quantity.From(number * unit.Size, _kind.BaseUnitInfo.Value);
        }
    }
}
