namespace CodeRules.Studies;

/// <summary>
/// The best point of a grid that passes. Every point that could be better is tried, because utilisation is not
/// monotonic and ranges of validity have holes; but see <see cref="IsProven"/>.
/// </summary>
public sealed class Sizing
{
    private readonly Findings _found;

    internal Sizing(Study study, Findings found)
    {
        Study = study;
        _found = found;
        Choice = Work(found.Best);
        NextBetter = Work(found.Next);
        Nearest = Work(found.Nearest);
    }

    /// <summary>The grid.</summary>
    public Study Study { get; }

    /// <summary>The objective, as given or as taken by default.</summary>
    public Objective Objective => _found.Objective;

    /// <summary>The best candidate that passes and is complete, or null if there is none.</summary>
    public Candidate? Choice { get; }

    /// <summary>
    /// The candidate whose objective is next better than the choice's, as the next lighter section is; null if there is
    /// none. Of a structure's designs, it is the next of those that differ in one group.
    /// </summary>
    public Candidate? NextBetter { get; }

    /// <summary>
    /// With no choice, the best incomplete pass; else the least utilised that fails, else of those outside the range.
    /// </summary>
    public Candidate? Nearest { get; }

    /// <summary>How many candidates have each status. Of cases that are sized together, the worst status counts.</summary>
    public IReadOnlyDictionary<Status, int> Counts => _found.Counts;

    /// <summary>
    /// How many candidates were tried. Of a structure's designs, those heavier than the choice need not be.
    /// </summary>
    public int Tried => Counts.Values.Sum();

    /// <summary>
    /// False if a structure has too many designs to try. No single group of the choice then has a lighter section that
    /// passes, but a lighter design may exist.
    /// </summary>
    public bool IsProven => _found.IsProven;

    /// <summary>How many of the candidates that pass are not complete, and so cannot be chosen.</summary>
    public int Incomplete => _found.Incomplete;

    /// <summary>What the user should know about the grid and the objective.</summary>
    public IReadOnlyList<string> Warnings => [.. Study.Warnings, .. _found.Warnings];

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

        if (MassSearch.Run(studies, objective) is { } lightest)
        {
            return lightest;
        }

        studies[0].RequireWholeGrid();
        var found = new Search(studies, new(studies[0], objective)).Findings;
        return [.. studies.Select(study => new Sizing(study, found))];

        static IEnumerable<string> Values(Study study) =>
            study.Variables.SelectMany(variable => Enumerable.Range(0, variable.Count).Select(variable.Text).Prepend(variable.Name));
    }

    private Candidate? Work((int Point, Datum Objective)? picked) => picked is var (at, objective)
        ? new(at, Study.Describe(at), objective, Study.Engine.Run(Study.CaseAt(at)))
        : null;
}
