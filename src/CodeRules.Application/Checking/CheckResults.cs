using CodeRules.Cases;
using CodeRules.Reports;

namespace CodeRules.Application;

/// <summary>The cases of a job, run in the way that each output needs.</summary>
internal sealed class CheckResults(JobInput input, JobOptions options) : Results(input.Heading, input.Messages, options)
{
    /// <summary>A case file of up to this many cases runs once, however often its results are asked for.</summary>
    private const int MostCasesKept = 1000;

    private const int MostSummaryThreads = 8;

    private readonly Dictionary<CaseSource, List<Calculation>> _kept = [];
    private readonly Teller _teller = new(options);
    private Tally? _tally;

    public override Tally Tally
    {
        get
        {
            if (_tally is null)
            {
                _ = Options.WhileWanted(Run(withFigures: false)).LongCount();
            }

            return _tally!;
        }
    }

    public override IReadOnlyList<ReportSection> Sections(ReportOptions options) =>
        [.. input.Sources.Where(source => source.Table?.Groups is not null).Select(GroupText.Section)];

    internal override bool IsTable(OutputOptions options) => input.TableRows > 0 || base.IsTable(options);

    internal override IReadOnlyList<Calculation> Hold() => input.TableRows <= JobInput.MostRowsHeld
        ? base.Hold()
        : throw new JobException(
            $"A report holds at most {JobInput.MostRowsHeld} rows of tables, not {input.TableRows}. "
            + "Give --format csv, xlsx or json, which stream.");

    internal override void WriteTable(TableFormat format, Stream stream, OutputOptions options)
    {
        var tally = new Tally();
        _teller.StartPass(showsBarePass: format != TableFormat.Workbook);
        var summary = new Summary(options.ForSummary(Messages) with
        {
            Threads = Math.Min(Options.Threads, MostSummaryThreads),
            OnProgress = Advance,
            OnInvalid = Note,
            OnIncomplete = Note,
        });
        foreach (var source in input.Sources)
        {
            _ = source.Table is { } table
                ? summary.Add(table)
                : summary.Add(Options.WhileWanted(Run(source, withFigures: true)), source.Name);
        }

        if (input.Typed.Count > 0)
        {
            summary.Add([.. input.Typed.Select(run => run())]);
        }

        foreach (var (status, count) in format.Write(summary, stream))
        {
            tally.Add(status, isComplete: true, count - tally[status]);
        }

        Finish(tally);

        void Note(Outcome outcome)
        {
            tally.Add(outcome.Status, isComplete: false);
            _teller.Tell(outcome.Id, outcome.Status, outcome.Messages);
        }
    }

    private protected override IEnumerable<Calculation> Run(bool withFigures)
    {
        var all = input.Sources.SelectMany(source => Run(source, withFigures)).Concat(input.Typed.Select(run => run()));
        var tally = new Tally();
        _teller.StartPass(showsBarePass: false);
        foreach (var calculation in all)
        {
            tally.Add(calculation.Status, calculation.IsComplete);
            if (!calculation.IsComplete)
            {
                _teller.Tell(calculation.Id, calculation.Status, calculation.Messages);
            }

            Advance(tally.Count);
            yield return calculation;
        }

        Finish(tally);
    }

    /// <summary>The result of a group names its worst row.</summary>
    private protected override (string Name, string Json)[] FieldsOf(int index)
    {
        var rest = (long)index;
        foreach (var source in input.Sources)
        {
            if (rest < source.Count)
            {
                return source.Table?.Groups is { } groups ? [("row", GroupText.Json(groups[(int)rest]))] : [];
            }

            rest -= source.Count;
        }

        return [];
    }

    private IEnumerable<Calculation> Run(CaseSource source, bool withFigures)
    {
        if (source.Table is not null || source.Count > MostCasesKept)
        {
            return source.Run(withFigures, Options.Threads);
        }

        if (!_kept.TryGetValue(source, out var calculations))
        {
            calculations = [.. Options.WhileWanted(source.Run())];
            _kept[source] = calculations;
        }

        return calculations;
    }

    private void Advance(long done)
    {
        Options.Cancellation.ThrowIfCancellationRequested();
        Options.OnProgress?.Invoke(done, input.Count);
    }

    private void Finish(Tally tally)
    {
        _tally = tally;
        _teller.Finish();
    }
}
