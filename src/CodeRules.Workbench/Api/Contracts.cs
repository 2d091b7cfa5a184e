using CodeRules.Cases;
using CodeRules.Catalogue;
using CodeRules.Workbench.Http;

namespace CodeRules.Workbench.Api;

/// <summary>What there is to choose from: checks, annexes and catalogue names.</summary>
internal static class Contracts
{
    public static Answer List(Request request) => Answer.Json(json => CheckJson.WriteList(json, request.Engine.Checks.Select(check => check.Info)));

    public static Answer Describe(Request request) => Answer.Json(json => CheckJson.Write(json, CheckOf(request)));

    public static Check CheckOf(Request request) => request.Engine.Find(request.Rest, out var error) ?? throw new Refusal(error!, 404);

    public static Answer Annexes(Request request) => Answer.Json(json => AnnexJson.Write(json, request.Engine.Annexes));

    public static Answer Catalogue(Request request) =>
        request.Engine.OwnItems(request.Rest).Select(item => item.Name).Union(Catalogues.NamesIn(request.Rest)).ToList() is [_, ..] names
            ? Answer.Json(new { names })
            : throw new Refusal($"{Names.Quote(request.Rest)} is no known catalogue.", 404);
}
