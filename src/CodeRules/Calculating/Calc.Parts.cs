using CodeRules.Contracts;

namespace CodeRules;

// Checks made of checks.
public sealed partial class Calc
{
    /// <summary>
    /// Ends long work early. Parts and scans heed it by themselves; a rule's own long loop should too.
    /// </summary>
    public CancellationToken Cancellation => _frame.Execution.Context.Cancellation;

    /// <summary>Tells whoever waits how far long work has come.</summary>
    /// <param name="work">What is counted, such as <c>members</c>.</param>
    /// <param name="done">How many are done.</param>
    /// <param name="total">How many there are, if that is known.</param>
    public void ReportProgress(string work, long done, long? total = null) =>
        _frame.Execution.Context.Progress?.Report(new(work, done, total));

    /// <summary>
    /// Runs another check and keeps it as a part, with its own clauses, parameters and verdict. It gets the case's
    /// annex and the user's parameters. Here it counts as one verification, and this check is no better than it.
    /// </summary>
    /// <param name="id">What it is here, such as <c>D9</c>.</param>
    /// <param name="input">Its inputs, of one of the types in <see cref="CodeRules.Check.PartInputs"/>.</param>
    /// <param name="options">Where it stands in the structure, and how it counts.</param>
    public CheckedPart<TResult> Check<TResult>(string id, ICheckInput<TResult> input, PartOptions? options = null)
        where TResult : class => new(PartRunner.Run(_frame, id, input, options ?? PartOptions.None));

    /// <summary>
    /// Keeps the governing row of a <see cref="Scan"/> as a part. If another row has a greater utilisation, or is
    /// incomplete where these are not, it is kept too, as <c>ID.greatest</c> or <c>ID.incomplete</c>.
    /// </summary>
    /// <param name="id">What it is here, such as <c>D9</c>.</param>
    /// <param name="envelope">The scan, of at least one row.</param>
    /// <param name="optionsOf">Says where a row stands, such as its combination.</param>
    public CheckedPart Check<TRow>(string id, Envelope<TRow> envelope, Func<TRow, PartOptions>? optionsOf = null) =>
        PartRunner.Run(_frame, id, envelope, optionsOf);

    /// <summary>
    /// Tries another check as <see cref="Check{TResult}(string, ICheckInput{TResult}, PartOptions)"/> would run it,
    /// with no log and no effect on this check. Several threads may call it at once.
    /// </summary>
    public Outcome<TResult> Evaluate<TResult>(ICheckInput<TResult> input, PartOptions? options = null)
        where TResult : class => _frame.Execution.Parts.CallerFor(options ?? PartOptions.None).Evaluate(input);

    /// <summary>
    /// Finds the worst of many rows of actions, on all cores, with no log and no effect on this check.
    /// Several threads may call it at once.
    /// </summary>
    /// <param name="rows">The rows. They are read once, on the calling thread.</param>
    /// <param name="inputOf">
    /// Makes a row's typed input. It runs on any thread, so it must not use this calculation.
    /// </param>
    /// <param name="options">The parameters to set, and the gaps that this check covers.</param>
    public Envelope<TRow> Scan<TRow>(IEnumerable<TRow> rows, Func<TRow, IInputs> inputOf, PartOptions? options = null)
    {
        var source = new TypedRows<TRow>(_frame.Execution.Parts.CallerFor(options ?? PartOptions.None), inputOf);
        return new Scanner<TRow>(source, Environment.ProcessorCount, progress: null, Cancellation).Scan(rows);
    }

    /// <summary>
    /// Runs another check among this one's clauses, where its names end in the qualifier. Its limits and requirements
    /// become this check's. Its verifications become one, whose id is the qualifier. List its parameters among this
    /// check's.
    /// </summary>
    /// <param name="check">The check.</param>
    /// <param name="qualifier">What it is here, such as <c>brace</c>.</param>
    /// <param name="description">The description of its verification.</param>
    /// <param name="inputs">Its inputs: <c>[new("L_cr", length), .. calc.Share("section", "grade")]</c>.</param>
    /// <param name="recommendedOnly">Ignores the annex and the user's parameters, which then need no listing.</param>
    /// <param name="valuesOnly">
    /// Takes only its steps, and none of its limits, requirements, verifications and notes.
    /// </param>
    public InnerCheck Run(
        Check check, string qualifier, string description, IEnumerable<Argument> inputs, bool recommendedOnly = false,
        bool valuesOnly = false) =>
        new InnerCheck(_frame, qualifier, recommendedOnly, valuesOnly).Run(check, description, inputs);

    /// <summary>Those of this check's inputs that the user gave, for an inner check that has the same names.</summary>
    public IEnumerable<Argument> Share(params string[] inputs)
    {
        var row = _frame.Inputs;
        return [.. inputs.Select(row.Contract.SlotOf).Where(row.IsGiven).Select(At)];

        Argument At(int at) => new(row.InfoAt(at).Name, row.DatumAt(at), row.NodeAt(at), row.MarkAt(at));
    }
}
