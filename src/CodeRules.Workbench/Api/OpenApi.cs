using System.Text.Json.Nodes;
using CodeRules.Workbench.Http;
using Map = System.Collections.Generic.Dictionary<string, object>;

namespace CodeRules.Workbench.Api;

/// <summary>Describes the routes in OpenAPI 3.1.</summary>
internal static class OpenApi
{
    private const string About = "Structural design-code checks. A body is read by its content, whatever its content type. "
        + "Where a case file is taken, so is a CSV, TSV or XLSX table.";

    public static Answer Describe(IEnumerable<Route> routes)
    {
        using var schemas = typeof(OpenApi).Assembly.GetManifestResourceStream("schemas.json")!;
        return Answer.Json(new
        {
            openapi = "3.1.0",
            info = new { title = "CodeRules", version = Engine.Version, description = About },
            servers = new[] { new { url = "/" } },
            paths = routes.ToDictionary(route => route.Path, route => new Map { [route.Method.ToLowerInvariant()] = Operation(route) }),
            components = new { schemas = JsonNode.Parse(schemas) },
        });
    }

    private static Map Operation(Route route)
    {
        object[] inPath = route.Variable is { } name ? [new { name, @in = "path", required = true, schema = new { type = "string" } }] : [];
        var operation = new Map
        {
            ["operationId"] = route.Path.Split('/', '.')[2] + (route.Variable is null ? "" : "_by_" + route.Variable),
            ["summary"] = route.Summary,
            ["parameters"] = inPath.Concat(route.Parameters.Select(InQuery)),
            ["responses"] = new Map
            {
                ["200"] = new { description = "The answer.", content = route.Gives is null ? Bytes("*/*") : Json(route.Gives) },
                ["400"] = Error("The body or the query cannot be used, or asks for too many cases or points."),
                ["403"] = Error("The Host or the Origin is foreign."),
                [route.Takes is null ? "404" : "413"] = Error(route.Takes is null ? "There is no such thing." : "The body is too large."),
            },
        };
        if (route.Takes is { } body)
        {
            var others = body == "Cases" ? Bytes("application/yaml", "text/csv", "application/octet-stream") : [];
            operation["requestBody"] = new { required = true, content = Json(body).Concat(others).ToDictionary() };
        }

        return operation;
    }

    private static object InQuery(QueryParameter parameter)
    {
        object one = parameter.Choices is [] ? new { type = "string" } : new { type = "string", @enum = parameter.Choices };
        var schema = parameter.Repeats ? new { type = "array", items = one } : one;
        return new { name = parameter.Name, @in = "query", description = parameter.Description, required = parameter.IsRequired, schema };
    }

    private static object Error(string description) => new { description, content = Json("Error") };

    private static Dictionary<string, object> Json(string schema) =>
        new() { ["application/json"] = new { schema = new Map { ["$ref"] = "#/components/schemas/" + schema } } };

    private static Dictionary<string, object> Bytes(params string[] types) =>
        types.ToDictionary(type => type, object (_) => new { schema = new { type = "string", format = "binary" } });
}
