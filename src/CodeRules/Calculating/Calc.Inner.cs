using CodeRules.Contracts;
using CodeRules.Log;

namespace CodeRules;

// One check inside another.
public sealed partial class Calc
{
    /// <summary>
    /// Runs another check, whose names then end in the qualifier. Its limits and requirements become this check's. Its verifications
    /// become one, whose id is the qualifier. List its parameters among this check's.
    /// </summary>
    /// <param name="check">The check.</param>
    /// <param name="qualifier">What it is here, such as <c>brace</c>.</param>
    /// <param name="description">The description of its verification.</param>
    /// <param name="inputs">Its inputs: <c>[new("L_cr", length), .. calc.Share("section", "grade")]</c>.</param>
    /// <param name="recommendedOnly">Ignores the annex and the user's parameters, which then need no listing.</param>
    /// <param name="valuesOnly">Takes only its steps, and none of its limits, requirements, verifications and notes.</param>
    public InnerCheck Run(Check check, string qualifier, string description, IEnumerable<Argument> inputs, bool recommendedOnly = false, bool valuesOnly = false)
    {
        var (outerInputs, outerCheck, outerClause, outerDetail) = (_inputs, _inner, _clause, _detail);
        var id = Qualify(qualifier);
        var inner = new InnerCheck(this, _scope is null ? qualifier : $"{qualifier}.{_scope}", outerCheck, id, recommendedOnly, valuesOnly);
        try
        {
            using var scope = Scope(qualifier);
            (_inner, _detail) = (inner, IsTraced ? Detail.Log : Detail.Values);
            _clause = IsTraced ? new("", $"{description}: inputs to {check.Info.Id}", Evidence.None) { Inner = check.Info.Id } : null;
            inner.Inputs = _inputs = BindInner(check, [.. inputs.Where(input => !input.Given.IsEmpty)]);
            inner.Result = check.Run(this, _inputs);
            CloseAnnex(check);
        }
        finally
        {
            // A calculation that stops in the inner check still reports the case's own inputs.
            (_inputs, _inner, _detail) = (outerInputs, outerCheck, outerDetail);
        }

        if (inner.Ratios.Count > 0 && !inner.HasFailed)
        {
            Clause("", description);
            Verify(qualifier, Maths.Max(inner.Ratios), 1, check.Info.Id, description);
        }

        _clause = outerClause;
        return inner;
    }

    /// <summary>Those of this check's inputs that the user gave, for an inner check that has the same names.</summary>
    public IEnumerable<Argument> Share(params string[] inputs)
    {
        var row = _inputs!;
        return [.. inputs.Select(row.Contract.SlotOf).Where(row.IsGiven).Select(at => new Argument(row.InfoAt(at).Name, row.DatumAt(at), row.NodeAt(at)))];
    }

    internal Value? FindIn(InnerCheck inner, string name)
    {
        var outer = (_inputs, _inner, _scope);
        (_inputs, _inner, _scope) = (inner.Inputs, inner, inner.Scope);
        var found = Find(name);
        (_inputs, _inner, _scope) = outer;
        return found;
    }

    private InputRow BindInner(Check check, List<Argument> arguments)
    {
        var (row, errors) = (new InputRow(check.Contract), new InputErrors());
        var traced = Tracing.Active;
        Tracing.Active = false;
        new Binder(check, errors).BindInputs(row, [.. arguments.Select(argument => argument.Given)]);
        Completion.Complete(row, errors, _items);
        Tracing.Active = traced;
        if (errors.Any)
        {
            throw new Halt($"In {_scope}: {string.Join(" ", errors.Messages.Select(message => message.Text))}") { EndsOutsideRange = true };
        }

        if (IsTraced)
        {
            var (clause, scope) = (_clause, _scope);
            row.Trace((_, at) => LogInner(row, at, arguments.Find(argument => argument.Given.Name == row.InfoAt(at).Name).Node, clause, scope));
            foreach (var at in row.Contract.Order.Where(at => row.DatumAt(at).Kind != DatumKind.None))
            {
                row.NodeAt(at);
            }
        }

        return row;
    }

    /// <summary>An input of an inner check is a step of the outer one, unless the catalogue gave it.</summary>
    private ValueEntry LogInner(InputRow row, int at, Formula? node, Clause? clause, string? scope)
    {
        var (input, value) = (row.InfoAt(at), row.DatumAt(at));
        node ??= row.Origins[at] == Origin.Catalogue ? null : value.Kind switch
        {
            DatumKind.Number => Formula.Of(value.SI, value.Dimension.Packed, null),
            DatumKind.Word => new WordFormula(value.Word!),
            _ => new Condition(value.Flag, faulty: false, null).Formula,
        };

        // A word is passed loosely spelt, so the inner one may differ from the outer in its letters.
        node = value.Kind == DatumKind.Word && node is not null && node.Evaluate() != value ? new WordFormula(value.Word!) : node;
        var (name, reference) = ($"{input.Name}.{scope}", row.Origins[at] == Origin.Default ? "default" : row.SourceAt(at) as string);
        ValueEntry entry = node is null
            ? new LookupEntry { Name = name, Value = value, Unit = input.Unit, Clause = clause, Scope = scope, Reference = reference, Description = input.Description }
            : new StepEntry { Name = name, Value = value, Unit = input.Unit, Clause = clause, Scope = scope, Reference = reference, Description = input.Description, Formula = node };
        _journal!.Define(entry);
        return entry;
    }
}
