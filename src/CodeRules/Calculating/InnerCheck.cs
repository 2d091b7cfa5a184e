using CodeRules.Contracts;
using CodeRules.Log;

namespace CodeRules;

/// <summary>A check that has run among the clauses of another.</summary>
public sealed class InnerCheck
{
    private readonly Frame _outer;
    private readonly Frame _frame;
    private readonly string _qualifier;
    private readonly List<Value> _ratios = [];
    private bool _hasFailed;

    internal InnerCheck(Frame outer, string qualifier, bool recommendedOnly, bool valuesOnly)
    {
        _outer = outer;
        _qualifier = qualifier;
        Scope = outer.Qualify(qualifier);
        RecommendedOnly = recommendedOnly || outer.RecommendedOnly;
        ValuesOnly = valuesOnly || outer.ValuesOnly;
        _frame = new(outer.Execution, this) { Scope = Scope, Detail = outer.IsTraced ? Detail.Log : Detail.Values };
    }

    /// <summary>Its typed result.</summary>
    public object Result { get; private set; } = null!;

    internal string Scope { get; }

    internal bool RecommendedOnly { get; }

    internal bool ValuesOnly { get; }

    /// <summary>One of its inputs or steps, by the name that it has in that check.</summary>
    /// <exception cref="InvalidOperationException">It has no such number.</exception>
    public Value this[string name] => Find(name) ?? throw new InvalidOperationException($"{Scope} has no value '{name}'");

    /// <summary>One of its inputs or steps, or null.</summary>
    public Value? Find(string name) => _frame.Find(name).Number;

    internal InnerCheck Run(Check check, string description, IEnumerable<Argument> inputs)
    {
        if (_frame.IsTraced)
        {
            var title = $"{description}: inputs to {check.Info.Id}";
            _frame.Clause = new("", title, Evidence.None) { Inner = check.Info.Id };
        }

        _frame.Inputs = Bind(check, [.. inputs.Where(input => !input.Given.IsEmpty)]);
        Result = check.Run(_frame.Calc, _frame.Inputs);
        AnnexInterpreter.Close(_frame, check);
        if (_ratios.Count > 0 && !_hasFailed)
        {
            var clause = _outer.Clause;
            _outer.Calc.Clause("", description);
            _outer.Calc.Verify(_qualifier, Maths.Max(_ratios), 1, check.Info.Id, description);
            _outer.Clause = clause;
        }

        return this;
    }

    /// <summary>A verification of this check is a step, and only the greatest is verified outside.</summary>
    internal void AddRatio(in Label label, Value ratio)
    {
        var name = "u_" + label.Name.Replace('-', '_');
        _ratios.Add(_frame.Calc.Step(name, ratio, label.Reference, label.Description, evidence: label.Evidence));
    }

    /// <summary>A demand met no resistance, which no ratio can carry outwards. Gives the id that the outermost check knows.</summary>
    internal string Fail()
    {
        _hasFailed = true;
        return _outer.Inner?.Fail() ?? Scope;
    }

    private InputRow Bind(Check check, List<Argument> arguments)
    {
        var row = new InputRow(check.Contract);
        var errors = new InputErrors();
        var traced = Tracing.Active;
        Tracing.Active = false;
        new Binder(check, errors).BindInputs(row, [.. arguments.Select(argument => argument.Given)]);
        Completion.Complete(row, errors, _outer.Execution.Items);
        Tracing.Active = traced;
        if (errors.Any)
        {
            var reasons = string.Join(" ", errors.Messages.Select(message => message.Text));
            throw new Halt($"In {Scope}: {reasons}") { EndsOutsideRange = true };
        }

        Argument At(int at) => arguments.Find(argument => argument.Given.Name == row.InfoAt(at).Name);

        row.Marks = [.. Enumerable.Range(0, row.Sizes.Length).Select(at => At(at).Actions)];
        if (_frame.IsTraced)
        {
            var clause = _frame.Clause;
            row.Trace((_, at) => LogInput(row, at, At(at).Node, clause));
            foreach (var at in row.Contract.Order.Where(at => row.DatumAt(at).Kind != DatumKind.None))
            {
                row.NodeAt(at);
            }
        }

        return row;
    }

    /// <summary>An input of an inner check is a step of the outer one, unless the catalogue gave it.</summary>
    private ValueEntry LogInput(InputRow row, int at, Formula? node, Clause? clause)
    {
        var input = row.InfoAt(at);
        var value = row.DatumAt(at);
        var name = $"{input.Name}.{Scope}";
        var reference = row.Origins[at] == Origin.Default ? "default" : row.SourceAt(at) as string;
        ValueEntry entry = node is null && row.Origins[at] == Origin.Catalogue
            ? new LookupEntry
            {
                Name = name, Value = value, Unit = input.Unit,
                Clause = clause, Scope = Scope, Reference = reference, Description = input.Description,
            }
            : new StepEntry
            {
                Name = name, Value = value, Unit = input.Unit, Formula = FormulaOf(value, node),
                Clause = clause, Scope = Scope, Reference = reference, Description = input.Description,
            };
        entry.Actions = row.MarkAt(at);
        _outer.Execution.Recorder.Journal!.Define(entry);
        return entry;
    }

    private static Formula FormulaOf(Datum value, Formula? node) => value.Kind switch
    {
        DatumKind.Number => Formula.Of(value.SI, value.Dimension.Packed, node),

        // A word is passed loosely spelt, so the inner one may differ from the outer in its letters.
        DatumKind.Word => node is not null && node.Evaluate() == value ? node : new WordFormula(value.Word!),
        _ => node ?? new Condition(value.Flag, faulty: false, null).Formula,
    };
}
