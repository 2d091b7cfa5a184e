using System.Text.Json;

namespace CodeRules.Cases;

/// <summary>What annexes hold and lack, as JSON.</summary>
public static class AnnexJson
{
    /// <summary>Writes the annexes, each with its values, its rules and their sources.</summary>
    public static void Write(Utf8JsonWriter json, IEnumerable<AnnexSummary> annexes)
    {
        json.WriteStartObject();
        json.WriteObjects("annexes", annexes, annex => Write(json, annex));
        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, AnnexSummary annex)
    {
        json.WriteString("code", annex.Code);
        json.WriteStrings("aliases", annex.Aliases);
        json.WriteString("country", annex.Country);
        json.WriteString("document", annex.Document);
        json.WriteString("version", annex.Version);
        json.WriteString("extends", annex.Extends);
        json.WriteString("caveat", annex.Caveat);
        json.WriteString("problem", annex.Problem);
        json.WriteObjects("amends", annex.Amends, amended =>
        {
            json.WriteString("rule_set", amended.RuleSet);
            json.WriteString("versions", amended.Versions);
        });
        CheckJson.WriteInputs(json, "inputs", annex.Inputs);
        json.WriteObjects("values", annex.Items.Where(item => item.Kind == AnnexItemKind.Value), item =>
        {
            json.WriteString("id", item.Ids[0]);
            json.WriteString("value", item.Text);
            WriteOrigin(json, item);
        });
        json.WriteObjects("rules", annex.Items.Where(item => item.Kind != AnnexItemKind.Value), item =>
        {
            json.WriteString("kind", item.Kind.ToWord());
            json.WriteStrings("ids", item.Ids);
            json.WriteString("text", item.Text);
            WriteOrigin(json, item);
        });
        json.WriteStrings("lacks", annex.Lacks);
    }

    private static void WriteOrigin(Utf8JsonWriter json, AnnexItem item)
    {
        json.WriteString("when", item.When.Length == 0 ? null : item.When);
        json.WriteString("source", item.Source);
        json.WriteString("annex", item.Annex);
    }
}
