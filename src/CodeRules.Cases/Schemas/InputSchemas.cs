using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using static CodeRules.Cases.Schemas.Keywords;

namespace CodeRules.Cases.Schemas;

/// <summary>What a case file may hold for each input.</summary>
/// <param name="definitions">The schema's definitions, which gain one for each dimension.</param>
internal sealed class InputSchemas(JsonObject definitions)
{
    // No pattern can work out the dimension of any product of units, but it can know the usual ones for wrong.
    private static readonly string[] _usualUnits = ["mm", "cm", "m", "mm^2", "cm^2", "cm^3", "cm^4", "N", "kN", "MN", "kN*m", "kNm", "kN/m", "MPa", "kg", "t", "s", "deg"];

    public JsonObject Mapping(IEnumerable<InputInfo> inputs)
    {
        var mapping = Properties(inputs.Select(input => (input.Name, Of(input))));
        mapping["additionalProperties"] = false;
        return mapping;
    }

    private static JsonObject Number(InputInfo input)
    {
        var number = new JsonObject { ["type"] = input.Kind == InputKind.Count ? "integer" : "number" };
        (string, double?)[] bounds = [("minimum", input.Min), ("maximum", input.Max), ("exclusiveMinimum", input.Above), ("exclusiveMaximum", input.Below)];
        foreach (var (keyword, bound) in bounds.Where(pair => pair.Item2 is not null))
        {
            number[keyword] = bound * input.Unit.Size;
        }

        return number;
    }

    /// <summary>YAML reads a word such as 2006 or 8.8 as a number.</summary>
    private static JsonObject Choice(InputInfo input) => new()
    {
        ["enum"] = Array(input.Choices.SelectMany(word => double.TryParse(word, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
            ? new JsonNode[] { word, number }
            : [word])),
    };

    private JsonObject Of(InputInfo input) => new()
    {
        ["description"] = $"{input.Description} [{InputText.Takes(input)}; {InputText.Need(input)}]",
        ["anyOf"] = Array([.. Forms(input), Ref("indirect")]),
    };

    private JsonObject[] Forms(InputInfo input) => input.Kind switch
    {
        InputKind.Choice => [Choice(input)],
        InputKind.Flag => [Ref("flag")],
        InputKind.Text => [Ref("text")],
        InputKind.List => [new() { ["type"] = "array", ["items"] = Mapping(input.Fields) }, Ref("list-file")],
        _ when input.CountedIn is { } unit => [Number(input), Ref("numeral"), Quantity(Unit.Parse(unit))],
        _ when input.Unit.Dimension == Dimension.None && !input.Unit.IsAngle => [Number(input), Ref("numeral")],
        _ => [Quantity(input.Unit)],
    };

    private JsonObject Quantity(Unit unit)
    {
        var name = "quantity." + unit.Text.Replace("/", "-per-").Replace("*", "-").Replace("^", "");
        var wrong = _usualUnits.Where(other => Unit.Parse(other).Dimension != unit.Dimension).Select(Regex.Escape);
        definitions[name] ??= new JsonObject
        {
            ["allOf"] = Array(Ref("quantity")),
            ["not"] = new JsonObject { ["pattern"] = $"^[^A-Za-z]*({string.Join("|", wrong)})$" },
            ["errorMessage"] = $"Give a number with a unit such as {unit.Text}.",
        };
        return Ref(name);
    }
}
