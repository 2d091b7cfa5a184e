using System.Runtime.ExceptionServices;

namespace CodeRules.Structures;

/// <summary>
/// Shares independent items among the cores. Each has its own result, so the threads cannot change the answer.
/// </summary>
internal static class Work
{
    /// <param name="calc">Tells of the progress, and of a cancellation.</param>
    /// <param name="what">What is counted, such as <c>members</c>; null to tell of no progress.</param>
    /// <param name="count">The number of items.</param>
    /// <param name="work">
    /// Works one item out. It runs on any thread, so of the calculation it may only use <c>Evaluate</c>.
    /// </param>
    public static T[] Map<T>(Calc calc, string? what, int count, Func<int, T> work)
    {
        var results = new T[count];
        var failures = new ExceptionDispatchInfo?[count];
        var caller = Environment.CurrentManagedThreadId;
        var done = 0;
        var options = new ParallelOptions
        {
            CancellationToken = calc.Cancellation,

            // A search among designs already has a thread on every core.
            MaxDegreeOfParallelism = calc.IsScreening ? 1 : Environment.ProcessorCount,
        };
        Parallel.For(0, count, options, (item, loop) =>
        {
            try
            {
                results[item] = work(item);
            }
            catch (Exception error)
            {
                // The items before this one still run, so the failure that is reported is always the first.
                failures[item] = ExceptionDispatchInfo.Capture(error);
                loop.Break();
            }

            var finished = Interlocked.Increment(ref done);
            if (what is not null && Environment.CurrentManagedThreadId == caller)
            {
                calc.ReportProgress(what, finished, count);
            }
        });

        Array.Find(failures, failure => failure is not null)?.Throw();
        if (what is not null)
        {
            calc.ReportProgress(what, count, count);
        }

        return results;
    }

    /// <summary>The same, for work that keeps its own results and tells of no progress.</summary>
    public static void Each(Calc calc, int count, Action<int> work) => Map(calc, null, count, item =>
    {
        work(item);
        return true;
    });
}
