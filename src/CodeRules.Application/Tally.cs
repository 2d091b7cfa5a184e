namespace CodeRules.Application;

/// <summary>What results amount to as a whole. Of several, the greatest counts.</summary>
public enum Conclusion
{
    /// <summary>Every case passes or is only computed.</summary>
    Passed,

    /// <summary>No case fails, but one has an action that was given and is not verified.</summary>
    Incomplete,

    /// <summary>A case fails or is outside its range of validity.</summary>
    Failed,

    /// <summary>A case is invalid, or a source could not be read.</summary>
    Invalid,
}

/// <summary>How many cases have each status.</summary>
public sealed class Tally
{
    private const string IncompleteWord = "INCOMPLETE";

    private readonly long[] _counts = new long[(int)Status.Computed + 1];
    private readonly long[] _incomplete = new long[(int)Status.Computed + 1];

    internal Tally()
    {
    }

    /// <summary>The number of all cases.</summary>
    public long Count => _counts.Sum();

    /// <summary>How many of the cases that pass or are only computed are not complete.</summary>
    public long Incomplete => _incomplete.Sum();

    /// <summary>The number of cases with a status, whether they are complete or not.</summary>
    public long this[Status status] => _counts[(int)status];

    internal Conclusion Conclusion
    {
        get
        {
            if (this[Status.Invalid] > 0)
            {
                return Conclusion.Invalid;
            }

            if (this[Status.Fail] + this[Status.OutsideRange] > 0)
            {
                return Conclusion.Failed;
            }

            return Incomplete > 0 ? Conclusion.Incomplete : Conclusion.Passed;
        }
    }

    /// <summary>
    /// The word to show a person: the status, but <c>INCOMPLETE</c> where that would read as all clear.
    /// </summary>
    public static string WordFor(Status status, bool isComplete) =>
        ReadsIncomplete(status, isComplete) ? IncompleteWord : status.ToWord();

    /// <summary>The counts in words, the worst first: <c>1 fail, 1 INCOMPLETE, 3 pass</c>.</summary>
    public override string ToString() => string.Join(", ", Words());

    internal static bool ReadsIncomplete(Status status, bool isComplete) =>
        !isComplete && status is Status.Pass or Status.Computed;

    internal static Tally Of(IEnumerable<(Status Status, bool IsComplete)> verdicts)
    {
        var tally = new Tally();
        foreach (var (status, isComplete) in verdicts)
        {
            tally.Add(status, isComplete);
        }

        return tally;
    }

    internal IEnumerable<string> Words()
    {
        (long Count, string Word)[] counts =
        [
            Of(Status.Invalid), Of(Status.OutsideRange), Of(Status.Fail),
            (Incomplete, IncompleteWord),
            Of(Status.Pass), Of(Status.Computed),
        ];
        return counts.Where(each => each.Count > 0).Select(each => $"{each.Count} {each.Word}");

        (long, string) Of(Status status) => (this[status] - _incomplete[(int)status], status.ToWord());
    }

    internal void Add(Status status, bool isComplete, long count = 1)
    {
        _counts[(int)status] += count;
        _incomplete[(int)status] += ReadsIncomplete(status, isComplete) ? count : 0;
    }
}
