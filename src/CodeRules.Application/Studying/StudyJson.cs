using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using CodeRules.Studies;

namespace CodeRules.Application;

/// <summary>What a study adds to the results of a case.</summary>
internal static class StudyJson
{
    private static readonly JsonSerializerOptions _json = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string IdOf(Study study, int point) => $"{study.Case.Id}#{point + 1}";

    public static (string Name, string Json)[] FieldsOf(Study study, int point) => [("varied", Text(Varied(study, point)))];

    /// <summary>The fields of the choice, or of what came nearest.</summary>
    public static (string Name, string Json)[] FieldsOf(Sizing sizing) =>
        [.. FieldsOf(sizing.Study, (sizing.Choice ?? sizing.Nearest!).Point), ("sizing", Text(Json(sizing)))];

    public static JsonObject Json(Message message) =>
        new() { ["severity"] = message.Severity.ToWord(), ["text"] = message.Text };

    public static string Text(JsonNode? node) => node?.ToJsonString(_json) ?? "null";

    /// <summary>A value as the results hold one.</summary>
    public static JsonObject? Json(Datum value, Unit unit) => value.Kind switch
    {
        DatumKind.None => null,
        DatumKind.Number when unit.Dimension != value.Dimension => Json(value, Unit.DisplayFor(value.Dimension)),
        DatumKind.Number when unit.Text.Length == 0 => new() { ["value"] = value.SI },
        DatumKind.Number => new()
        {
            ["value"] = double.Parse(Numbers.Format(value.SI / unit.Size, 15), System.Globalization.CultureInfo.InvariantCulture),
            ["unit"] = unit.Text
        },
        _ => new() { ["value"] = value.ToString() },
    };

    private static JsonObject Varied(Study study, int point) =>
        new(study.Variables.Select(variable =>
            KeyValuePair.Create<string, JsonNode?>(variable.Name, Json(variable[study.IndexOf(variable, point)], variable.Unit))));

    private static JsonObject Json(Sizing sizing) => new()
    {
        ["found"] = sizing.Choice is not null,
        ["objective"] = sizing.Objective.Expression,
        ["goal"] = sizing.Objective.IsGreatest ? "greatest" : "least",
        ["choice"] = Json(sizing.Study, sizing.Choice),
        ["next"] = Json(sizing.Study, sizing.NextBetter),
        ["nearest"] = Json(sizing.Study, sizing.Nearest),
        ["tried"] = sizing.Tried,
        ["proven"] = sizing.IsProven,
        ["statuses"] = new JsonObject(
            sizing.Counts.OrderBy(count => count.Key).Select(count => KeyValuePair.Create<string, JsonNode?>(count.Key.ToWord(), count.Value))),
        ["incomplete"] = sizing.Incomplete,
        ["warnings"] = new JsonArray([.. sizing.Warnings.Select(warning => (JsonNode)warning)]),
    };

    private static JsonObject? Json(Study study, Candidate? candidate) => candidate is null ? null : new()
    {
        ["varied"] = Varied(study, candidate.Point),
        ["objective"] = Json(candidate.Objective, Unit.DisplayFor(candidate.Objective.Dimension)),
        ["status"] = candidate.Calculation.Status.ToWord(),
        ["complete"] = candidate.Calculation.IsComplete,
        ["utilisation"] = candidate.Calculation.Utilisation,
        ["governing"] = candidate.Calculation.Governing,
        ["reason"] = candidate.Reason,
    };
}
