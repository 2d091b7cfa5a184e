using System.Text.Json;
using System.Text.Json.Nodes;

namespace CodeRules.Compatibility;

/// <summary>Finds what has left a file of results, or has another value in it. It may have more than it had.</summary>
internal static class ResultChanges
{
    // Other processors round the last digits differently, and leave other residuals in place of zero.
    private const double RelativeTolerance = 1e-7;
    private const double AbsoluteTolerance = 1e-8;

    /// <summary>What is written for people, and so may be worded or laid out better.</summary>
    private static readonly string[] _wording = ["messages", "notes", "clause", "rows"];

    /// <returns>Lines such as <c>/results/G1/values/F_Rd/value was 995.4 and is 990</c>.</returns>
    public static IEnumerable<string> Between(string released, string current) =>
        Between("", JsonNode.Parse(released), JsonNode.Parse(current));

    private static IEnumerable<string> Between(string path, JsonNode? released, JsonNode? current)
    {
        if (released is not (JsonObject or JsonArray))
        {
            return AreSame(released, current) ? [] : [$"{path} was {released ?? "null"} and is {current ?? "null"}"];
        }

        var members = MembersOf(current).ToLookup(member => member.Key, member => member.Value);
        return MembersOf(released).SelectMany(member => members.Contains(member.Key)
            ? Between($"{path}/{member.Key}", member.Value, members[member.Key].First())
            : [$"{path}/{member.Key} is gone"]);
    }

    private static IEnumerable<KeyValuePair<string, JsonNode?>> MembersOf(JsonNode? node) => node switch
    {
        JsonObject members => members.Where(member => !_wording.Contains(member.Key)),
        JsonArray items => items.Select(item => KeyValuePair.Create(KeyOf(item!), item)),
        _ => [],
    };

    private static string KeyOf(JsonNode item) => (item is JsonObject ? item["id"] ?? item["name"] : item)!.ToString();

    private static bool AreSame(JsonNode? released, JsonNode? current)
    {
        if (released?.GetValueKind() != JsonValueKind.Number || current?.GetValueKind() != JsonValueKind.Number)
        {
            return JsonNode.DeepEquals(released, current);
        }

        var difference = Math.Abs((double)current - (double)released);
        return difference <= AbsoluteTolerance + (RelativeTolerance * Math.Abs((double)released));
    }
}
