using System.Text.Json.Nodes;
using CodeRules.Studies;

namespace CodeRules.Application;

/// <summary>A comparison as JSON of the schema <c>coderules.comparison/1</c>, with one row a line.</summary>
internal static class ComparisonJson
{
    public static void Write(
        TextWriter writer, ModelComparison comparison, string checks, IEnumerable<Message> messages)
    {
        var head = new JsonObject
        {
            ["schema"] = "coderules.comparison/1",
            ["check"] = checks,
            ["measured"] = comparison.Measured,
            ["predicted"] = comparison.Predicted,
        };
        writer.Write(StudyJson.Text(head)[..^1]);
        WriteList(writer, "statistics", comparison.Statistics.Select(Json));
        WriteList(writer, "rows", comparison.Rows.Select(row => Json(row, comparison.Unit)));
        WriteList(writer, "messages", messages.Select(StudyJson.Json));
        writer.Write("}\n");
    }

    private static void WriteList(TextWriter writer, string name, IEnumerable<JsonObject> items)
    {
        writer.Write($",\n \"{name}\": [");
        foreach (var (index, item) in items.Index())
        {
            writer.Write((index == 0 ? "\n  " : ",\n  ") + StudyJson.Text(item));
        }

        writer.Write("]");
    }

    private static JsonObject Json(Statistics all) => new()
    {
        ["method"] = Given(all.Method),
        ["group"] = all.Group,
        ["count"] = all.Count,
        ["mean"] = all.Mean,
        ["cov"] = all.CoefficientOfVariation,
        ["least"] = all.Least,
        ["greatest"] = all.Greatest,
        ["unsafe"] = all.Unsafe,
        ["unsafe_share"] = all.UnsafeShare,
        ["outside_range"] = all.OutsideRange,
        ["invalid"] = all.Invalid,
    };

    private static JsonObject Json(ComparedRow row, Unit unit) => new()
    {
        ["id"] = row.Id,
        ["method"] = Given(row.Method),
        ["group"] = Given(row.Group),
        ["status"] = row.Status.ToWord(),
        ["complete"] = row.IsComplete,
        ["use"] = row.Use.ToWord(),
        ["measured"] = StudyJson.Json(row.Measured, unit),
        ["predicted"] = StudyJson.Json(row.Predicted, unit),
        ["ratio"] = row.Ratio,
        ["reason"] = row.Reason,
    };

    private static string? Given(string text) => text.Length == 0 ? null : text;
}
