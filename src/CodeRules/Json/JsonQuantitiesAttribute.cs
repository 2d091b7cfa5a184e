using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using CodeRules.Json;

namespace CodeRules;

/// <summary>
/// Lets <c>System.Text.Json</c> write and read a record's quantities as texts such as <c>"900 kN"</c>, with no set-up.
/// A malformed quantity, and a member that the record lacks, throw. Every <see cref="InputsAttribute"/> record has this
/// already; put it on a typed result.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class JsonQuantitiesAttribute : JsonConverterAttribute
{
    private static readonly ConditionalWeakTable<JsonSerializerOptions, JsonSerializerOptions> _extended = new();

    /// <inheritdoc/>
    public override JsonConverter CreateConverter(Type typeToConvert) => new Factory();

    /// <summary>The caller's options, and after its own converters, ours.</summary>
    private static JsonSerializerOptions Extend(JsonSerializerOptions options) => new(options)
    {
        Converters = { new QuantityConverters(), new JsonStringEnumConverter() },

        // The items of a tuple are fields.
        IncludeFields = true,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        TypeInfoResolver = (options.TypeInfoResolver ?? new DefaultJsonTypeInfoResolver())
            .WithAddedModifier(WriteEachInputOnce),
    };

    /// <summary>A second name of an input has no symbol. It is not written, for it would undo the first.</summary>
    private static void WriteEachInputOnce(JsonTypeInfo record)
    {
        if (!record.Type.IsDefined(typeof(InputsAttribute), inherit: false))
        {
            return;
        }

        foreach (var property in record.Properties)
        {
            var isInput = property.AttributeProvider?.IsDefined(typeof(SymbolAttribute), inherit: false) ?? true;
            var isPart = property.PropertyType.IsDefined(typeof(InputsAttribute), inherit: false);
            if (!isInput && !isPart)
            {
                property.ShouldSerialize = (_, _) => false;
            }
        }
    }

    /// <summary>
    /// Gives a record that is met under the caller's options to the extended ones, where it is a plain object.
    /// </summary>
    private sealed class Factory : JsonConverterFactory
    {
        public override bool CanConvert(Type typeToConvert) => true;

        public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options)
        {
            if (options.Converters.Any(converter => converter is QuantityConverters))
            {
                return JsonTypeInfo.CreateJsonTypeInfo(typeToConvert, options).Converter;
            }

            var redirection = typeof(Redirection<>).MakeGenericType(typeToConvert);
            return (JsonConverter)Activator.CreateInstance(redirection, _extended.GetValue(options, Extend));
        }
    }

    private sealed class Redirection<T>(JsonSerializerOptions extended) : JsonConverter<T>
    {
        public override T? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            JsonSerializer.Deserialize<T>(ref reader, extended);

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, value, extended);
    }
}
