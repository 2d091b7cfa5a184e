namespace CodeRules.Studies;

/// <summary>
/// Tries designs on all threads, each at most once. What counts as tried is the same for any number of threads.
/// </summary>
/// <param name="studies">The cases that must all pass.</param>
/// <param name="expected">About how many designs will be tried, for the progress.</param>
internal sealed class DesignTrials(IReadOnlyList<Study> studies, long expected)
{
    private const int Batch = 64;

    private readonly Dictionary<string, (int[] Design, Trial Trial)> _tried = [];

    public int Count => _tried.Count;

    public IEnumerable<(int[] Design, Trial Trial)> All => _tried.Values;

    private StudyOptions Options => studies[0].Options;

    /// <summary>
    /// The first of these designs that is a complete pass, or null. Those after it do not count as tried.
    /// </summary>
    public int[]? FirstPassing(IEnumerable<int[]> designs)
    {
        foreach (var batch in designs.Chunk(Batch))
        {
            var trials = Run(batch, Screen);
            for (var i = 0; i < batch.Length; i++)
            {
                _tried[KeyOf(batch[i])] = (batch[i], trials[i]);
                if (trials[i].Passes)
                {
                    return batch[i];
                }
            }

            Options.OnProgress?.Invoke(Count, Math.Max(Count + 1, expected));
        }

        return null;
    }

    /// <summary>Of some designs, the one that comes nearest to passing when it is worked out to the end.</summary>
    public int[] Nearest(int[][] designs)
    {
        var trials = Run(designs, design => Worst(design, (engine, @case) => engine.Evaluate(@case)));
        return designs[Enumerable.Range(0, designs.Length).MinBy(i => (trials[i].Distance, trials[i].Utilisation))];
    }

    public void Finish() => Options.OnProgress?.Invoke(Count, Count);

    private static string KeyOf(int[] design) => string.Join(',', design);

    private Trial Screen(int[] design) => _tried.TryGetValue(KeyOf(design), out var known)
        ? known.Trial
        : Worst(design, (engine, @case) => engine.Screen(@case));

    private Trial Worst(int[] design, Func<Engine, Case, Outcome> run) => studies
        .Select(study => Trial.Of(run(study.Engine, study.CaseOf(design)), default))
        .Aggregate((one, other) => one.And(other));

    private Trial[] Run(int[][] designs, Func<int[], Trial> run)
    {
        var trials = new Trial[designs.Length];
        var parallel = new ParallelOptions
        {
            MaxDegreeOfParallelism = Math.Max(1, Options.Threads),
            CancellationToken = Options.Cancellation,
        };
        Parallel.For(0, designs.Length, parallel, i => trials[i] = run(designs[i]));
        return trials;
    }
}
