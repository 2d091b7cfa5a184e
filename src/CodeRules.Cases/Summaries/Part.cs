namespace CodeRules.Cases.Summaries;

/// <summary>The cases of one file in a summary.</summary>
internal abstract class Part(string name, long count, string[] headings, IEnumerable<CheckInfo> checks)
{
    public string Name => name;

    public long Count => count;

    /// <summary>The user's own columns.</summary>
    public string[] Headings => headings;

    public string[] MainResults { get; } = [.. checks.SelectMany(check => check.MainResults).Distinct()];

    /// <summary>Whether a case may be governed by a part with a combination, which then needs a column.</summary>
    public abstract bool NamesCombinations { get; }

    /// <summary>Outcomes with all their values, from which to learn names and units.</summary>
    public abstract IEnumerable<Outcome> Trials();

    /// <summary>Whether a column of this name would be read as an input.</summary>
    public virtual bool Takes(string column) => false;

    /// <summary>Writes its rows, and tells the tally of each in order.</summary>
    public abstract void Write(Layout layout, Func<RowBuffer> newBuffer, Tally tally, int threads);
}

/// <summary>Counts the statuses of the rows that are written, and passes the news on.</summary>
internal sealed class Tally(SummaryOptions options)
{
    private readonly long[] _counts = new long[Enum.GetValues<Status>().Length];

    public IReadOnlyDictionary<Status, long> Counts => Enum.GetValues<Status>().ToDictionary(status => status, status => _counts[(int)status]);

    /// <summary>Adds the statuses of some rows, and the outcomes of those that are invalid or incomplete.</summary>
    public void Add(List<Status> statuses, List<Outcome> notable)
    {
        statuses.ForEach(status => _counts[(int)status]++);
        foreach (var outcome in notable)
        {
            var tell = outcome.Status == Status.Invalid ? options.OnInvalid : options.OnIncomplete;
            tell?.Invoke(outcome);
        }

        options.OnProgress?.Invoke(_counts.Sum());
    }
}
