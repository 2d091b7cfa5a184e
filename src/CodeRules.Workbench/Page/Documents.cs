using System.Text.Json;
using CodeRules.Cases;
using CodeRules.Workbench.Api;
using CodeRules.Workbench.Http;

namespace CodeRules.Workbench.Page;

/// <summary>Turns a case file into the JSON that the page edits, and back. The page holds all of the file, not only what its form shows.</summary>
internal static class Documents
{
    private const string Expected = "The body must be a JSON object with a 'document'.";

    public static Answer Open(Request request)
    {
        var name = PostedCases.NameOf(request);
        if (CaseTable.IsTable(request.Open(), name))
        {
            return Answer.Json(new { is_table = true });
        }

        var file = CaseText.Read([.. request.Body], name, new() { MostValues = Caps.Values });
        return Answer.Json(json =>
        {
            json.WriteStartObject();
            json.WriteString("text", file.Text);
            json.WritePropertyName("warnings");
            JsonSerializer.Serialize(json, file.Warnings);
            json.WritePropertyName("document");
            file.WriteJson(json);
            json.WriteEndObject();
        });
    }

    /// <summary>Takes <c>document</c>, and as <c>text</c> the file that it was opened from, if any.</summary>
    public static Answer Save(Request request)
    {
        var edit = Read(request);
        if (edit?.Document is not { ValueKind: JsonValueKind.Object } document)
        {
            throw new Refusal(Expected);
        }

        return Answer.Text(
            "application/yaml; charset=utf-8",
            writer => CaseText.WriteYaml(document.GetRawText(), edit.Text ?? "", writer));
    }

    private static Edit? Read(Request request)
    {
        try
        {
            return JsonSerializer.Deserialize<Edit>(request.Open(), JsonSerializerOptions.Web);
        }
        catch (JsonException)
        {
            throw new Refusal(Expected);
        }
    }

    private sealed record Edit(JsonElement? Document, string? Text);
}
