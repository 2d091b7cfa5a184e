using System.Text.Json.Nodes;

namespace CodeRules.Cases.Schemas;

/// <summary>Small pieces of JSON Schema.</summary>
internal static class Keywords
{
    public static string Definition(string name) => "#/definitions/" + Uri.EscapeDataString(name);

    public static JsonObject Ref(string name) => new() { ["$ref"] = Definition(name) };

    public static JsonObject Has(string key) => new() { ["required"] = Texts([key]) };

    public static JsonObject Properties(params IEnumerable<(string Name, JsonObject Schema)> properties) => new() { ["properties"] = Object(properties) };

    public static JsonObject Object(IEnumerable<(string Name, JsonObject Value)> pairs) =>
        new(pairs.DistinctBy(pair => pair.Name).Select(pair => KeyValuePair.Create(pair.Name, (JsonNode?)pair.Value)));

    public static JsonArray Array(params IEnumerable<JsonNode?> items) => [.. items];

    public static JsonArray Texts(IEnumerable<string> texts) => Array(texts.Select(text => (JsonNode)text));
}
