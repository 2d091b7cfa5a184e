using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using CodeRules.Application;
using CodeRules.Audit;
using CodeRules.Workbench.Http;

namespace CodeRules.Workbench.Api;

/// <summary>Audits, compares and explains.</summary>
internal static class Traces
{
    private const string PairOfTraces = "The body must be a JSON object with the traces 'before' and 'after'.";

    public static QueryParameter Rerun { get; } = QueryParameter.Flag("rerun", "Also run the recorded inputs through today's plugins.");

    public static QueryParameter Value { get; } =
        new("value", "A value, the id of a verification, limit or requirement, or 'utilisation'.") { IsRequired = true };

    public static Answer Audit(Request request)
    {
        var audit = Auditor.Audit(request.Body, new() { Rerun = request.Flag(Rerun) ? request.Engine : null });
        return Answer.Json(json => AuditJson.Write(json, audit));
    }

    public static Answer Diff(Request request)
    {
        using var pair = ReadPair(request);
        var before = Side(pair.RootElement, "before");
        var after = Side(pair.RootElement, "after");
        var written = Answer.Json(json => AuditJson.Write(json, TraceDiff.Of(before.Trace, after.Trace)));
        var diff = JsonNode.Parse(written.Body.Span)!;

        // The command says this by a warning and its exit status.
        diff["passes_audit"] = new JsonObject { ["before"] = before.IsSound, ["after"] = after.IsSound };
        return Answer.Json(diff);
    }

    public static Answer Explain(Request request)
    {
        using var job =
            PostedCases.Read(request, request.Text(PostedCases.Number) is null ? Caps.ReportedCases : Caps.Cases);
        var calculations = request.Index(PostedCases.Number, job.Count) is { } index
            ? [request.Engine.Run(job.Sources[0].Resolve().ElementAt(index))]
            : job.Check().Calculations().ToList();
        return Answer.Json(json => AuditJson.Write(json, Explanation.InEach(calculations, request.Text(Value)!)));
    }

    private static JsonDocument ReadPair(Request request)
    {
        try
        {
            return JsonDocument.Parse(request.Open(), new() { MaxDepth = 2048 });
        }
        catch (JsonException error)
        {
            throw new Refusal($"{PairOfTraces} It is not valid JSON in line {error.LineNumber + 1}.");
        }
    }

    private static StoredTrace Side(JsonElement pair, string name) =>
        pair.ValueKind == JsonValueKind.Object && pair.TryGetProperty(name, out var side)
            ? new(JsonMarshal.GetRawUtf8Value(side).ToArray(), name)
            : throw new Refusal(PairOfTraces);
}
