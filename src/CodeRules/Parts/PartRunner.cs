using CodeRules.Contracts;
using CodeRules.Log;

namespace CodeRules;

/// <summary>All that is known of a part that has run.</summary>
/// <param name="Frame">The check that called it.</param>
/// <param name="Id">Its id there.</param>
/// <param name="Outcome">Its verdict and values.</param>
/// <param name="Result">Its typed result, if it reached its end.</param>
/// <param name="Calculation">Its log, if the caller keeps one.</param>
internal sealed record PartRun(Frame Frame, string Id, Outcome Outcome, object? Result, Calculation? Calculation)
{
    /// <summary>The marks of the caller's actions that went into it.</summary>
    public ulong HandedOn { get; } = Frame.HandedOn;
}

/// <summary>Runs a check as a part of another, and enters it in that check's log and verdict.</summary>
internal static class PartRunner
{
    public static PartRun Run(Frame frame, string id, IInputs input, PartOptions options) =>
        Run(frame, id, input, options, frame.Execution.Parts.CallerFor(options));

    public static CheckedPart Run<TRow>(
        Frame frame, string id, Envelope<TRow> envelope, Func<TRow, PartOptions>? optionsOf)
    {
        if (envelope.Source is not TypedRows<TRow> source || envelope.Governing is not { } governing)
        {
            throw new InvalidOperationException($"the part {id} needs a scan of at least one row");
        }

        var kept = Keep(id, governing);
        var isComplete = kept.Outcome.IsComplete;
        if (envelope.Greatest is { } greatest && greatest.Index != governing.Index)
        {
            isComplete &= Keep($"{id}.greatest", greatest).Outcome.IsComplete;
        }

        if (isComplete && envelope.FirstIncomplete is { } incomplete)
        {
            Keep($"{id}.incomplete", incomplete);
        }

        return new(kept);

        PartRun Keep(string name, EnvelopeRow<TRow> row) =>
            Run(frame, name, source.InputOf(row.Row), optionsOf?.Invoke(row.Row) ?? PartOptions.None, source.Caller);
    }

    private static PartRun Run(Frame frame, string id, IInputs input, PartOptions options, Caller caller)
    {
        id = frame.Qualify(id);
        var execution = frame.Execution;
        execution.Parts.Claim(id);
        var run = frame.IsTraced ? Logged(frame, id, input, options, caller) : Unlogged(frame, id, input, caller);
        if (run.Outcome.Status == Status.Invalid)
        {
            var errors = run.Outcome.Messages.Where(message => message.Severity == Severity.Error).ToList();
            throw new Halt($"In {id}{Place(options)}: {string.Join(" ", errors.Select(error => error.Text))}")
            {
                EndsOutsideRange = true,
                Fault = errors[0].Fault,
            };
        }

        var counts = !options.ValuesOnly && !frame.ValuesOnly;
        if (counts)
        {
            execution.Verifier.AddPart(frame, id, run.Outcome.Verdict, options.Combination);
            execution.Parts.Messages.AddRange(run.Outcome.Messages.Select(message => (id, message)));
        }

        execution.Recorder.Journal?.Add(new PartEntry
        {
            Id = id, Calculation = run.Calculation!, ValuesOnly = !counts, IsBrief = options.IsBrief,
            Combination = options.Combination, X = options.X, Stage = options.Stage,
            Clause = frame.Clause, Scope = frame.Scope, Description = options.Description,
        });
        return run;
    }

    private static PartRun Logged(Frame frame, string id, IInputs input, PartOptions options, Caller caller)
    {
        var (calculation, result) = caller.Logged(input, id, draws: !options.IsBrief);
        return new(frame, id, calculation.ToOutcome(), result, calculation);
    }

    private static PartRun Unlogged(Frame frame, string id, IInputs input, Caller caller)
    {
        using var execution = Execution.Rent();
        caller.Run(execution, input, Detail.Values);
        var values = execution.Verdict.IsInvalid ? [] : execution.AllValues();
        return new(frame, id, execution.ToOutcome(id, values), execution.Result, null);
    }

    private static string Place(PartOptions options) => options.Combination is { } name ? $", under {name}" : "";
}
