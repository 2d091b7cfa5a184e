using System.Text.Json;

namespace CodeRules.Testing;

/// <summary>A case with the results that are expected of it, from a source other than the code under test.</summary>
public sealed class ReferenceCase
{
    private readonly JsonElement _json;

    private ReferenceCase(JsonElement json)
    {
        _json = json;
        Case = new(json.GetProperty("check").GetString()!, Givens(json, "inputs"))
        {
            Id = json.GetProperty("id").GetString()!,
            Annex = json.TryGetProperty("annex", out var annex) ? annex.GetString() : null,
            Parameters = Givens(json, "parameters"),
        };
    }

    /// <summary>The case to run.</summary>
    public Case Case { get; }

    /// <summary>Reads a file of the form <c>{"cases": [{"id", "check", "inputs", "expect", "tolerance"}]}</c>.</summary>
    public static IReadOnlyList<ReferenceCase> Read(string path) =>
        [.. JsonDocument.Parse(File.ReadAllBytes(path)).RootElement.GetProperty("cases").EnumerateArray().Select(json => new ReferenceCase(json))];

    /// <summary>How a calculation of this case differs from what is expected; empty if it agrees.</summary>
    public IEnumerable<string> Disagreements(Calculation calculation)
    {
        var expected = _json.GetProperty("expect");
        if (calculation.Status == Status.Invalid && !(expected.TryGetProperty("status", out var status) && status.ValueEquals("invalid")))
        {
            yield return "invalid: " + string.Join(" ", calculation.Errors.Select(error => error.Text));
            yield break;
        }

        foreach (var property in expected.EnumerateObject())
        {
            var (actual, unit) = property.Name switch
            {
                "status" => (calculation.Status.ToWord(), Unit.One),
                "governing" => (calculation.Governing, Unit.One),
                "governing_path" => (calculation.GoverningPath, Unit.One),
                "complete" => (new Datum(calculation.IsComplete), Unit.One),
                "utilisation" => (calculation.Utilisation is { } ratio ? ratio : default(Datum), Unit.One),
                _ => calculation.Find(property.Name) is { } entry ? (entry.Value, entry.Unit) : (default(Datum), Unit.One),
            };
            if (!Agrees(property, actual))
            {
                yield return $"{property.Name}: expected {property.Value}, got {(actual.Kind == DatumKind.None ? "nothing" : actual.ToInputText(unit))}";
            }
        }
    }

    private static Given[] Givens(JsonElement json, string name) => json.TryGetProperty(name, out var values) ? Givens(values) : [];

    private static Given[] Givens(JsonElement values) => [.. values.EnumerateObject().Select(property => property.Value.ValueKind switch
    {
        JsonValueKind.Array => new Given(property.Name, default) { Items = [.. property.Value.EnumerateArray().Select(Givens)] },
        _ => new Given(property.Name, property.Value.ToString()),
    })];

    private bool Agrees(JsonProperty expected, Datum actual)
    {
        var text = expected.Value.ToString();
        if (actual.Kind != DatumKind.Number)
        {
            return expected.Value.ValueKind switch
            {
                JsonValueKind.Null => actual.Kind == DatumKind.None,
                JsonValueKind.True or JsonValueKind.False => actual == new Datum(expected.Value.GetBoolean()),
                JsonValueKind.String => actual.Word == text,
                _ => false,
            };
        }

        if (!Quantities.TryParse(text, DecimalMark.Point, out var number, out var unit, out _) || unit.Dimension != actual.Dimension)
        {
            return false;
        }

        var relative = _json.TryGetProperty("tolerance", out var tolerance) ? tolerance.GetDouble() : 1e-6;
        var absolute = _json.TryGetProperty("absolute", out var all) && all.TryGetProperty(expected.Name, out var own) ? own.GetDouble() : 0;
        return Math.Abs((actual.SI / unit.Size) - number) <= Math.Max(Math.Max(relative * Math.Abs(number), absolute), number == 0 ? 1e-9 : 0);
    }
}
