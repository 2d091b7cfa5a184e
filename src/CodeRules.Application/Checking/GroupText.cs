using System.Text.Json.Nodes;
using CodeRules.Cases;
using CodeRules.Reports;

namespace CodeRules.Application;

/// <summary>Names the worst row of each group of a table, in the results and in a report.</summary>
internal static class GroupText
{
    public static string Json(RowGroup group) => StudyJson.Text(new JsonObject
    {
        ["number"] = group.WorstRow,
        ["of"] = group.Count,
        ["labels"] = new JsonObject(group.Labels.DistinctBy(label => label.Key)
            .Select(label => KeyValuePair.Create(label.Key, (JsonNode?)label.Value))),
    });

    public static ReportSection Section(CaseSource source) => new("The worst row of each group")
    {
        Facts = [("Table", source.Name)],
        Columns = [("Group", false), ("Rows", true), ("Worst row", true), ("Its labels", false)],
        Rows = [.. source.Table!.Groups!.Select(Line)],
    };

    private static string[] Line(RowGroup group) =>
    [
        group.Value, $"{group.Count}", $"{group.WorstRow}",
        string.Join(", ", group.Labels.Select(label => $"{label.Key}: {label.Value}")),
    ];
}
