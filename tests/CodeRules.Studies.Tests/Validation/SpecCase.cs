using System.Text.Json;
using System.Text.RegularExpressions;
using CodeRules.Testing;

namespace CodeRules.Studies;

/// <summary>A reference case of specs/, with what its file says of its origin.</summary>
internal sealed partial record SpecCase(Case Case, string Check, string Basis, string Origin, JsonElement Expect)
{
    /// <summary>The cases of all rule sets, by the id of their check.</summary>
    public static ILookup<string, SpecCase> ByCheck { get; } = Directory
        .GetFiles(Repository.PathOf("specs"), "*.json", SearchOption.AllDirectories)
        .Order(StringComparer.Ordinal)
        .SelectMany(Read)
        .ToLookup(@case => @case.Check);

    public bool IsPrinted => Basis == "printed";

    public bool IsSimulated => Basis == "simulated";

    /// <summary>Whether its figures were read where someone else quotes the publication.</summary>
    public bool IsSecondHand => SecondHand().IsMatch(Origin);

    private static IEnumerable<SpecCase> Read(string path)
    {
        var file = JsonElement.Parse(File.ReadAllText(path));
        if (file.ValueKind != JsonValueKind.Object || !file.TryGetProperty("cases", out var cases))
        {
            return [];
        }

        static string Text(JsonElement json, string key) =>
            json.TryGetProperty(key, out var text) ? text.ToString() : "";

        return cases.EnumerateArray().Zip(ReferenceCase.Read(path), (json, reference) => new SpecCase(
            reference.Case, Text(json, "check"), Text(json, "basis"), Text(json, "origin"),
            json.GetProperty("expect")));
    }

    [GeneratedRegex("quoted|reproduced|transcribed|tabulated in|second.hand")]
    private static partial Regex SecondHand();
}
