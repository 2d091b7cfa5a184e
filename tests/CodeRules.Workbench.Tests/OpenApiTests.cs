using System.Text.Json.Nodes;
using CodeRules.Workbench.Api;
using Json.Schema;
using static CodeRules.Workbench.Server;

namespace CodeRules.Workbench;

public sealed class OpenApiTests
{
    [Fact]
    public async Task It_describes_every_route_and_each_answers_as_described()
    {
        var description = (await Get("api/openapi.json")).Json;
        var paths = description["paths"]!.AsObject();
        Assert.Equal(ApiRoutes.All.Select(route => route.Path), paths.Select(path => path.Key));
        Assert.Distinct(paths.Select(path => (string?)path.Value!.AsObject().Single().Value!["operationId"]));

        var cases = description["components"]!["schemas"]!["Cases"]!["examples"]![0]!.ToJsonString();
        var (trace, other) = ((await Post("api/trace", cases)).Text, (await Post("api/trace?set=s_s=100mm", cases)).Text);
        var bodies = new Dictionary<string, string> { ["Cases"] = cases, ["Trace"] = trace, ["TracePair"] = $$"""{"before": {{trace}}, "after": {{other}}}""" };
        var samples = new Dictionary<string, string> { ["vary"] = "s_s=100mm,200mm", ["value"] = "F_Rd" };
        foreach (var (path, item) in paths)
        {
            var operation = item!.AsObject().Single().Value!;
            var query = operation["parameters"]!.AsArray().Where(each => (bool)each!["required"]! && (string?)each["in"] == "query")
                .Select(each => $"{each!["name"]}={samples[(string)each["name"]!]}");
            var address = $"{path.Replace("{id}", "statics/plane-frame").Replace("{name}", "grade")}?{string.Join('&', query)}";
            var body = SchemaOf(operation["requestBody"]);
            var reply = body is null ? await Get(address) : await Post(address, bodies[body]);
            Assert.NotEmpty(reply.Text);
            foreach (var (schema, json) in new[] { (body, body is null ? "" : bodies[body]), (SchemaOf(operation["responses"]!["200"]), reply.Text) })
            {
                Assert.True(schema is null || Conforms(description, schema, json), $"{path} is not as the schema {schema} says.");
            }
        }

        Assert.False(Conforms(description, "Results", """{"schema": "coderules.results/1", "results": [{}]}"""));
    }

    private static string? SchemaOf(JsonNode? part) => ((string?)part?["content"]?["application/json"]?["schema"]?["$ref"])?.Split('/')[^1];

    private static bool Conforms(JsonNode description, string name, string json)
    {
        var schema = new JsonObject { ["$ref"] = "#/$defs/" + name, ["$defs"] = description["components"]!["schemas"]!.DeepClone() };
        return JsonSchema.FromText(schema.ToJsonString().Replace("#/components/schemas/", "#/$defs/")).Evaluate(JsonNode.Parse(json)).IsValid;
    }
}
