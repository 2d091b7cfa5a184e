using CodeRules.Cases;

namespace CodeRules.Application;

/// <summary>The cases of a job, run in the way that each output needs.</summary>
internal sealed class CheckResults(JobInput input, JobOptions options) : Results(input.Heading, input.Messages, options)
{
    private const int MostInvalidTold = 100;

    /// <summary>A case file of up to this many cases runs once, however often its results are asked for.</summary>
    private const int MostCasesKept = 1000;

    private const int MostSummaryThreads = 8;

    private readonly Dictionary<CaseSource, List<Calculation>> _kept = [];
    private Tally _tally = new();
    private long _told;

    public override Tally Tally
    {
        get
        {
            if (_tally.Count < input.Count)
            {
                _ = Options.WhileWanted(Run(withFigures: false)).LongCount();
            }

            return _tally;
        }
    }

    internal override bool IsTable(OutputOptions options) => input.TableRows > 0 || base.IsTable(options);

    internal override IReadOnlyList<Calculation> Hold() => input.TableRows <= JobInput.MostRowsHeld
        ? base.Hold()
        : throw new JobException(
            $"A report holds at most {JobInput.MostRowsHeld} rows of tables, not {input.TableRows}. "
            + "Give --format csv, xlsx or json, which stream.");

    internal override void WriteTable(TableFormat format, Stream stream, OutputOptions options)
    {
        var untold = _tally[Status.Invalid];
        var summary = new Summary(options.ForSummary(Messages) with
        {
            Threads = Math.Min(Options.Threads, MostSummaryThreads),
            OnProgress = Advance,
            OnInvalid = outcome =>
            {
                // An earlier pass has told of the first ones.
                if (untold-- <= 0)
                {
                    TellInvalid(outcome.Id, outcome.Messages);
                }
            },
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

        var wasCounted = _tally.Count == input.Count;
        _tally = format.Write(summary, stream);
        if (!wasCounted)
        {
            TellOfMore();
        }
    }

    private protected override IEnumerable<Calculation> Run(bool withFigures)
    {
        var all = input.Sources.SelectMany(source => Run(source, withFigures)).Concat(input.Typed.Select(run => run()));
        var done = 0L;
        var counted = _tally.Count;
        foreach (var calculation in all)
        {
            if (++done > counted)
            {
                Count(calculation);
            }

            Advance(done);
            yield return calculation;
        }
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

    private void Count(Calculation calculation)
    {
        _tally.Add(calculation.Status);
        if (calculation.Status == Status.Invalid)
        {
            TellInvalid(calculation.Id, calculation.Errors);
        }

        if (_tally.Count == input.Count)
        {
            TellOfMore();
        }
    }

    private void Advance(long done)
    {
        Options.Cancellation.ThrowIfCancellationRequested();
        Options.OnProgress?.Invoke(done, input.Count);
    }

    private void TellInvalid(string id, IEnumerable<Message> messages)
    {
        if (++_told <= MostInvalidTold)
        {
            Options.TellErrors(id, messages);
        }
    }

    private void TellOfMore()
    {
        if (_told > MostInvalidTold)
        {
            Options.Tell(Severity.Error, $"{_told - MostInvalidTold} more cases are invalid. The output gives the reasons.");
        }
    }
}
