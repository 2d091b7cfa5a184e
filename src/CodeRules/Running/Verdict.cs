namespace CodeRules;

/// <summary>The outcome of a case: the first of these that applies.</summary>
public enum Status
{
    /// <summary>An input is impossible or missing.</summary>
    Invalid,

    /// <summary>A limit of validity is broken. Values are given where they can be, but the case never passes.</summary>
    OutsideRange,

    /// <summary>A verification or a detailing requirement is not met.</summary>
    Fail,

    /// <summary>Everything that was verified is met.</summary>
    Pass,

    /// <summary>Nothing was verified.</summary>
    Computed,
}

/// <summary>The words of statuses and other enums, as files spell them.</summary>
public static class Spelling
{
    /// <summary>The word: <c>outside-range</c> for <see cref="Status.OutsideRange"/>.</summary>
    public static string ToWord<T>(this T member)
        where T : struct, Enum => Words<T>.Of(member);
}

/// <summary>The running verdict. A calculation with a log and one without both derive theirs through this.</summary>
internal struct Verdict
{
    public bool IsInvalid;
    public bool IsOutside;
    public bool HasFailed;
    public int NotChecked;
    private double _greatest;
    private string? _governing;

    public readonly Status Status =>
        IsInvalid ? Status.Invalid : IsOutside ? Status.OutsideRange : HasFailed ? Status.Fail : _governing is null ? Status.Computed : Status.Pass;

    public readonly string? Governing => IsInvalid ? null : _governing;

    public readonly double? Utilisation => Governing is null || double.IsInfinity(_greatest) ? null : _greatest;

    public readonly bool NeedsReasons => IsInvalid || IsOutside;

    /// <summary>Of equal ratios the first governs. No resistance at all is an infinite ratio.</summary>
    public void Add(string id, double ratio, bool holds)
    {
        HasFailed |= !holds;
        if (_governing is null || ratio > _greatest)
        {
            _governing = _governing is not null && Tolerance.Equal(ratio, _greatest) ? _governing : id;
            _greatest = ratio;
        }
    }
}
