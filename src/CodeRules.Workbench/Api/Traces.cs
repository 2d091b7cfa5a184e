using System.Runtime.InteropServices;
using System.Text.Json;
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

    public static Answer Audit(Request request) =>
        Answer.Json(AuditJson.Of(Auditor.Audit(request.Body, new() { Rerun = request.Flag(Rerun) ? request.Engine : null })));

    public static Answer Diff(Request request)
    {
        using var pair = ReadPair(request);
        var (before, after) = (Side(pair.RootElement, "before"), Side(pair.RootElement, "after"));
        var diff = JsonSerializer.SerializeToNode(AuditJson.Of(TraceDiff.Of(before.Trace, after.Trace)))!;

        // The command says this by a warning and its exit status.
        diff["passes_audit"] = JsonSerializer.SerializeToNode(new { before = before.IsSound, after = after.IsSound });
        return Answer.Json(diff);
    }

    public static Answer Explain(Request request)
    {
        using var cases = PostedCases.Read(request, request.Text(PostedCases.Number) is null ? Caps.ReportedCases : Caps.Cases);
        var (name, calculations) = (request.Text(Value)!, cases.Chosen().Select(request.Engine.Run).ToList());
        var found = calculations.Select(calculation => Explanation.Find(calculation, name)).OfType<Explanation>().ToList();
        return Answer.Json(AuditJson.Of(found.Count > 0 ? found : [Explanation.Of(calculations[0], name)]));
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

    private static (Trace Trace, bool IsSound) Side(JsonElement pair, string name)
    {
        var json = pair.ValueKind == JsonValueKind.Object && pair.TryGetProperty(name, out var side)
            ? JsonMarshal.GetRawUtf8Value(side).ToArray()
            : throw new Refusal(PairOfTraces);
        try
        {
            return (Trace.Read(json), Auditor.Audit(json).Passed);
        }
        catch (TraceException error)
        {
            throw new Refusal($"{name}: {error.Message}");
        }
    }
}
