namespace CodeRules.Testing;

/// <summary>What every way of running a case must agree on.</summary>
internal sealed record Judgement(
    Status Status, double? Utilisation, string? GoverningPath, int NotChecked, bool IsComplete)
{
    /// <summary>An invalid case ends somewhere, and what it had left out by then means nothing.</summary>
    public static Judgement Invalid { get; } = new(Status.Invalid, null, null, 0, false);

    public static Judgement Of(Calculation run) =>
        Of(run.Status, run.Utilisation, run.GoverningPath, run.NotChecked.Count(), run.IsComplete);

    public static Judgement Of(Outcome run) =>
        Of(run.Status, run.Utilisation, run.GoverningPath, run.NotChecked.Count, run.IsComplete);

    public static Judgement Of<TResult>(Outcome<TResult> run)
        where TResult : class => Of(run.Status, run.Utilisation, run.GoverningPath, run.NotChecked, run.IsComplete);

    /// <summary>Whether they are the same but for the rounding of an input that went through another unit.</summary>
    public bool IsCloseTo(Judgement other) => Status == other.Status
        && NotChecked == other.NotChecked
        && IsComplete == other.IsComplete
        && Tolerance.Equal(Utilisation.GetValueOrDefault(), other.Utilisation.GetValueOrDefault());

    public override string ToString()
    {
        var ratio = Utilisation is { } utilisation ? $" at {Numbers.Format(utilisation, 17)} in {GoverningPath}" : "";
        var gaps = NotChecked > 0 ? $" with {NotChecked} not checked" : "";
        return Status.ToWord() + ratio + gaps + (IsComplete || Status == Status.Invalid ? "" : ", incomplete");
    }

    private static Judgement Of(Status status, double? utilisation, string? path, int notChecked, bool isComplete) =>
        status == Status.Invalid ? Invalid : new(status, utilisation, path, notChecked, isComplete);
}
