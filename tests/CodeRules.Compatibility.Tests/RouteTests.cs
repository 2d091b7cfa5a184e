using System.Text.Json.Nodes;
using CodeRules.Cli;
using CodeRules.Workbench;

namespace CodeRules.Compatibility;

/// <summary>
/// A client of the released API still works. Both sides are read from the OpenAPI description, to which the
/// workbench's own tests hold each route.
/// </summary>
public class RouteTests
{
    private static readonly string _released = Release.Read("openapi.json");

    [Fact]
    public async Task Every_released_route_keeps_its_parameters_and_choices()
    {
        await using var server = await WorkbenchServer.StartAsync(Call.Bundled);
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });

        var current = await client.GetStringAsync(new Uri(server.Address, "api/openapi.json"));

        Release.AssertNone(Breaks(_released, current));
    }

    [Theory]
    [InlineData("\"/api/sweep\"", "\"/api/grid\"", "post /api/sweep is gone")]
    [InlineData("\"rerun\"", "\"again\"", "post /api/audit?rerun is gone")]
    [InlineData("\"latex\"", "\"tex\"", "post /api/report?format=latex is gone")]
    [InlineData("false", "true", "post /api/check?annex is required")]
    public void A_break_is_found(string before, string after, string fault) =>
        Assert.Contains(fault, Breaks(_released, _released.Replace(before, after)));

    private static IEnumerable<string> Breaks(string released, string current)
    {
        var routes = RoutesOf(current);
        return RoutesOf(released).SelectMany(route => routes.TryGetValue(route.Key, out var parameters)
            ? Breaks(route.Value, parameters).Select(fault => $"{route.Key}?{fault}")
            : [$"{route.Key} is gone"]);
    }

    private static IEnumerable<string> Breaks(JsonNode[] released, JsonNode[] current) =>
    [
        .. released.SelectMany(Offers).Except(current.SelectMany(Offers)).Select(offer => offer + " is gone"),
        .. Demands(current).Except(Demands(released)).Select(name => name + " is required"),
    ];

    private static IEnumerable<string> Offers(JsonNode parameter)
    {
        var name = (string)parameter["name"]!;
        var schema = parameter["schema"]!["items"] ?? parameter["schema"]!;
        var choices = schema["enum"]?.AsArray() ?? [];
        return choices.Select(choice => $"{name}={choice}").Prepend(name);
    }

    private static IEnumerable<string> Demands(JsonNode[] parameters) =>
        parameters.Where(parameter => (bool?)parameter["required"] == true)
            .Select(parameter => (string)parameter["name"]!);

    /// <summary>The parameters of each route, by its method and path.</summary>
    private static Dictionary<string, JsonNode[]> RoutesOf(string description) => new(
        from path in JsonNode.Parse(description)!["paths"]!.AsObject()
        from method in path.Value!.AsObject()
        let parameters = method.Value!["parameters"]!.AsArray().OfType<JsonNode>().ToArray()
        select KeyValuePair.Create($"{method.Key} {path.Key}", parameters));
}
