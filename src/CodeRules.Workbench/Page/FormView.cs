using System.Text.Json;
using CodeRules.Cases;
using CodeRules.Workbench.Http;

namespace CodeRules.Workbench.Page;

/// <summary>What a form is made from: a check's contract, and how its names are printed.</summary>
internal static class FormView
{
    private static readonly JsonSerializerOptions _camelCase = new(JsonSerializerDefaults.Web);

    public static Answer Of(Request request) => Answer.Json(json =>
    {
        var check = Api.Contracts.CheckOf(request);
        var inputs = check.Inputs.Concat(check.Inputs.SelectMany(input => input.Fields)).Concat(check.Parameters.Select(parameter => parameter.Input));
        json.WriteStartObject();
        json.WritePropertyName("contract");
        CheckJson.Write(json, check);
        json.WritePropertyName("symbols");
        JsonSerializer.Serialize(json, inputs.Select(input => input.Name).Distinct().ToDictionary(name => name, SymbolText.Parse), _camelCase);
        json.WriteEndObject();
    });
}
