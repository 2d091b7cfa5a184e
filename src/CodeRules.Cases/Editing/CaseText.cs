using System.Globalization;
using System.Text.Json;
using CodeRules.Cases.Documents;
using CodeRules.Cases.Editing;

namespace CodeRules.Cases;

/// <summary>A case file for an editor: its text, and all its content as JSON, which can be written back.</summary>
public sealed class CaseText
{
    private readonly string _name;

    private CaseText(string name, string text, IReadOnlyList<string> warnings)
    {
        _name = name;
        Text = text;
        Warnings = warnings;
    }

    /// <summary>The file's text.</summary>
    public string Text { get; }

    /// <inheritdoc cref="CaseFile.Warnings"/>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Reads a YAML or JSON case file in any usual encoding. No file that it names is read.</summary>
    /// <exception cref="CaseFileException">It cannot be read as cases at all.</exception>
    public static CaseText Read(byte[] bytes, string name, CaseOptions? options = null)
    {
        var warnings = new List<string>();
        var text = TextEncoding.Decode(bytes, name, options?.Encoding, warnings);

        // What a run would refuse as a whole is refused here, with its line, and not left for the editor.
        CaseFile.Parse(text, name, options);
        return new(name, text, warnings);
    }

    /// <summary>
    /// Writes edited content as YAML, with the comments and blank lines of the text that it came from.
    /// </summary>
    /// <param name="json">The content, as a JSON object.</param>
    /// <param name="original">The <see cref="Text"/> before the edit; empty for a new file.</param>
    /// <param name="writer">Where to write.</param>
    /// <exception cref="CaseFileException">The content is no JSON object.</exception>
    public static void WriteYaml(string json, string original, TextWriter writer)
    {
        var document = JsonNodes.Read(json, "document") as Mapping
            ?? throw new CaseFileException("document", "it must be a JSON object.");
        new YamlText(writer, original).Write(document);
    }

    /// <summary>Writes the content as one JSON value.</summary>
    /// <exception cref="CaseFileException">A key stands twice, which JSON cannot hold.</exception>
    public void WriteJson(Utf8JsonWriter json) => Write(json, CaseDocument.Parse(Text, _name));

    /// <summary>
    /// A script respells the id 1.10, which is safe as a text; but as a text, 1.200 could be read as 1200.
    /// </summary>
    private static bool StaysNumber(string number) =>
        Quantities.IsAmbiguous(number)
        || double.Parse(number, CultureInfo.InvariantCulture).ToString(CultureInfo.InvariantCulture) == number;

    private void Write(Utf8JsonWriter json, Node node)
    {
        switch (node)
        {
            case Mapping mapping:
                WritePairs(json, mapping);
                break;
            case Sequence sequence:
                json.WriteStartArray();
                sequence.Items.ForEach(item => Write(json, item));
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

    private void WritePairs(Utf8JsonWriter json, Mapping mapping)
    {
        var keys = new HashSet<string>();
        json.WriteStartObject();
        foreach (var pair in mapping.Pairs)
        {
            // A script would keep the last of the two, and so make a valid case of an invalid one.
            if (!keys.Add(pair.Key))
            {
                throw new CaseFileException($"{_name}:{pair.Line}", $"{Names.Quote(pair.Key)} is given twice.");
            }

            json.WritePropertyName(pair.Key);
            Write(json, pair.Value);
        }

        json.WriteEndObject();
    }
}
