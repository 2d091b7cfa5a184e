using System.Text;
using System.Text.Json.Nodes;
using CodeRules.Cases;
using CodeRules.En1993.Plates;
using CodeRules.Statics;

namespace CodeRules.Audit;

/// <summary>The traces that the tests question and tamper with.</summary>
internal static class Samples
{
    public static Engine Engine { get; } = new EngineBuilder().Add<En1993Part15>().AddNationalAnnexes().Add<StructuralStatics>().Add<ToyRules>().Build();

    /// <summary>A frame, a girder that takes its reaction, and an invalid case.</summary>
    public static Trace Chain { get; } = TraceOf(CaseFile.Read(Fixture("cases-1.yaml")));

    public static byte[] Minimal { get; } = File.ReadAllBytes(Fixture("minimal-trace-1.json"));

    public static string Fixture(string name) => Repository.PathOf("tests/CodeRules.Audit.Tests/Fixtures/" + name);

    public static Trace TraceOf(CaseFile file) => new([.. Engine.Run(file.Cases)]) { Title = file.Title, Project = file.Project, Author = file.Author };

    public static Calculation Girder(params Given[] set) => Example("en1993-1-5/patch-loading", set);

    public static Calculation Example(string check, params Given[] set)
    {
        var example = CaseFile.ExampleOf(Engine.Find(check, out _)!);
        return Engine.Run(example with { Inputs = [.. example.Inputs, .. set.Select(given => given with { Precedence = Precedence.Override })] });
    }

    public static byte[] Bytes(this Calculation calculation) => new Trace([calculation]).Bytes();

    public static byte[] Bytes(this Trace trace)
    {
        var stream = new MemoryStream();
        trace.Write(stream);
        return stream.ToArray();
    }

    public static byte[] Edit(this byte[] json, Action<JsonObject> edit)
    {
        var root = JsonNode.Parse(json)!.AsObject();
        edit(root);
        return Encoding.UTF8.GetBytes(root.ToJsonString());
    }

    /// <summary>Takes away the hashes, so that only the replay can find a change.</summary>
    public static byte[] Unsealed(this byte[] json) => json.Edit(root =>
    {
        root.Remove("digests");
        root.Remove("fingerprint");
        root["calculations"]!.AsArray().ToList().ForEach(calculation => calculation!.AsObject().Remove("marks"));
    });

    public static JsonNode Calculation(this JsonObject root, int index = 0) => root["calculations"]![index]!;

    public static JsonArray Entries(this JsonObject root, int index = 0) => root.Calculation(index)["entries"]!.AsArray();

    public static JsonNode Entry(this JsonObject root, string name, int index = 0) =>
        root.Entries(index).First(entry => (string?)(entry!["name"] ?? entry["id"]) == name)!;

    /// <summary>Swaps an element with the next.</summary>
    public static void Swap(this JsonArray items, int index)
    {
        var first = items[index];
        items.RemoveAt(index);
        items.Insert(index + 1, first);
    }

    public static List<Finding> AllFindings(this AuditResult audit) =>
        [.. audit.Findings, .. audit.Calculations.SelectMany(calculation => calculation.Findings)];
}
