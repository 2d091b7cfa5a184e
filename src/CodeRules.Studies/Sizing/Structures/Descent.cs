namespace CodeRules.Studies;

/// <summary>
/// Seeks a light design among too many to try. From a design that passes it changes one group at a time, and then two,
/// since a joint ties the size of a brace to that of its chord. It ends where no single group can be lighter.
/// </summary>
/// <param name="space">The designs.</param>
/// <param name="trials">Tries them.</param>
/// <param name="budget">After so many designs it tries no more pairs.</param>
internal sealed class Descent(DesignSpace space, DesignTrials trials, int budget)
{
    private const int Steps = 200;
    private const int Starts = 4;
    private const int MostInARound = 6000;

    public int[]? Run()
    {
        var best = StartingPoints().Select(OneByOne).Min(space);
        while (best is not null && trials.Count < budget && trials.FirstPassing(ChangingTwo(best)) is { } lighter)
        {
            best = OneByOne(lighter);
        }

        return best;
    }

    /// <summary>The designs with one group lighter, the lightest first.</summary>
    public IEnumerable<int[]> ChangingOne(int[] design) => Enumerable.Range(0, space.Variables)
        .SelectMany(variable => Changing(design, variable))
        .Where(other => space.IsLighter(other, design))
        .Order(space);

    private IEnumerable<int[]> Changing(int[] design, int variable) =>
        space.Rising[variable].Select(index => DesignSpace.With(design, variable, index));

    /// <summary>Lighter designs that differ in two groups. If there are too many, those nearest in mass.</summary>
    private IEnumerable<int[]> ChangingTwo(int[] design)
    {
        var pairs = space.Variables * (space.Variables - 1) / 2;
        var changed =
            from first in Enumerable.Range(0, space.Variables)
            from second in Enumerable.Range(0, first)
            from other in Changing(design, first).SelectMany(one => Changing(one, second))
                .Where(other => space.IsLighter(other, design))
                .OrderByDescending(space.MassOf)
                .Take(Math.Max(1, MostInARound / pairs))
            select other;
        return changed.Order(space);
    }

    private int[] OneByOne(int[] design)
    {
        while (trials.FirstPassing(ChangingOne(design)) is { } lighter)
        {
            design = lighter;
        }

        return design;
    }

    /// <summary>The lightest that passes with all groups alike in rank, and the lightest few of a scatter.</summary>
    private List<int[]> StartingPoints()
    {
        var starts = new List<int[]>();
        if (trials.FirstPassing(
            Enumerable.Range(0, Steps + 1).Select(step => Ranked(() => (double)step / Steps))) is { } even)
        {
            starts.Add(even);
        }

        // The seed is fixed, so that a case always has the same answer.
        var random = new Random(1);
        var scatter = Enumerable.Range(0, budget / 4).Select(_ => Ranked(random.NextDouble)).Order(space).ToList();
        while (starts.Count < Starts && trials.FirstPassing(scatter) is { } passing)
        {
            starts.Add(passing);
            scatter.RemoveRange(0, scatter.IndexOf(passing) + 1);
        }

        return starts;
    }

    /// <summary>
    /// The design in which each section stands at a share of its list. A grade, which weighs nothing, is the strongest.
    /// </summary>
    private int[] Ranked(Func<double> share) =>
        [.. space.Rising.Select(
            (indices, v) => indices[(int)Math.Round((space.Weighs(v) ? share() : 1) * (indices.Length - 1))])];
}
