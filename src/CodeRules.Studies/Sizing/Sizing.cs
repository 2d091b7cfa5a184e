namespace CodeRules.Studies;

/// <summary>The best point of a grid that passes. Every point is tried, because utilisation is not monotonic and ranges of validity have holes.</summary>
public sealed class Sizing
{
    private readonly Search _search;

    internal Sizing(Study study, Search search)
    {
        (Study, _search) = (study, search);
        (Choice, NextBetter, Nearest) = (Work(search.Best), Work(search.Next), Work(search.Nearest));
    }

    /// <summary>The grid.</summary>
    public Study Study { get; }

    /// <summary>The objective, as given or as taken by default.</summary>
    public Objective Objective => _search.Ranking.Objective;

    /// <summary>The best candidate that passes and is complete, or null if there is none.</summary>
    public Candidate? Choice { get; }

    /// <summary>The candidate whose objective is next better than the choice's, as the next lighter section is; null if there is none.</summary>
    public Candidate? NextBetter { get; }

    /// <summary>
    /// With no choice, the best incomplete pass; else the least utilised that fails, else of those outside the range.
    /// </summary>
    public Candidate? Nearest { get; }

    /// <summary>How many candidates have each status. Of cases that are sized together, the worst status counts.</summary>
    public IReadOnlyDictionary<Status, int> Counts => _search.Counts;

    /// <summary>How many of the candidates that pass are not complete, and so cannot be chosen.</summary>
    public int Incomplete => _search.Incomplete;

    /// <summary>What the user should know about the grid and the objective.</summary>
    public IReadOnlyList<string> Warnings => [.. Study.Warnings, .. _search.Ranking.Warnings];

    /// <summary>Finds one point with which several cases all pass, such as the load cases of one member. The first case gives the objective's values.</summary>
    /// <returns>One sizing a study, all of the same points.</returns>
    /// <exception cref="StudyException">The studies do not vary the same values, or the objective cannot be worked out.</exception>
    public static IReadOnlyList<Sizing> Together(IReadOnlyList<Study> studies, Objective? objective = null)
    {
        ArgumentOutOfRangeException.ThrowIfZero(studies.Count, nameof(studies));
        if (studies.Skip(1).FirstOrDefault(study => !Values(study).SequenceEqual(Values(studies[0]))) is { } other)
        {
            throw new StudyException(
                $"Case {Names.Quote(other.Case.Id)} cannot be sized with it: what varies takes other values there, or has another finish.");
        }

        var search = new Search(studies, new(studies[0], objective));
        return [.. studies.Select(study => new Sizing(study, search))];

        static IEnumerable<string> Values(Study study) =>
            study.Variables.SelectMany(variable => Enumerable.Range(0, variable.Count).Select(variable.Text).Prepend(variable.Name));
    }

    private Candidate? Work(int? point) => point is { } at ? new(at, Study.Describe(at), _search.ObjectiveAt(at), Study.Engine.Run(Study.CaseAt(at))) : null;
}
