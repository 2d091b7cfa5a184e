using CodeRules.Application;
using CodeRules.Workbench.Http;

namespace CodeRules.Workbench.Api;

/// <summary>The API that other programs rely on.</summary>
internal static class ApiRoutes
{
    public static Route[] All => With(Formats.Standard);

    public static Route[] With(Formats formats) =>
        Routes(formats, new Downloads(formats, "html"), new Downloads(formats.With(Format.Svg), "json"));

    private static Route[] Routes(Formats formats, Downloads reports, Downloads studies) =>
    [
        new("GET", "/api/checks", Contracts.List) { Summary = "List the checks.", Gives = "Checks" },
        new("GET", "/api/checks/{id}", Contracts.Describe) { Summary = "Describe a check: its inputs, parameters, range and example.", Gives = "Contract" },
        new("GET", "/api/annexes", Contracts.Annexes) { Summary = "List the annexes.", Gives = "Annexes" },
        new("GET", "/api/catalogues/{name}", Contracts.Catalogue) { Summary = "List the names in a catalogue, such as section or grade.", Gives = "Names" },
        new("POST", "/api/check", Downloads.Results, PostedCases.ToCheck)
        {
            Summary = "Run cases. An invalid case is a result with that status.", Takes = "Cases", Gives = "Results",
        },
        new("POST", "/api/report", reports.Document, [.. reports.Parameters, .. PostedCases.ToCheck])
        {
            Summary = "Run cases and give their report.", Takes = "Cases",
        },
        new("POST", "/api/trace", Downloads.Trace, PostedCases.ToCheck)
        {
            Summary = "Run cases and give their trace.", Takes = "Cases", Gives = "Trace",
        },
        new("POST", "/api/explain", Traces.Explain, [Traces.Value, PostedCases.Number, .. PostedCases.Parameters])
        {
            Summary = "Run cases and say what one value depends on.", Takes = "Cases", Gives = "Explanations",
        },
        new("POST", "/api/size", request => studies.Send(request, Studying.Size(request)),
            [.. Studying.Objectives, .. Studying.Parameters, .. studies.Parameters])
        {
            Summary = "Give the results of the lightest or least choice that passes, or else of the nearest.", Takes = "Cases", Gives = "Results",
        },
        new("POST", "/api/sweep", request => studies.Send(request, Studying.Sweep(request)),
            [.. Studying.Parameters, .. studies.Parameters])
        {
            Summary = "Give the results of a case over a grid.", Takes = "Cases", Gives = "Results",
        },
        new("POST", "/api/audit", Traces.Audit, Traces.Rerun) { Summary = "Replay a trace, and say where it differs.", Takes = "Trace", Gives = "Audit" },
        new("POST", "/api/diff", Traces.Diff) { Summary = "Say what changed between two traces.", Takes = "TracePair", Gives = "Diff" },
        new("GET", "/api/openapi.json", _ => OpenApi.Describe(With(formats)))
        {
            Summary = "This description.", Gives = "OpenApi",
        },
    ];
}
