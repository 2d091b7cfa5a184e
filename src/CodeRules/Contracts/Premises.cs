using CodeRules.Log;

namespace CodeRules.Contracts;

/// <summary>Spells as formulas what a contract asks of the numbers of a finished calculation.</summary>
internal static class Premises
{
    public static IReadOnlyList<Formula> Of(Check check, InputRow inputs, IReadOnlyList<Entry> entries)
    {
        var (premises, outer) = (new List<Formula>(), (Tracing.Active, Tracing.Assumptions));
        (Tracing.Active, Tracing.Assumptions) = (true, premises);
        try
        {
            Collect(inputs, premises);
        }
        finally
        {
            (Tracing.Active, Tracing.Assumptions) = outer;
        }

        premises.AddRange(
            from entry in entries.OfType<ParameterEntry>()
            from parameter in check.Parameters.Where(parameter => parameter.Id == entry.Id).Take(1)
            from bound in Bounds(parameter.Input, new NameFormula(entry))
            select bound);

        // A cell of a list that the calculation never used is not in its log.
        var logged = new HashSet<Entry>(entries);
        return premises.FindAll(premise => premise.Names().Any() && premise.Names().All(logged.Contains));
    }

    private static void Collect(InputRow row, List<Formula> premises)
    {
        for (var at = 0; at < row.Sizes.Length; at++)
        {
            if (row.ListAt(at) is { } list)
            {
                Collect(list, premises);
            }
            else if (row.DatumAt(at).Kind == DatumKind.Number && row.NodeAt(at) is { } name)
            {
                premises.AddRange(Bounds(row.InfoAt(at), name));
            }
        }

        var errors = new InputErrors { Asked = premises };
        for (var at = 0; at < row.Sizes.Length; at += row.Contract.Slots.Length)
        {
            foreach (var (offset, owner, validate) in row.Contract.Validations)
            {
                errors.Focus(row, at + offset, owner);
                validate(row, at + offset, errors);
            }
        }
    }

    private static IEnumerable<Formula> Bounds(InputInfo input, Formula name)
    {
        (Operator Sign, double? Size)[] bounds = [(Operator.Greater, input.Above), (Operator.GreaterEqual, input.Min), (Operator.Less, input.Below), (Operator.LessEqual, input.Max)];
        foreach (var (sign, size) in bounds)
        {
            if (size is { } bound)
            {
                yield return Formula.Apply(sign, name, input.Unit.Text.Length == 0 ? new NumberFormula(bound) : new QuantityFormula(bound, input.Unit));
            }
        }

        if (input.Kind == InputKind.Count)
        {
            yield return Formula.Apply(Operator.Equal, name, Formula.Apply(Operator.Floor, name));
        }
    }
}
