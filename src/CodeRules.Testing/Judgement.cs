namespace CodeRules.Testing;

/// <summary>What every way of running a case must agree on.</summary>
internal sealed record Judgement(Status Status, double? Utilisation, string? Governing, int NotChecked)
{
    /// <summary>An invalid case ends somewhere, and what it had left out by then means nothing.</summary>
    public static Judgement Invalid { get; } = new(Status.Invalid, null, null, 0);

    public static Judgement Of(Calculation run) =>
        Of(run.Status, run.Utilisation, run.Governing, run.NotChecked.Count());

    public static Judgement Of(Outcome run) => Of(run.Status, run.Utilisation, run.Governing, run.NotChecked.Count);

    public static Judgement Of<TResult>(Outcome<TResult> run)
        where TResult : class => Of(run.Status, run.Utilisation, run.Governing, run.NotChecked);

    /// <summary>Whether they are the same but for the rounding of an input that went through another unit.</summary>
    public bool IsCloseTo(Judgement other) => Status == other.Status
        && NotChecked == other.NotChecked
        && Tolerance.Equal(Utilisation.GetValueOrDefault(), other.Utilisation.GetValueOrDefault());

    public override string ToString()
    {
        var ratio = Utilisation is { } utilisation ? $" at {Numbers.Format(utilisation, 17)} in {Governing}" : "";
        var gaps = NotChecked > 0 ? $" with {NotChecked} not checked" : "";
        return Status.ToWord() + ratio + gaps;
    }

    private static Judgement Of(Status status, double? utilisation, string? governing, int notChecked) =>
        status == Status.Invalid ? Invalid : new(status, utilisation, governing, notChecked);
}
