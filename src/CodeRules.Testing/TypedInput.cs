using System.Reflection;
using CodeRules.Log;

namespace CodeRules.Testing;

/// <summary>
/// Makes the input record that a program would write for a case, from what its calculation logged as given.
/// </summary>
internal sealed class TypedInput
{
    private const BindingFlags Declared =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    /// <summary>
    /// Whether a property that cannot be absent has zero for want of a value, as when an annex supplies that input.
    /// </summary>
    private bool _hasStandIn;

    /// <summary>The input record of a check; null if its symbols were written by hand.</summary>
    public static Type? RecordOf(Check check) =>
        check.InputType.GetNestedType("Symbols", Declared) is null ? null : check.InputType;

    /// <returns>The record, and whether it says just what the calculation was given.</returns>
    public static (object Record, bool IsExact) Of(Type record, Check check, Calculation calculation)
    {
        var given = new Dictionary<string, object>();
        foreach (var input in calculation.Values.OfType<InputEntry>().Where(IsGiven))
        {
            given[input.Input] = input.Value;
        }

        foreach (var list in calculation.Entries.OfType<TableEntry>().Where(table => table.Role == TableRole.Input))
        {
            given.TryAdd(list.Name, list);
        }

        var maker = new TypedInput();
        var made = maker.Create(record, new(check.Inputs), given);
        return (made, !maker._hasStandIn);
    }

    private static bool IsGiven(InputEntry input) => input.List is null && input.Origin is Origin.User or Origin.Link;

    /// <summary>Not a second name for an input, which has no symbol.</summary>
    private static bool IsInputOrPart(PropertyInfo property) => property.CanWrite
        && (property.IsDefined(typeof(SymbolAttribute)) || property.PropertyType.IsDefined(typeof(InputsAttribute)));

    /// <summary>A contract lists its inputs in the order of the properties, so each property takes the next.</summary>
    private object Create(Type type, Queue<InputInfo> inputs, Dictionary<string, object> given)
    {
        var record = Activator.CreateInstance(type, nonPublic: true)!;
        var properties = type.GetProperties(Declared).Where(IsInputOrPart);
        foreach (var property in properties.OrderBy(property => property.MetadataToken))
        {
            if (!property.IsDefined(typeof(SymbolAttribute)))
            {
                property.SetValue(record, Create(property.PropertyType, inputs, given));
                continue;
            }

            var input = inputs.Dequeue();
            var target = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
            if (given.TryGetValue(input.Name, out var value))
            {
                var made = value is TableEntry list ? Rows(target, input, list) : Single(target, input, (Datum)value);
                property.SetValue(record, made);
            }
            else if (target == property.PropertyType && target.IsValueType && input.Kind != InputKind.Flag)
            {
                _hasStandIn = true;
            }
        }

        return record;
    }

    private Array Rows(Type list, InputInfo input, TableEntry table)
    {
        var type = list.GenericTypeArguments[0];
        var rows = Array.CreateInstance(type, table.Rows.Count);
        for (var i = 0; i < rows.Length; i++)
        {
            var cells = table.Columns.Zip(table.Rows[i])
                .Where(cell => cell.Second.Kind != DatumKind.None)
                .ToDictionary(cell => cell.First.Name, object (cell) => cell.Second);
            rows.SetValue(Create(type, new(input.Fields), cells), i);
        }

        return rows;
    }

    private static object Single(Type type, InputInfo input, Datum value) => input.Kind switch
    {
        InputKind.Flag => value.Flag,
        InputKind.Text => value.Word!,
        InputKind.Count => (int)value.SI,
        InputKind.Choice => Member(type, value.Word!),
        _ when type == typeof(double) => value.SI,
        _ when type == typeof(Bimoment) => new Bimoment(value.SI),
        _ => Quantity(type, value),
    };

    private static object Member(Type choice, string word)
    {
        var toWord = typeof(Spelling).GetMethod(nameof(Spelling.ToWord))!.MakeGenericMethod(choice);
        return Enum.GetValues(choice).Cast<object>().First(member => (string?)toWord.Invoke(null, [member]) == word);
    }

    private static object Quantity(Type type, Datum value)
    {
        var conversion = typeof(Value).GetMethods()
            .Single(method => method.Name == "op_Implicit" && method.ReturnType == type);
        return conversion.Invoke(null, [Value.FromSI(value.SI, value.Dimension)])!;
    }
}
