using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using CodeRules.Cases.Schemas;
using static CodeRules.Cases.Schemas.Keywords;

namespace CodeRules.Cases;

/// <summary>The JSON Schema of a case file, for completion and checking in an editor.</summary>
public static class CaseSchema
{
    private static readonly JsonSerializerOptions _layout = new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>
    /// The published schema, narrowed to the checks and annexes of an engine. It knows each name in its own spelling only, and leaves
    /// missing inputs to the engine, because a catalogue name or the file may supply them.
    /// </summary>
    public static string Of(Engine engine)
    {
        using var published = typeof(CaseSchema).Assembly.GetManifestResourceStream("cases.schema.json")!;
        var schema = JsonNode.Parse(published)!;
        var definitions = schema["definitions"]!.AsObject();
        var (checks, inputs) = (engine.Checks.DistinctBy(check => check.Info.Id).ToList(), new InputSchemas(definitions));
        var annexes = engine.Plugins.SelectMany(plugin => plugin.Annexes).Distinct().Order(StringComparer.Ordinal).ToList();
        definitions["annex"]!["examples"] = Texts([.. annexes, "none"]);
        definitions["file"]!["properties"]!["plugins"]!["properties"] = Object(
            engine.Plugins.Select(plugin => (plugin.Info.Id, new JsonObject { ["$ref"] = Definition("version"), ["default"] = plugin.Info.Version })));
        if (checks.Count > 0)
        {
            definitions["check"]!["enum"] = Texts(checks.Select(check => check.Info.Id));
            definitions["check"]!["enumDescriptions"] = Texts(checks.Select(check => check.Info.Title));
            checks.ForEach(check => definitions[NameOf(check)] = Contract(engine, check, annexes, inputs));
            definitions["case"]!["allOf"] = Array(checks.Select(check => ForCheck(check, Ref(NameOf(check)))));
            definitions["file"]!["allOf"] = Array(checks.Select(check => ForCheck(check, WholeFile(NameOf(check)))));
        }

        return schema.ToJsonString(_layout) + "\n";
    }

    private static string NameOf(Check check) => "check." + check.Info.Id.Replace('/', '.');

    private static JsonObject Contract(Engine engine, Check check, List<string> annexes, InputSchemas inputs)
    {
        var declared = check.Inputs.Concat(annexes.SelectMany(annex => engine.AnnexInputs(check.Info.Id, annex))).DistinctBy(input => input.Name);
        var amended = annexes.SelectMany(annex => engine.Find(check.Info.Id, annex, out _)?.Parameters ?? []);
        InputInfo[] parameters = [.. check.Parameters.Concat(amended).Select(parameter => parameter.Input).DistinctBy(input => input.Name)];
        return Properties(("inputs", inputs.Mapping(declared.UnionBy(parameters, input => input.Name))), ("parameters", inputs.Mapping(parameters)));
    }

    private static JsonObject ForCheck(Check check, JsonObject then)
    {
        var named = Properties(("check", new() { ["const"] = check.Info.Id }));
        named["required"] = Texts(["check"]);
        return new() { ["if"] = named, ["then"] = then };
    }

    /// <summary>A check at the top is that of the file's one case, or of each case that names none.</summary>
    private static JsonObject WholeFile(string contract) => new()
    {
        ["if"] = Has("cases"),
        ["then"] = Properties(("cases", new() { ["items"] = new JsonObject { ["if"] = Has("check"), ["else"] = Ref(contract) } })),
        ["else"] = Ref(contract),
    };
}
