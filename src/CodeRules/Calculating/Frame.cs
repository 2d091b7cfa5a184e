using CodeRules.Contracts;
using CodeRules.Log;

namespace CodeRules;

/// <summary>How much of a calculation is kept.</summary>
internal enum Detail
{
    Verdict,
    Values,
    Log,
}

/// <summary>An input or a step that was looked for by its name. The default stands for none.</summary>
internal readonly record struct Found(Datum Value, Formula? Node, ulong Actions)
{
    public bool Exists => Value.Kind != DatumKind.None;

    public Value? Number =>
        Value.Kind == DatumKind.Number ? new Value(Node, Value.SI, Value.Dimension.Packed, Actions) : default(Value?);
}

/// <summary>One running check: its inputs, and where it stands in the log.</summary>
internal sealed class Frame
{
    public Frame(Execution execution, InnerCheck? inner = null)
    {
        Execution = execution;
        Inner = inner;
        Calc = new(this);
    }

    public Execution Execution { get; }

    /// <summary>Null for the check of the case itself.</summary>
    public InnerCheck? Inner { get; }

    public Calc Calc { get; }

    public InputRow Inputs { get; set; } = null!;

    public Detail Detail { get; set; }

    public string? Scope { get; set; }

    public Clause? Clause { get; set; }

    /// <summary>The marks of the actions that went into numerical methods and parts.</summary>
    public ulong HandedOn { get; set; }

    /// <summary>While an annex appends its clauses, the new names that it has defined; else null.</summary>
    public HashSet<string>? Appended { get; set; }

    public string? Standard { get; set; }

    public string? Edition { get; set; }

    public bool IsPreNormative { get; set; }

    public bool IsTraced => Detail == Detail.Log;

    public bool ValuesOnly => Inner is { ValuesOnly: true };

    public bool RecommendedOnly => Inner is { RecommendedOnly: true };

    public Amendments? Annex => RecommendedOnly ? null : Execution.Binding.Annex;

    public void Reset()
    {
        Scope = null;
        Clause = null;
        HandedOn = 0;
        Appended = null;
        Standard = null;
        Edition = null;
        IsPreNormative = false;
    }

    public string Qualify(string name) => Scope is null ? name : $"{name}.{Scope}";

    public Evidence OrClause(Evidence evidence) =>
        evidence == Evidence.None && Clause is not null ? Clause.Evidence : evidence;

    /// <summary>The check's description, with the standard and edition that the rule said it follows.</summary>
    public CheckInfo Followed(CheckInfo info)
    {
        if (Edition is not null)
        {
            info = Standard is null
                ? info with { Edition = Edition }
                : info with { Standard = Standard, Edition = Edition, Standing = Standing.Standard };
        }

        return IsPreNormative ? info with { Standing = Standing.PreNormative } : info;
    }

    /// <summary>
    /// A step, else an input. An adjustment sees no step, so that a run which keeps none gives the same.
    /// </summary>
    public Found Find(string name) =>
        !Execution.Parameters.IsAdjusting && FindStep(name) is { Exists: true } step ? step : FindInput(name);

    /// <summary>Looks in the present scope, then in those around it, but never outside this check.</summary>
    public Found FindStep(string name)
    {
        var scope = Scope;
        while (true)
        {
            var found = Execution.Recorder.Find(scope is null ? name : $"{name}.{scope}");
            if (found.Exists || scope is null || scope == Inner?.Scope)
            {
                return found;
            }

            var dot = scope.IndexOf('.');
            scope = dot < 0 ? null : scope.Substring(dot + 1);
        }
    }

    /// <summary>An input of this check. Those that an annex adds reach into an inner check too.</summary>
    public Found FindInput(string name)
    {
        var isOuter = Inner is not null && Inputs.Contract.IndexOf(name) < 0 && Annex?.Declared(name) is not null;
        var row = isOuter ? Execution.Root.Inputs : Inputs;
        var slot = row.Contract.IndexOf(name);
        if (slot < 0 || row.DatumAt(slot).Kind == DatumKind.None)
        {
            return default;
        }

        return new(row.DatumAt(slot), row.NodeAt(slot), row.MarkAt(slot));
    }

    /// <summary>The outcome of a condition. One that compares what cannot be compared stops the calculation.</summary>
    public bool Sound(in Condition condition, string name) =>
        condition.IsFaulty ? throw Unworkable(name, condition.Node) : condition.IsTrue;

    public Halt Invalid(string? input, string text) =>
        Inner is null ? new(text) { Input = input } : new($"In {Scope}: {text}");

    public Halt Unworkable(string name, Formula? formula)
    {
        var (fault, why) = Evaluator.Diagnose(formula);
        return new($"{Qualify(name)} cannot be worked out: {why}.") { EndsOutsideRange = true, Fault = fault };
    }
}
