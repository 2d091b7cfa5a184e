using CodeRules.Cases.Tables;

namespace CodeRules.Cases.Documents;

/// <summary>Reads a YAML or JSON case file. A fault within a case spoils that case only.</summary>
internal sealed class CaseDocument(
    string name, CaseOptions options, Func<ListSource, IReadOnlyList<IReadOnlyList<Given>>> readList)
{
    private static readonly string[] _fileKeys =
        ["schema", "title", "project", "author", "decimal", "plugins", "annex", "parameters", "sections", "cases", "id", "check", "inputs"];

    private static readonly string[] _caseKeys = ["id", "check", "annex", "inputs", "parameters"];

    public CaseFile Read(string text)
    {
        var root = Parse(text, name);
        var top = new Fields(
            root switch
            {
                Mapping mapping => mapping,
                Sequence cases => new Mapping(root.Line, [new(root.Line, "cases", cases)]),
                _ => throw NoCases(name),
            },
            _fileKeys, "a case file", (line, cause) => throw new CaseFileException(Place(line), cause));
        if (top.Text("schema") is { } schema and not CaseFile.Schema)
        {
            var isNewer = schema.StartsWith("coderules.cases/", StringComparison.Ordinal);
            throw new CaseFileException(
                Place(top["schema"]!.Line), $"its schema is {Names.Quote(schema)}, and this version reads '{CaseFile.Schema}'.{(isNewer ? " Update CodeRules." : "")}");
        }

        var shared = (top["inputs"]?.Size ?? 0) + (top["parameters"]?.Size ?? 0);
        if (root.Size + (shared * (top.Sequence("cases")?.Items.Count ?? 0)) > options.MostValues)
        {
            throw new CaseFileException(name, $"its cases hold more than {options.MostValues} values.");
        }

        var values = new ValueReader(name, MarkOf(top), ShowsComma(root), readList);
        var all = top.Sequence("cases") is { } list ? ReadCases(top, list, values) : [ReadSingle(top, root.Line, values)];
        var sections = OwnSections.Read(top.Mapping("sections"), values, Place);
        var pins = Pins.Read(top.Mapping("plugins"), Place);
        return new(name, [.. all.Select(ListRows.Account)
            .Select(@case => options.Apply(@case with { Catalogue = sections, Pins = pins }))])
        {
            Title = top.Text("title"), Project = top.Text("project"), Author = top.Text("author"),
        };
    }

    /// <summary>Text that is pasted from a web page or a mail may have a code fence around it, and non-breaking spaces.</summary>
    public static string Plain(string text)
    {
        text = text.TrimStart('\uFEFF').ReplaceLineEndings("\n").Replace('\u00A0', ' ');
        return text.StartsWith("```", StringComparison.Ordinal) && text.IndexOf('\n') is > 0 and var start && text.TrimEnd() is [.., '\n', '`', '`', '`'] fenced
            ? fenced[start..^3]
            : text;
    }

    private static bool ShowsComma(Node node, string? key = null) => node switch
    {
        Scalar { Text: { } text } => key is not ("id" or "title" or "project") && text.Contains(',') && Quantities.MarkShownBy(text) == DecimalMark.Comma,
        Sequence sequence => sequence.Items.Exists(item => ShowsComma(item)),
        Mapping mapping => mapping.Pairs.Exists(pair => ShowsComma(pair.Value, pair.Key)),
        _ => false,
    };

    public static Node Parse(string text, string name)
    {
        text = Plain(text);
        if (text.Contains('\0'))
        {
            throw new CaseFileException(name, "this is not a text file.");
        }

        var isJson = name.EndsWith(".json", StringComparison.OrdinalIgnoreCase);
        if (isJson || text.AsSpan().TrimStart() is ['{' or '[', ..])
        {
            try
            {
                return text.AsSpan().IsWhiteSpace() ? throw NoCases(name) : JsonNodes.Read(text, name);
            }
            catch (CaseFileException) when (!isJson)
            {
                // YAML in flow style begins as JSON does.
            }
        }

        return new YamlNodes(text, name).Read();
    }

    private DecimalMark MarkOf(Fields top) => top.Text("decimal")?.ToLowerInvariant() switch
    {
        null => options.Mark,
        "comma" or "," => DecimalMark.Comma,
        "point" or "." => DecimalMark.Point,
        _ => throw new CaseFileException(Place(top["decimal"]!.Line), "'decimal' must be comma or point."),
    };

    private Case ReadSingle(Fields top, int line, ValueReader values) => top["inputs"] is null && top["check"] is null
        ? throw NoCases(name)
        : new(top.Text("check") ?? "", values.Read(top.Mapping("inputs")))
        {
            Id = top.Text("id") ?? "1", Annex = top.Text("annex"), Parameters = values.Read(top.Mapping("parameters")), Place = Place(line),
        };

    private List<Case> ReadCases(Fields top, Sequence list, ValueReader values)
    {
        var shared = new Case(top.Text("check") ?? "", values.Read(top.Mapping("inputs"), Precedence.Fallback))
        {
            Annex = top.Text("annex"), Parameters = values.Read(top.Mapping("parameters"), Precedence.Fallback),
        };
        var lines = new Dictionary<string, int>();
        return list.Items.Count == 0 ? throw NoCases(name) : [.. list.Items.Select((item, i) => ReadCase(item, i + 1, shared, values, lines))];
    }

    private Case ReadCase(Node node, int number, Case shared, ValueReader values, Dictionary<string, int> lines)
    {
        var errors = new List<Message>();
        void Refuse(int line, string text) => errors.Add(new(Severity.Error, text) { Place = Place(line) });

        if (node is not Mapping)
        {
            Refuse(node.Line, "A case must have 'check' and 'inputs'.");
        }

        var fields = new Fields(node as Mapping ?? new(node.Line, []), _caseKeys, "a case", Refuse);
        var id = fields.Text("id") is { Length: > 0 } given ? given : null;
        if (id?.Length > Limits.IdLength)
        {
            Refuse(node.Line, $"The id is longer than {Limits.IdLength} characters.");
            id = null;
        }
        else if (id is not null && !lines.TryAdd(id, node.Line))
        {
            Refuse(node.Line, $"The id {Names.Quote(id)} is that of the case in line {lines[id]} too.");
        }

        return new(fields.Text("check") ?? shared.Check, [.. values.Read(fields.Mapping("inputs")), .. shared.Inputs])
        {
            Id = id ?? Numbers.Format(number, 1),
            Annex = fields.Text("annex") ?? shared.Annex,
            Parameters = [.. values.Read(fields.Mapping("parameters")), .. shared.Parameters],
            Place = Place(node.Line),
            Errors = errors,
        };
    }

    private string Place(int line) => $"{name}:{line}";

    private static CaseFileException NoCases(string name) => new(name, "the file holds no cases. It needs 'check' and 'inputs', or a list under 'cases'; 'coderules new CHECK' writes one.");
}
