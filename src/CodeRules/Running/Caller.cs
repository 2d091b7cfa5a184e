using CodeRules.Contracts;

namespace CodeRules;

/// <summary>Runs typed inputs under one annex with one set of parameters. Any number of threads may use it.</summary>
/// <param name="bind">Finds the check of an input type.</param>
/// <param name="context">What each run takes from its caller.</param>
/// <param name="parameters">The parameters, and the annex's inputs.</param>
/// <param name="parent">The check that calls, if one does.</param>
internal sealed class Caller(
    Func<Type, Binding> bind, RunContext context, IReadOnlyList<Given>? parameters, string? parent)
{
    // There are few types, and comparing them is faster than hashing one. An entry that a race loses is made again.
    private Target? _targets;

    public void Run(Execution execution, IInputs input, Detail detail)
    {
        var target = TargetOf(input.GetType());
        execution.Run(target.Binding, context, detail, new(input, target.Preset, null));
    }

    public (Calculation Calculation, object? Result) Logged(IInputs input, string id, bool draws = true)
    {
        var target = TargetOf(input.GetType());
        var own = draws ? context : context with { Draws = false };
        return Execution.Logged(target.Binding, own, new(input, target.Preset, null), id);
    }

    public Outcome<TResult> Evaluate<TResult>(ICheckInput<TResult> input)
        where TResult : class
    {
        using var execution = Execution.Rent();
        Run(execution, input, Detail.Verdict);
        return new(execution.Verdict, (TResult?)execution.Result, execution.Messages());
    }

    private Target TargetOf(Type input)
    {
        for (var known = _targets; known is not null; known = known.Next)
        {
            if (ReferenceEquals(known.Input, input))
            {
                return known;
            }
        }

        var binding = bind(input);
        return _targets = new(input, binding, Preset.Of(binding, parameters, parent), _targets);
    }

    private sealed record Target(Type Input, Binding Binding, Preset? Preset, Target? Next);
}
