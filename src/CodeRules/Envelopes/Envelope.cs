namespace CodeRules;

/// <summary>One row of an envelope.</summary>
/// <typeparam name="TRow">The caller's type of row.</typeparam>
/// <param name="Row">The row itself.</param>
/// <param name="Index">Its place among the rows, from 0.</param>
/// <param name="Status">Its status.</param>
/// <param name="Verification">The verification that it was chosen for; else its own governing one.</param>
/// <param name="Utilisation">The utilisation of that verification; null if there is none, or no resistance.</param>
public sealed record EnvelopeRow<TRow>(TRow Row, long Index, Status Status, string? Verification, double? Utilisation);

/// <summary>
/// The worst of many rows of actions. Each row is checked whole, so forces that act together stay together.
/// Of rows whose utilisations agree to nine digits the first counts, however many threads have run.
/// </summary>
/// <typeparam name="TRow">The caller's type of row.</typeparam>
public sealed class Envelope<TRow>
{
    private readonly long[] _counts;

    internal Envelope(IRowSource<TRow> source, Tally<TRow> tally)
    {
        Source = source;
        _counts = tally.Counts;
        Governing = tally.Governing;
        Greatest = tally.Greatest;
        FirstIncomplete = tally.FirstIncomplete;
        Worst = tally.WorstRows();
    }

    /// <summary>The number of rows.</summary>
    public long Count => _counts.Sum();

    /// <summary>The worst status of any row.</summary>
    public Status Status => Governing?.Status ?? Status.Computed;

    /// <summary>
    /// The greatest utilisation of any row; null if nothing was verified, or a demand meets no resistance.
    /// </summary>
    public double? Utilisation => Greatest?.Utilisation;

    /// <summary>Whether every row is complete.</summary>
    public bool IsComplete => FirstIncomplete is null;

    /// <summary>
    /// Of the rows with the worst status, the one with the greatest utilisation. Null if there are no rows.
    /// </summary>
    public EnvelopeRow<TRow>? Governing { get; }

    /// <summary>The first row that is incomplete or invalid, if any is.</summary>
    public EnvelopeRow<TRow>? FirstIncomplete { get; }

    /// <summary>The worst row of each verification, by falling utilisation.</summary>
    public IReadOnlyList<EnvelopeRow<TRow>> Worst { get; }

    /// <summary>
    /// The governing row, run with its log. Null if there are no rows, and after <see cref="Calc.Scan"/>.
    /// </summary>
    public Calculation? Calculation { get; internal set; }

    internal EnvelopeRow<TRow>? Greatest { get; }

    internal IRowSource<TRow> Source { get; }

    /// <summary>The number of rows with this status.</summary>
    public long CountOf(Status status) => _counts[(int)status];
}

/// <summary>How an envelope is run.</summary>
public sealed record EnvelopeOptions
{
    /// <summary>For typed inputs: the code of an annex.</summary>
    public string? Annex { get; init; }

    /// <summary>For typed inputs: the user's parameters, and the inputs that the annex adds.</summary>
    public IReadOnlyList<Given>? Parameters { get; init; }

    /// <summary>For typed inputs: the name of the governing case in reports.</summary>
    public string Id { get; init; } = "1";

    /// <summary>The most threads to use; by default, one for each core.</summary>
    public int MaxThreads { get; init; } = Environment.ProcessorCount;

    /// <summary>Is told, on the calling thread, how many rows are done.</summary>
    public IProgress<RunProgress>? Progress { get; init; }
}
