using System.Text.Json;
using CodeRules.Cases;
using CodeRules.Workbench.Api;
using CodeRules.Workbench.Http;

namespace CodeRules.Workbench.Page;

/// <summary>What a form is made from: a check's contract, the inputs that the annex adds, and how their names are printed.</summary>
internal static class FormView
{
    private static readonly JsonSerializerOptions _camelCase = new(JsonSerializerDefaults.Web);

    public static Answer Of(Request request) => Answer.Json(json =>
    {
        var check = Api.Contracts.CheckOf(request);
        var added = request.Engine.AnnexInputs(check.Info.Id, request.Text(PostedCases.Annex));
        InputInfo[] inputs = [.. check.Inputs, .. check.Inputs.SelectMany(input => input.Fields), .. added, .. check.Parameters.Select(each => each.Input)];
        json.WriteStartObject();
        json.WritePropertyName("contract");
        CheckJson.Write(json, check);
        CheckJson.WriteInputs(json, "annex_inputs", added);
        json.WritePropertyName("symbols");
        JsonSerializer.Serialize(json, inputs.Select(input => input.Name).Distinct().ToDictionary(name => name, SymbolText.Parse), _camelCase);
        json.WriteEndObject();
    });
}
