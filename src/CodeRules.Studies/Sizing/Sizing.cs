namespace CodeRules.Studies;

/// <summary>One point of a grid, worked out in full.</summary>
/// <param name="Point">Its number in the <see cref="Study"/>.</param>
/// <param name="Description">Its varied values: <c>section = IPE 270</c>.</param>
/// <param name="Objective">The value of the objective; nothing if it has none.</param>
/// <param name="Calculation">Its calculation.</param>
public sealed record Candidate(int Point, string Description, Datum Objective, Calculation Calculation)
{
    /// <summary>Its verdict with the reasons, in a sentence or a few.</summary>
    public string Reason => Calculation.Status switch
    {
        Status.Invalid => "It is invalid: " + string.Join(" ", Calculation.Errors.Select(error => error.Text)),
        Status.OutsideRange => Messages("Outside the range"),
        Status.Fail => string.Join(" ", Calculation.Verifications.Where(test => !test.Holds).Select(test => $"It fails {test.Id}, {Ratio(test.Utilisation)}.")
            .Append(Messages("Requirement not met"))).Trim(),
        Status.Computed => "Nothing is verified, so it cannot pass." + Omitted,
        _ => $"It passes; {Calculation.Governing} governs, {Ratio(Calculation.Utilisation)}." + Omitted,
    };

    private string Omitted => Calculation.NotChecked.Any()
        ? $" Not checked: {string.Join("; ", Calculation.NotChecked.Select(omitted => $"{omitted.Id} (needs {string.Join(", ", omitted.Needs)})"))}."
        : "";

    private static string Ratio(double? utilisation) => utilisation is { } ratio ? $"with a utilisation of {Numbers.Ratio(ratio)}" : "having no resistance";

    private string Messages(string start) =>
        string.Join(" ", Calculation.Messages.Select(message => message.Text).Where(text => text.StartsWith(start, StringComparison.Ordinal)));
}

/// <summary>The best point of a grid that passes. Every point is tried, because utilisation is not monotonic and ranges of validity have holes.</summary>
public sealed class Sizing
{
    private readonly Ranking _ranking;
    private readonly Trial[] _trials;

    internal Sizing(Study study, Ranking ranking)
    {
        (Study, _ranking) = (study, ranking);
        _trials = Runner.Run(study, ranking.Wanted, (point, outcome) => new Trial(outcome.Status, outcome.Utilisation, ranking.ObjectiveAt(point, outcome)));
        Counts = _trials.CountBy(trial => trial.Status).ToDictionary();
        if (Array.FindIndex(_trials, trial => trial is { Status: Status.Pass, IsRanked: false }) is >= 0 and var unranked)
        {
            throw new StudyException($"{Names.Quote(Objective.Expression)} is no number for {study.Describe(unranked)}, which passes. Give another objective.");
        }

        var points = Enumerable.Range(0, study.Count);
        if (First(points.Where(point => _trials[point].Status == Status.Pass), IsBetter) is { } best)
        {
            Choice = Work(best);
            NextBetter = First(points.Where(point => _trials[point].IsRanked && IsBetter(point, best)), (a, b) => IsBetter(b, a)) is { } next ? Work(next) : null;
        }
        else
        {
            Nearest = Work(First(points, IsNearer)!.Value);
        }
    }

    /// <summary>The grid.</summary>
    public Study Study { get; }

    /// <summary>The objective, as given or as taken by default.</summary>
    public Objective Objective => _ranking.Objective;

    /// <summary>The best candidate whose status is <see cref="Status.Pass"/>, or null if there is none.</summary>
    public Candidate? Choice { get; }

    /// <summary>The candidate that ranks just before the choice, as the next lighter section does, and does not pass; null if there is none.</summary>
    public Candidate? NextBetter { get; }

    /// <summary>Where nothing passes, what came nearest: the least utilised of those that fail, else of those outside the range.</summary>
    public Candidate? Nearest { get; }

    /// <summary>How many candidates have each status.</summary>
    public IReadOnlyDictionary<Status, int> Counts { get; }

    /// <summary>What the user should know about the grid and the objective.</summary>
    public IReadOnlyList<string> Warnings => [.. Study.Warnings, .. _ranking.Warnings];

    private static int? First(IEnumerable<int> points, Func<int, int, bool> precedes) =>
        points.Aggregate(default(int?), (first, point) => first is null || precedes(point, first.Value) ? point : first);

    private bool IsBetter(int point, int other) => _ranking.IsBetter(point, _trials[point].Objective.SI, other, _trials[other].Objective.SI);

    private bool IsNearer(int point, int other) => _trials[point].Distance.CompareTo(_trials[other].Distance) < 0;

    private Candidate Work(int point) => new(
        point, Study.Describe(point), _trials[point].IsRanked && !_ranking.IsOrdinal ? _trials[point].Objective : default(Datum), Study.Engine.Run(Study.CaseAt(point)));

    private readonly record struct Trial(Status Status, double? Utilisation, Value Objective)
    {
        public bool IsRanked => double.IsFinite(Objective.SI);

        public (int, double) Distance =>
            (Status switch { Status.Fail => 0, Status.Computed => 1, Status.OutsideRange => 2, _ => 3 }, Utilisation ?? double.PositiveInfinity);
    }
}
