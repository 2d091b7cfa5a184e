using CodeRules.Cases.Tables;

namespace CodeRules.Cases;

/// <summary>
/// Finds the worst row of each group. This thread reads blocks of rows and takes their verdicts in order, while others
/// work them out. It holds one row a group, however long the table is.
/// </summary>
internal sealed class GroupScan(CaseTable table, TableColumn[] keys)
{
    private const string NoValue = "(empty)";
    private const int MostLabels = 8;

    private readonly OrderedDictionary<string, RowGroup> _groups = [];

    public List<RowGroup> Run(int threads, Action<long>? onProgress, CancellationToken cancellation)
    {
        var running = new Queue<(Batch Batch, Task Task)>();
        var most = threads == 1 ? 1 : 2 * threads;
        var schedulers = new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, threads);
        using var pass = table.Grid.Read();
        while ((running.Count < most ? new Batch(table) : Finish()) is var batch && pass.Fill(batch.Block))
        {
            var task = Task.Factory.StartNew(
                batch.Work, cancellation, TaskCreationOptions.None, schedulers.ConcurrentScheduler);
            running.Enqueue((batch, task));
        }

        while (running.Count > 0)
        {
            Finish();
        }

        foreach (var group in _groups.Values)
        {
            group.Labels = LabelsOf(group.Kept!);
        }

        return [.. _groups.Values];

        Batch Finish()
        {
            var (done, task) = running.Dequeue();
            task.GetAwaiter().GetResult();
            cancellation.ThrowIfCancellationRequested();
            Take(done);
            onProgress?.Invoke(done.Block.Offset + done.Block.Count);
            return done;
        }
    }

    private void Take(Batch batch)
    {
        var worst = new Dictionary<RowGroup, int>();
        RowGroup? group = null;
        for (var i = 0; i < batch.Block.Count; i++)
        {
            var row = batch.Block[i];
            group = group is not null && HaveSameKey(row, batch.Block[i - 1]) ? group : GroupOf(row);
            var (status, ratio, isComplete) = batch.Verdicts[i];
            if (group.Add(row, status, ratio, isComplete))
            {
                worst[group] = i;
            }
        }

        foreach (var (owner, i) in worst)
        {
            owner.Keep(batch.Block[i]);
        }
    }

    private bool HaveSameKey(in Row row, in Row other)
    {
        foreach (var key in keys)
        {
            if (!row[key.Index].SequenceEqual(other[key.Index]))
            {
                return false;
            }
        }

        return true;
    }

    private RowGroup GroupOf(Row row)
    {
        var cells = Array.ConvertAll(keys, key => row[key.Index].ToString());
        var exact = string.Join('\0', cells);
        if (!_groups.TryGetValue(exact, out var group))
        {
            group = _groups[exact] = new(string.Join(" / ", cells.Select(cell => cell.Length > 0 ? cell : NoValue)));
        }

        return _groups.Count <= Limits.Groups
            ? group
            : throw new CaseFileException(table.Name, $"the rows fall into more than {Limits.Groups} groups.");
    }

    private KeyValuePair<string, string>[] LabelsOf(KeptRow row) =>
    [
        .. table.Columns.Except(keys).Where(column => column.Role is ColumnRole.Id or ColumnRole.Kept)
            .Where(column => column.Index < row.Cells.Length)
            .Select(column => KeyValuePair.Create(column.Heading, row.Cells[column.Index].Text.Trim()))
            .Where(label => label.Key.Length > 0 && label.Value.Length > 0)
            .Take(MostLabels),
    ];

    private sealed class Batch(CaseTable table)
    {
        private readonly RowRunner _runner = new(table, wanted: []);

        public RowBlock Block { get; } = new();

        public List<(Status Status, double Ratio, bool IsComplete)> Verdicts { get; } = [];

        public void Work()
        {
            Verdicts.Clear();
            for (var i = 0; i < Block.Count; i++)
            {
                var outcome = _runner.Run(Block[i], Block.Offset + i + 1);
                var ratio = outcome.Governing is null ? -1 : outcome.Utilisation ?? double.PositiveInfinity;
                Verdicts.Add((outcome.Status, ratio, outcome.IsComplete));
            }
        }
    }
}
