namespace CodeRules.Studies;

/// <summary>How one candidate fared.</summary>
internal readonly record struct Trial(Status Status, bool IsComplete, double Utilisation, Value Objective)
{
    public bool IsRanked => double.IsFinite(Objective.SI);

    public bool Passes => Status == Status.Pass && IsComplete;

    /// <summary>How far it is from a complete pass.</summary>
    public int Distance => Status switch
    {
        Status.Pass when IsComplete => 0,
        Status.Pass => 1,
        Status.Fail => 2,
        Status.Computed => 3,
        Status.OutsideRange => 4,
        _ => 5,
    };

    public static Trial Of(Outcome outcome, Value objective) =>
        new(outcome.Status, outcome.IsComplete, outcome.Utilisation ?? double.PositiveInfinity, objective);

    public Trial And(Trial other) => new(
        other.Distance > Distance ? other.Status : Status,
        IsComplete && other.IsComplete,
        Math.Max(Utilisation, other.Utilisation),
        Objective);
}
