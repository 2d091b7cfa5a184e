namespace CodeRules.Annexes.Yaml;

/// <summary>Turns an annex's file into the calls that a plugin in C# would make.</summary>
internal static class AnnexReader
{
    private static readonly string[] _types = ["number", "count", "flag", "choice", "text"];

    public static Heading ReadHeading(string yaml, string file) => HeadingOf(Section.Parse(yaml, file));

    public static Annex Read(string yaml, string file)
    {
        var top = Section.Parse(yaml, file).Only(
            "schema", "annex", "aliases", "version", "country", "document", "caveat", "extends", "amends", "requires",
            "editions", "inputs", "values", "gaps", "notes", "warnings", "refusals");
        if (top["schema"] is { } schema && schema.Text != AnnexFiles.Schema)
        {
            throw schema.Fault($"the schema must be {AnnexFiles.Schema}, not {Names.Quote(schema.Text)}");
        }

        var heading = HeadingOf(top);
        var annex = new Annex(heading.Code, top.Required("document").Text)
        {
            Aliases = heading.Aliases, Country = top["country"]?.Text, Caveat = top["caveat"]?.Text, Extends = top["extends"]?.Text,
        };
        EachPair(top["amends"], (ruleSet, versions) => annex.Amends(ruleSet, versions.Text));
        EachPair(top["editions"], (ruleSet, edition) => annex.ForEdition(ruleSet, edition.Text));
        EachPair(top["requires"], (plugin, versions) => annex.Requires(plugin, versions.Text));
        EachPair(top["inputs"], (name, input) => annex.AddInput(InputOf(name, input), IdsOf(input["for"])));
        AddValues(annex, top["values"], null, null);
        EachItem(top["gaps"], gap => annex.Gap(IdsOf(gap.Only("for", "when").Required("for")), gap["when"]?.Text));
        AddRemarks(top["notes"], annex.Note);
        AddRemarks(top["warnings"], annex.Warn);
        AddRemarks(top["refusals"], annex.Refuse);
        return annex;
    }

    private static Heading HeadingOf(Section top)
    {
        var version = top.Required("version");
        return new(
            CodeOf(top.Required("annex")),
            Heading.IsVersion(version.Text) ? version.Text : throw version.Fault($"{Names.Quote(version.Text)} is no version, such as 1.0.0"),
            [.. top["aliases"]?.Items.Select(CodeOf) ?? []]);

        static string CodeOf(Section code) =>
            Heading.IsCode(code.Text) ? code.Text : throw code.Fault($"{Names.Quote(code.Text)} cannot be a code: take a short word, such as DE or ACME");
    }

    private static void EachPair(Section? mapping, Func<string, Section, Annex> add)
    {
        foreach (var (key, value) in mapping?.Pairs ?? [])
        {
            value.Try(() => add(key, value));
        }
    }

    private static void EachItem(Section? list, Func<Section, Annex> add)
    {
        foreach (var item in list?.Items ?? [])
        {
            item.Try(() => add(item));
        }
    }

    private static string IdsOf(Section? ids) => string.Join(",", ids?.Items.Select(id => id.Text) ?? []);

    private static void AddRemarks(Section? list, Func<string, string, string?, Annex> add) =>
        EachItem(list, remark => add(IdsOf(remark.Only("for", "when", "text")["for"]), remark.Required("text").Text, remark["when"]?.Text));

    /// <summary>A group's rows take over its document, and hold only under its condition too.</summary>
    private static Annex AddValues(Annex annex, Section? groups, string? outerDocument, string? outerWhen)
    {
        EachItem(groups, group =>
        {
            var document = group["document"]?.Text ?? outerDocument;
            var when = string.Join(" & ", new[] { outerWhen, group["when"]?.Text }.Where(terms => terms?.Length > 0));
            EachPair(group, (key, value) => key switch
            {
                "document" or "when" => annex,
                "rows" => AddValues(annex, value, document, when),
                _ when key.Contains('/') => annex.Set(key, value.Text, document, when),
                _ => throw value.Fault($"{Names.Quote(key)} is neither when, document or rows, nor an id with its rule set, such as en1993-1-1/gamma_M1"),
            });
            return annex;
        });
        return annex;
    }

    private static InputInfo InputOf(string name, Section input)
    {
        input.Only("description", "type", "choices", "unit", "default", "required", "above", "min", "max", "below", "for");
        var description = input.Required("description").Text;
        var kind = input["type"] is not { } type ? input["choices"] is null ? InputKind.Number : InputKind.Choice
            : Array.IndexOf(_types, type.Text) is >= 0 and var index ? (InputKind)index
            : throw type.Fault($"the type must be one of {string.Join(", ", _types)}");
        var plain = kind == InputKind.Choice
            ? InputInfo.OfWords(name, description, [.. input.Required("choices").Items.Select(choice => choice.Text)])
            : new(name, kind, description);
        if (!name.All(c => char.IsLetterOrDigit(c) || c == '_'))
        {
            throw input.Fault($"the name {Names.Quote(name)} may hold only letters, digits and _");
        }

        return plain with
        {
            Unit = input["unit"] is { } unit ? Unit.Parse(unit.Text) : Unit.One,
            Default = input["default"]?.Text,
            Required = input["required"] is { } required
                && (required.Text is "true" or "false" ? required.Text == "true" : throw required.Fault("required is true or false")),
            Above = BoundOf(input["above"]),
            Min = BoundOf(input["min"]),
            Max = BoundOf(input["max"]),
            Below = BoundOf(input["below"]),
        };
    }

    private static double? BoundOf(Section? bound) => bound is null ? null
        : Quantities.TryParse(bound.Text, DecimalMark.Point, out var number, out var unit, out _) && unit.Text.Length == 0 ? number
        : throw bound.Fault("a bound is a bare number, in the input's unit");
}
