using System.Globalization;
using System.Text.Json;
using CodeRules.Cases;
using CodeRules.Cases.Documents;
using CodeRules.Workbench.Api;
using CodeRules.Workbench.Http;

namespace CodeRules.Workbench.Page;

/// <summary>Turns a case file into the JSON that the page edits, and back. The page holds all of the file, not only what its form shows.</summary>
internal static class Documents
{
    public static Answer Open(Request request)
    {
        var (name, warnings) = (PostedCases.NameOf(request), new List<string>());
        if (CaseTable.IsTable(request.Open(), name))
        {
            return Answer.Json(new { is_table = true });
        }

        var text = TextEncoding.Decode([.. request.Body], name, stated: null, warnings);

        // What the command would refuse as a whole is refused here, with its line, and not left for the form.
        CaseFile.Parse(text, name, new() { MostValues = Caps.Values });
        return Answer.Json(json =>
        {
            json.WriteStartObject();
            json.WriteString("text", text);
            json.WriteStrings("warnings", warnings);
            json.WritePropertyName("document");
            Write(json, CaseDocument.Parse(text, name), name);
            json.WriteEndObject();
        });
    }

    /// <summary>Takes <c>document</c>, and as <c>text</c> the file that it was opened from, if any.</summary>
    public static Answer Save(Request request)
    {
        var body = JsonNodes.Read(TextEncoding.Decode([.. request.Body], "request", stated: null, []), "request");
        Node? Part(string key) => (body as Mapping)?.Pairs.Find(pair => pair.Key == key)?.Value;
        var document = Part("document") as Mapping ?? throw new Refusal("The body must be a JSON object with a 'document'.");
        return Answer.Text("application/yaml; charset=utf-8", writer => new YamlText(writer, (Part("text") as Scalar)?.Text ?? "").Write(document));
    }

    private static void Write(Utf8JsonWriter json, Node node, string name)
    {
        switch (node)
        {
            case Mapping mapping:
                json.WriteStartObject();
                var keys = new HashSet<string>();
                foreach (var pair in mapping.Pairs)
                {
                    // A script would keep the last of the two, and so make a valid case of an invalid one.
                    json.WritePropertyName(keys.Add(pair.Key) ? pair.Key : throw new Refusal($"{name}:{pair.Line}: {Names.Quote(pair.Key)} is given twice."));
                    Write(json, pair.Value, name);
                }

                json.WriteEndObject();
                break;
            case Sequence sequence:
                json.WriteStartArray();
                sequence.Items.ForEach(item => Write(json, item, name));
                json.WriteEndArray();
                break;
            case Scalar { IsNumber: true, Text: { } number } when StaysNumber(number):
                json.WriteRawValue(number);
                break;
            default:
                json.WriteStringValue(((Scalar)node).Text);
                break;
        }
    }

    /// <summary>A script respells the id 1.10, which is safe as a text; but as a text, 1.200 could be read as 1200.</summary>
    private static bool StaysNumber(string number) =>
        Quantities.IsAmbiguous(number) || double.Parse(number, CultureInfo.InvariantCulture).ToString(CultureInfo.InvariantCulture) == number;
}
