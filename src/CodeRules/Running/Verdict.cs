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
    public bool HasGap;
    public int NotChecked;
    private double _greatest;
    private string? _governing;
    private string? _path;
    private string? _combination;
    private string? _unmet;

    public readonly Status Status => this switch
    {
        { IsInvalid: true } => Status.Invalid,
        { IsOutside: true } => Status.OutsideRange,
        { HasFailed: true } => Status.Fail,
        { _governing: null } => Status.Computed,
        _ => Status.Pass,
    };

    public readonly string? Governing => IsInvalid ? null : _governing;

    public readonly string? GoverningPath => IsInvalid ? null : _path;

    public readonly string? GoverningCombination => IsInvalid ? null : _combination;

    public readonly string? UnmetRequirement => IsInvalid ? null : _unmet;

    /// <summary>The greatest ratio, which is infinite where a demand meets no resistance.</summary>
    public readonly double Ratio => _greatest;

    public readonly double? Utilisation => Governing is null || double.IsInfinity(_greatest) ? null : _greatest;

    public readonly bool IsComplete => !HasGap && !IsInvalid;

    public readonly bool NeedsReasons => IsInvalid || IsOutside;

    /// <summary>Of equal ratios the first governs. No resistance at all is an infinite ratio.</summary>
    public void Add(string id, double ratio, bool holds, string? within = null, string? combination = null)
    {
        HasFailed |= !holds;
        if (_governing is not null && ratio <= _greatest)
        {
            return;
        }

        if (_governing is null || !Tolerance.Equal(ratio, _greatest))
        {
            _governing = id;
            _path = within is null ? id : $"{id}/{within}";
            _combination = combination;
        }

        _greatest = ratio;
    }

    public void AddUnmet(string requirement)
    {
        HasFailed = true;
        _unmet ??= requirement;
    }

    public void AddPart(string id, in Verdict part, string? combination)
    {
        IsInvalid |= part.IsInvalid;
        IsOutside |= part.IsOutside;
        HasGap |= part.HasGap;
        if (part._unmet is not null)
        {
            AddUnmet($"{id}/{part._unmet}");
        }

        if (part._governing is not null)
        {
            Add(id, part._greatest, !part.HasFailed, part._path, part._combination ?? combination);
        }
    }
}
