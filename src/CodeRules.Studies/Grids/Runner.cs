namespace CodeRules.Studies;

/// <summary>Evaluates the points of a grid on one thread.</summary>
internal sealed class Runner(Study study, IReadOnlyList<string> wanted)
{
    private readonly Dictionary<int, PreparedCase> _byAnnex = [];
    private readonly Variable[] _plain = [.. study.Variables.Where(variable => variable.Target.IsPlain)];
    private readonly Variable? _annex = study.Variables.FirstOrDefault(variable => variable.Target.IsAnnex);
    private readonly bool _variesList = study.Variables.Any(variable => variable.Target.List is not null);

    /// <summary>Works out every point on all threads, and keeps what <paramref name="keep"/> makes of each, in order.</summary>
    public static T[] Run<T>(Study study, IReadOnlyList<string> wanted, Func<int, Outcome, T> keep)
    {
        var (options, results, gate, done) = (study.Options, new T[study.Count], new Lock(), 0L);
        var threads = Math.Max(1, options.Threads);
        var size = Math.Clamp(study.Count / (64 * threads), 1, 512);
        var parallel = new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = options.Cancellation };
        try
        {
            Parallel.For(0, ((study.Count - 1) / size) + 1, parallel, () => new Runner(study, wanted), RunBlock, _ => { });
        }
        catch (AggregateException error) when (error.InnerException is StudyException first)
        {
            throw first;
        }

        return results;

        Runner RunBlock(int block, ParallelLoopState loop, Runner runner)
        {
            var (from, count) = (block * size, Math.Min(size, study.Count - (block * size)));
            for (var point = from; point < from + count; point++)
            {
                options.Cancellation.ThrowIfCancellationRequested();
                results[point] = keep(point, runner.Evaluate(point));
            }

            lock (gate)
            {
                options.OnProgress?.Invoke(done += count, study.Count);
            }

            return runner;
        }
    }

    /// <summary>The study itself says which of its names no point has a value for.</summary>
    private PreparedCase Prepare(Case shared, Given[] varied) =>
        study.Engine.Prepare(shared, varied, [.. wanted.Where(name => study.Engine.MayGive(shared, name))]);

    private Outcome Evaluate(int point)
    {
        if (_variesList)
        {
            return Prepare(study.CaseAt(point), []).Evaluate();
        }

        var annex = _annex is null ? 0 : study.IndexOf(_annex, point);
        if (!_byAnnex.TryGetValue(annex, out var prepared))
        {
            Given[] varied = [.. _plain.Select(variable => new Given(variable.Name, default) { Unit = variable.Unit })];
            prepared = _byAnnex[annex] = Prepare(study.Case with { Annex = study.CaseAt(point).Annex }, varied);
        }

        var values = new Datum[_plain.Length];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = _plain[i].AsTyped(study.IndexOf(_plain[i], point));
        }

        return prepared.Evaluate(values);
    }
}
