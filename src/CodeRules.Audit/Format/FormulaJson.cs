using System.Collections.Frozen;
using System.Text.Json;
using CodeRules.Log;

namespace CodeRules.Audit;

/// <summary>Formulas as MathJSON, and the values that they give.</summary>
internal static class FormulaJson
{
    public static FrozenDictionary<string, Operator> Operators { get; } = Enum.GetValues<Operator>().ToFrozenDictionary(op => op.ToString());

    public static CanonicalJson Value(this CanonicalJson json, Datum datum) => datum.Kind switch
    {
        DatumKind.Number => json.Value(datum.SI),
        DatumKind.Flag => json.Value(datum.Flag),
        _ => json.Value(datum.Word),
    };

    public static CanonicalJson Value(this CanonicalJson json, Formula formula) => formula switch
    {
        NameFormula name => json.Value(name.Entry.Name),
        NumberFormula number => json.Value(number.Number),
        QuantityFormula quantity => json.BeginArray().Value("Quantity").Value(quantity.Number).Value(TraceUnits.Spell(quantity.Unit)).EndArray(),
        WordFormula word => json.Value($"'{word.Word}'"),
        OperationFormula operation => operation.Operands.Aggregate(json.BeginArray().Value(operation.Operator.ToString()), Value).EndArray(),
        _ => json.Value("Pi"),
    };

    /// <summary>The word that a string in single quotes stands for; else null.</summary>
    public static string? WordIn(string text) => text is ['\'', .. var word, '\''] ? word : null;

    public static TraceException NoOperator(string name) => new($"{Names.Quote(name)} is no operator");

    public static TraceException WrongCount(Operator op, int count) => new($"{op} does not take {count} operands");

    /// <param name="json">The formula.</param>
    /// <param name="named">Gives the entry that defines a name, or null.</param>
    public static Formula Read(Field json, Func<string, ValueEntry?> named)
    {
        if (json.Kind == JsonValueKind.Number)
        {
            return new NumberFormula(json.Number);
        }

        if (json.Kind == JsonValueKind.String)
        {
            var text = json.Text;
            return named(text) is { } entry ? new NameFormula(entry)
                : WordIn(text) is { } word ? new WordFormula(word)
                : text == "Pi" ? PiFormula.Instance
                : throw new TraceException($"the formula uses {Names.Quote(text)}, which no earlier entry defines");
        }

        return json.Items.ToArray() switch
        {
            [{ Text: "Quantity" }, var number, var unit] => new QuantityFormula(number.Number, TraceUnits.Parse(unit.Text)),
            [var head, .. var operands] => Operation(head.Text, Array.ConvertAll(operands, operand => Read(operand, named))),
            _ => throw new TraceException("a formula is missing or empty"),
        };
    }

    private static OperationFormula Operation(string name, Formula[] operands)
    {
        var op = Operators.TryGetValue(name, out var known) ? known : throw NoOperator(name);
        return op.Takes(operands.Length) ? new OperationFormula(op, operands) : throw WrongCount(op, operands.Length);
    }
}
