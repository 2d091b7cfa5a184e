using CodeRules.Cases.Tables;

namespace CodeRules.Cases.Summaries;

/// <summary>The rows of a table. This thread reads and writes blocks of them, while others work them out.</summary>
internal sealed class TablePart(CaseTable table)
    : Part(table.Name, table.Count, HeadingsOf(table), table.Checks.Select(check => check.Info))
{
    /// <summary>Stands for the column that names the worst row of a group.</summary>
    private static readonly TableColumn _worstRow =
        new(new("worst row", "worst row", null), -1, ColumnRole.Kept, false);

    public CaseTable Table => table;

    public override bool NamesCombinations => table.Checks.Any(check => check.PartInputs.Count > 0);

    /// <summary>Each check's example follows the first row, so that a check that comes late in the table has its units too.</summary>
    public override IEnumerable<Outcome> Trials() => table.Cases().Take(1).Concat(table.Checks.SelectMany(ExampleOf)).Concat(table.Cases().Skip(1))
        .Select(@case => table.Engine.Run(@case, withFigures: false).ToOutcome());

    public override bool Takes(string column) => table.Accepts(column);

    public override void Write(Layout layout, Func<RowBuffer> newBuffer, Tally tally, int threads)
    {
        TableColumn[] own = [.. Own(table)];
        var columns = Array.ConvertAll(layout.PlacesIn(this), own.ElementAtOrDefault);
        var (running, most) = (new Queue<(Batch Batch, Task Task)>(), threads == 1 ? 1 : 4 * threads);
        using var pass = table.Grid.Read();
        while ((running.Count < most ? new Batch(this, layout, columns, newBuffer()) : Finish()) is var batch && pass.Fill(batch.Block))
        {
            var task = new Task(batch.Work);
            running.Enqueue((batch, task));
            (threads == 1 ? task.RunSynchronously : (Action<TaskScheduler>)task.Start)(TaskScheduler.Default);
        }

        while (running.Count > 0)
        {
            Finish();
        }

        Batch Finish()
        {
            var (done, task) = running.Dequeue();
            task.GetAwaiter().GetResult();
            done.Flush(tally);
            return done;
        }
    }

    private static IEnumerable<TableColumn> Own(CaseTable table) =>
        table.Columns.Where(column => column.Role != ColumnRole.Ignored)
            .Concat(table.Groups is null ? [] : [_worstRow]);

    private static string[] HeadingsOf(CaseTable table) => [.. Own(table).Select(column => column.Heading)];

    private static IEnumerable<Case> ExampleOf(Check check)
    {
        try
        {
            return [CaseFile.ExampleOf(check)];
        }
        catch (CaseFileException)
        {
            // A plugin's faulty example must not stop the table.
            return [];
        }
    }

    private sealed class Batch(TablePart part, Layout layout, TableColumn?[] columns, RowBuffer rows)
    {
        private readonly RowRunner _runner = new(part.Table, layout.Wanted);
        private readonly CellReader _cells = part.Table.Cells;
        private readonly bool _staysAsTyped = part.Table.Grid.Separator is not null && rows.Mark == part.Table.WrittenMark;
        private readonly bool _isInOrder = columns.Index().All(place => place.Item?.Index == place.Index);
        private readonly List<Status> _statuses = [];
        private readonly List<Outcome> _notable = [];

        public RowBlock Block { get; } = new();

        public void Work()
        {
            for (var i = 0; i < Block.Count; i++)
            {
                var row = Block[i];
                var outcome = _runner.Run(row, Block.Offset + i + 1);
                layout.Begin(rows, part);
                WriteOwn(row);
                layout.End(rows, outcome, part, Block.Offset + i);
                _statuses.Add(outcome.Status);
                if (!outcome.IsComplete)
                {
                    _notable.Add(outcome.WithId(part.Table.IdOf(row, Block.Offset + i + 1)));
                }
            }
        }

        public void Flush(Tally tally)
        {
            rows.Flush();
            tally.Add(_statuses, _notable);
            _statuses.Clear();
            _notable.Clear();
        }

        private void WriteOwn(in Row row)
        {
            if (_staysAsTyped && _isInOrder && row.Count == columns.Length && rows.TryCopy(row, part.Table.Grid.Separator!.Value))
            {
                return;
            }

            foreach (var column in columns)
            {
                if (column == _worstRow)
                {
                    rows.Number(row.Number);
                }
                else if (_staysAsTyped || column is null || !TryWriteNumber(row, column))
                {
                    rows.Text(row.Typed(column?.Index ?? -1));
                }
            }
        }

        /// <summary>Whether a cell outside the numeric columns is a number. Labels such as 007 and 1.10 are none.</summary>
        private bool IsOwnNumber(in Row row, TableColumn column) => row.KindOf(column.Index) == CellKind.Number
            ? rows.Mark is null || column.Role == ColumnRole.Kept
            : rows.Mark is null && column.Role == ColumnRole.Kept && _cells.TryNumber(row, column.Index, out var number)
                && row[column.Index].SequenceEqual(number.ToString("G15", System.Globalization.CultureInfo.InvariantCulture));

        /// <summary>Where the summary has another decimal mark than the table, a number that is copied as typed could be misread.</summary>
        private bool TryWriteNumber(in Row row, TableColumn column)
        {
            if (!row.IsFilled(column.Index) || !(column.IsNumeric || IsOwnNumber(row, column)))
            {
                return false;
            }

            if (_cells.TryNumber(row, column.Index, out var number))
            {
                rows.Number(number);
                return true;
            }

            if (_cells.Read(row, column.Index, column.Source, isNumeric: true) is not { Error: null } cell
                || !Quantities.TryParse(cell.Datum.Word!, cell.Mark, out number, out var unit, out _))
            {
                return false;
            }

            if (unit.Text.Length == 0)
            {
                rows.Number(number);
            }
            else
            {
                rows.Quantity(new(number * unit.Size, unit.Dimension), unit);
            }

            return true;
        }
    }
}
