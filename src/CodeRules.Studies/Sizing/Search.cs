namespace CodeRules.Studies;

/// <summary>Tries every point of a grid in each of some cases, and picks out the points that a <see cref="Sizing"/> shows.</summary>
internal sealed class Search
{
    private readonly Trial[] _trials;

    public Search(IReadOnlyList<Study> studies, Ranking ranking)
    {
        Ranking = ranking;
        _trials = Runner.Run(studies[0], ranking.Wanted, (point, outcome) => Trial.Of(outcome, ranking.ObjectiveAt(point, outcome)));
        foreach (var study in studies.Skip(1))
        {
            var earlier = _trials;
            _trials = Runner.Run(study, [], (point, outcome) => earlier[point].And(Trial.Of(outcome, default)));
        }

        if (Array.FindIndex(_trials, trial => trial is { Status: Status.Pass, IsRanked: false }) is >= 0 and var unranked)
        {
            throw new StudyException(
                $"{Names.Quote(ranking.Objective.Expression)} is no number for {studies[0].Describe(unranked)}, which passes. Give another objective.");
        }

        Counts = _trials.CountBy(trial => trial.Status).ToDictionary();
        Best = First(point => _trials[point].Status == Status.Pass, IsBetter);
        (Next, Nearest) = Best is { } best ? (Before(best), default(int?)) : (null, First(_ => true, IsNearer));
    }

    public Ranking Ranking { get; }

    public IReadOnlyDictionary<Status, int> Counts { get; }

    public int? Best { get; }

    public int? Next { get; }

    public int? Nearest { get; }

    public Datum ObjectiveAt(int point) => _trials[point].IsRanked && !Ranking.IsOrdinal ? _trials[point].Objective : default(Datum);

    /// <summary>Of the candidates with the next better objective, the one nearest to passing. With none, the one that only a tie-break puts first.</summary>
    private int? Before(int best)
    {
        bool IsAhead(int point) => _trials[point].IsRanked && IsBetter(point, best);

        return First(point => IsAhead(point) && !AreLevel(point, best), (a, b) => AreLevel(a, b) ? IsNearer(a, b) : IsBetter(b, a))
            ?? First(IsAhead, (a, b) => IsBetter(b, a));
    }

    private int? First(Func<int, bool> counts, Func<int, int, bool> precedes) =>
        Enumerable.Range(0, _trials.Length).Where(counts)
            .Aggregate(default(int?), (first, point) => first is null || precedes(point, first.Value) ? point : first);

    private bool AreLevel(int point, int other) => Tolerance.Equal(_trials[point].Objective.SI, _trials[other].Objective.SI);

    private bool IsBetter(int point, int other) => Ranking.IsBetter(point, _trials[point].Objective.SI, other, _trials[other].Objective.SI);

    private bool IsNearer(int point, int other) =>
        (_trials[point].Distance, _trials[point].Utilisation).CompareTo((_trials[other].Distance, _trials[other].Utilisation)) < 0;

    private readonly record struct Trial(Status Status, double Utilisation, Value Objective)
    {
        public bool IsRanked => double.IsFinite(Objective.SI);

        /// <summary>How far its status is from a pass.</summary>
        public int Distance => Status switch { Status.Pass => 0, Status.Fail => 1, Status.Computed => 2, Status.OutsideRange => 3, _ => 4 };

        public static Trial Of(Outcome outcome, Value objective) => new(outcome.Status, outcome.Utilisation ?? double.PositiveInfinity, objective);

        public Trial And(Trial other) => new(other.Distance > Distance ? other.Status : Status, Math.Max(Utilisation, other.Utilisation), Objective);
    }
}
