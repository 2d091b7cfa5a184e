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

        if (Array.FindIndex(_trials, trial => trial is { Passes: true, IsRanked: false }) is >= 0 and var unranked)
        {
            throw new StudyException(
                $"{Names.Quote(ranking.Objective.Expression)} is no number for {studies[0].Describe(unranked)}, which passes. Give another objective.");
        }

        Counts = _trials.CountBy(trial => trial.Status).ToDictionary();
        Incomplete = _trials.Count(trial => trial is { Status: Status.Pass, IsComplete: false });
        Best = First(point => _trials[point].Passes, IsBetter);
        (Next, Nearest) = Best is { } best ? (Before(best), default(int?)) : (null, First(_ => true, IsNearer));
    }

    public Ranking Ranking { get; }

    public Findings Findings => new(Ranking.Objective, Ranking.Warnings, Counts, Incomplete)
    {
        Best = Pick(Best),
        Next = Pick(Next),
        Nearest = Pick(Nearest),
    };

    public IReadOnlyDictionary<Status, int> Counts { get; }

    public int Incomplete { get; }

    public int? Best { get; }

    public int? Next { get; }

    public int? Nearest { get; }

    public Datum ObjectiveAt(int point) => _trials[point].IsRanked && !Ranking.IsOrdinal ? _trials[point].Objective : default(Datum);

    private (int Point, Datum Objective)? Pick(int? point) => point is { } at ? (at, ObjectiveAt(at)) : null;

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

    /// <summary>
    /// Of two that pass and are incomplete, the nearer is the one that would be chosen if they were complete.
    /// </summary>
    private bool IsNearer(int point, int other)
    {
        var one = _trials[point];
        var two = _trials[other];
        if (one.Distance != two.Distance)
        {
            return one.Distance < two.Distance;
        }

        var bothPass = one is { Status: Status.Pass, IsRanked: true } && two.IsRanked;
        return bothPass ? IsBetter(point, other) : one.Utilisation < two.Utilisation;
    }
}
