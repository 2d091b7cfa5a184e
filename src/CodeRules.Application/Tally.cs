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
    private readonly long[] _counts = new long[(int)Status.Computed + 1];

    internal Tally()
    {
    }

    /// <summary>The number of all cases.</summary>
    public long Count => _counts.Sum();

    /// <summary>The number of cases with a status.</summary>
    public long this[Status status] => _counts[(int)status];

    internal Conclusion Conclusion
    {
        get
        {
            if (this[Status.Invalid] > 0)
            {
                return Conclusion.Invalid;
            }

            return this[Status.Fail] + this[Status.OutsideRange] > 0 ? Conclusion.Failed : Conclusion.Passed;
        }
    }

    /// <summary>The counts in words, the worst first: <c>1 fail, 3 pass</c>.</summary>
    public override string ToString() => string.Join(", ", Words());

    internal IEnumerable<string> Words() =>
        Enum.GetValues<Status>().Where(status => this[status] > 0).Select(status => $"{this[status]} {status.ToWord()}");

    internal void Add(Status status, long count = 1) => _counts[(int)status] += count;

    internal static Tally Of(IEnumerable<Status> statuses)
    {
        var tally = new Tally();
        foreach (var status in statuses)
        {
            tally.Add(status);
        }

        return tally;
    }
}
