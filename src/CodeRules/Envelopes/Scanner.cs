using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace CodeRules;

/// <summary>
/// Scans the rows of one envelope. The calling thread reads them in blocks. It hands a block to the other threads if
/// their short queue has room, and else scans it itself, so memory does not grow with the number of rows.
/// </summary>
internal sealed class Scanner<TRow>(
    IRowSource<TRow> source, int threads, IProgress<RunProgress>? progress, CancellationToken cancellation)
{
    // Short blocks share a few slow rows among the threads; long ones spare many quick rows the queue.
    private const int FirstBlock = 16;
    private const int LongestBlock = 1024;

    private readonly Tally<TRow> _total = new();
    private ExceptionDispatchInfo? _failure;
    private long _done;

    public Envelope<TRow> Scan(IEnumerable<TRow> rows)
    {
        var count = (rows as IReadOnlyCollection<TRow>)?.Count;
        var own = new Tally<TRow>();
        using (var crew = new Crew(this, Nesting.IsScanning ? 0 : threads - 1))
        {
            foreach (var block in Blocks(rows))
            {
                if (block.Start == 0 || !crew.TryTake(block))
                {
                    Scan(block, own);
                }

                _failure?.Throw();
                progress?.Report(new("rows", Interlocked.Read(ref _done), count));
            }

            crew.Finish(own);
        }

        _failure?.Throw();
        progress?.Report(new("rows", _done, count));
        _total.Merge(own);
        return new(source, _total);
    }

    private static IEnumerable<Block> Blocks(IEnumerable<TRow> rows)
    {
        var length = FirstBlock;
        var block = new Block(0, new(length));
        foreach (var row in rows)
        {
            block.Rows.Add(row);
            if (block.Rows.Count == length)
            {
                yield return block;
                var next = block.Start + length;
                length = (int)Math.Min(LongestBlock, FirstBlock + (next / 8));
                block = new(next, new(length));
            }
        }

        if (block.Rows.Count > 0)
        {
            yield return block;
        }
    }

    private void Scan(Block block, Tally<TRow> tally)
    {
        var wasScanning = Nesting.IsScanning;
        Nesting.IsScanning = true;
        try
        {
            using var execution = Execution.Rent();
            var verifications = new List<Verified>();
            for (var i = 0; i < block.Rows.Count; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                execution.Verifier.Seen = verifications;
                source.Run(execution, block.Rows[i]);
                tally.Add(block.Rows[i], block.Start + i, execution.Verdict, verifications);
                verifications.Clear();
                execution.Reset();
            }
        }
        finally
        {
            Nesting.IsScanning = wasScanning;
        }

        Interlocked.Add(ref _done, block.Rows.Count);
    }

    private sealed record Block(long Start, List<TRow> Rows);

    /// <summary>The other threads. They start with the first block that they get, and none outlives the scan.</summary>
    private sealed class Crew(Scanner<TRow> scanner, int size) : IDisposable
    {
        private readonly object _gate = new();
        private BlockingCollection<Block>? _queue;
        private int _working;
        private bool _isOver;

        public bool TryTake(Block block)
        {
            if (size < 1)
            {
                return false;
            }

            if (_queue is null)
            {
                _queue = new(2 * size);
                for (var i = 0; i < size; i++)
                {
                    ThreadPool.QueueUserWorkItem(_ => Work());
                }
            }

            return _queue.TryAdd(block);
        }

        /// <summary>
        /// Scans what is still queued, so that the scan never waits for a thread that has not started.
        /// </summary>
        public void Finish(Tally<TRow> tally)
        {
            while (_queue is not null && _queue.TryTake(out var block))
            {
                scanner.Scan(block, tally);
            }
        }

        public void Dispose()
        {
            _queue?.CompleteAdding();
            lock (_gate)
            {
                _isOver = true;
                while (_working > 0)
                {
                    Monitor.Wait(_gate);
                }
            }

            _queue?.Dispose();
        }

        private void Work()
        {
            lock (_gate)
            {
                if (_isOver)
                {
                    return;
                }

                _working++;
            }

            var tally = new Tally<TRow>();
            try
            {
                foreach (var block in _queue!.GetConsumingEnumerable())
                {
                    scanner.Scan(block, tally);
                }
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref scanner._failure, ExceptionDispatchInfo.Capture(error), null);
            }

            lock (_gate)
            {
                scanner._total.Merge(tally);
                _working--;
                Monitor.Pulse(_gate);
            }
        }
    }
}

/// <summary>A scan inside a row of another keeps to its thread, since the cores are already at work.</summary>
file static class Nesting
{
    [ThreadStatic]
    public static bool IsScanning;
}
