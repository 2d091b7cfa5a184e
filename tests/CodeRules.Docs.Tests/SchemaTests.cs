using System.Globalization;
using System.Text.Json.Nodes;
using CodeRules.Cli;
using Json.Schema;
using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;

namespace CodeRules.Docs;

public class SchemaTests
{
    private const string Girder = "check: en1993-1-5/patch-loading";

    private static readonly JsonSchema _published = JsonSchema.FromFile(Repository.PathOf("specs/formats/cases.schema.json"));
    private static readonly JsonSchema _printed = JsonSchema.FromText(Call.Of("schema").Output);

    private static string AllExamples => "cases:\n" + string.Concat(
        Call.Bundled.Checks.Select(check => $"- check: {check.Info.Id}\n  inputs:\n    {check.Example.ReplaceLineEndings("\n    ")}\n"));

    [Fact]
    public void Every_example_fits_both_case_schemas()
    {
        var files = Directory.GetFiles(Repository.PathOf("examples"), "*.yaml", SearchOption.AllDirectories).Select(File.ReadAllText)
            .Where(text => text.Contains("check:"));
        foreach (var file in files.Append(AllExamples).Select(yaml => Json(yaml)))
        {
            AssertFits(_published, file);
            AssertFits(_printed, file);
        }
    }

    [Theory]
    [InlineData(true, $"{{{Girder}, plugins: {{en1993-1-5: 0.2.0}}, inputs: {{h_w: 1.2e3 mm, edition: 2024, gamma_M1: 1.1, a: null, F_Ed: {{from: A, value: F}}}}}}")]
    [InlineData(true, $"[{{{Girder}, annex: DE, inputs: {{structure: bridge}}}}]")]
    [InlineData(false, $"{{{Girder}, inputs: {{h_ww: 1200 mm}}}}")]
    [InlineData(false, $"{{{Girder}, inputs: {{h_w: 1200}}}}")]
    [InlineData(false, $"{{{Girder}, inputs: {{h_w: '1.2e3'}}}}")]
    [InlineData(false, $"{{{Girder}, inputs: {{h_w: 1200 kN}}}}")]
    [InlineData(false, $"{{{Girder}, parameters: {{gamma_M1: 0}}}}")]
    [InlineData(false, $"{{{Girder}, cases: [{{inputs: {{load_type: d}}}}]}}")]
    [InlineData(false, $"{{cases: [{{{Girder}, input: {{}}}}]}}")]
    [InlineData(false, "{cases: [{check: en1993-1-5/patch}]}")]
    public void An_editor_marks_what_is_wrong(bool isSound, string yaml) => Assert.Equal(isSound, _printed.Evaluate(Json(yaml)).IsValid);

    [Fact]
    public void Results_fit_their_schema()
    {
        var schema = JsonSchema.FromFile(Repository.PathOf("specs/formats/results.schema.json"));
        var results = JsonNode.Parse(Call.WithInput($"{AllExamples}- {{{Girder}}}\n- {{check: none}}", "check", "-", "--format", "json").Output)!;

        AssertFits(schema, results);
        var one = results["results"]![0]!.DeepClone();
        one["status"] = "ok";
        Assert.False(schema.Evaluate(new JsonObject { ["schema"] = "coderules.results/1", ["results"] = new JsonArray(one) }).IsValid);
    }

    private static JsonNode? Json(string yaml)
    {
        var stream = new YamlStream();
        stream.Load(new StringReader(yaml));
        return Json(stream.Documents[0].RootNode);
    }

    /// <summary>YAML as an editor sees it: merged, and with plain scalars typed.</summary>
    private static JsonNode? Json(YamlNode node) => node switch
    {
        YamlMappingNode mapping => new JsonObject(Pairs(mapping).DistinctBy(pair => pair.Key).Select(pair => KeyValuePair.Create($"{pair.Key}", Json(pair.Value)))),
        YamlSequenceNode items => new JsonArray([.. items.Select(Json)]),
        YamlScalarNode { Style: ScalarStyle.Plain, Value: "" or "null" } => null,
        YamlScalarNode { Style: ScalarStyle.Plain, Value: "true" or "false" } => $"{node}" == "true",
        YamlScalarNode { Style: ScalarStyle.Plain } when double.TryParse($"{node}", NumberStyles.Float, CultureInfo.InvariantCulture, out var number) => number,
        _ => $"{node}",
    };

    private static IEnumerable<KeyValuePair<YamlNode, YamlNode>> Pairs(YamlNode node) => node is YamlMappingNode mapping
        ? mapping.OrderBy(pair => $"{pair.Key}" == "<<").SelectMany(pair => $"{pair.Key}" == "<<" ? Pairs(pair.Value) : [pair])
        : ((YamlSequenceNode)node).SelectMany(Pairs);

    private static void AssertFits(JsonSchema schema, JsonNode? json)
    {
        if (!schema.Evaluate(json).IsValid)
        {
            Assert.Fail(string.Join("\n", Faults(schema.Evaluate(json, new() { OutputFormat = OutputFormat.Hierarchical })).Distinct()));
        }
    }

    private static IEnumerable<string> Faults(EvaluationResults results) => results.IsValid || results.EvaluationPath.ToString().EndsWith("/if", StringComparison.Ordinal)
        ? []
        : results.Details.SelectMany(Faults).DefaultIfEmpty(results.InstanceLocation.ToString());
}
