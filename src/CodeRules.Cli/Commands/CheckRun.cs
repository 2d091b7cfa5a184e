using CodeRules.Audit;
using CodeRules.Cases;
using CodeRules.Cli.Output;
using CodeRules.Reports;

namespace CodeRules.Cli.Commands;

/// <summary>One call of <c>check</c>: it runs the cases in the way that the output needs, and tells the terminal how they went.</summary>
internal sealed class CheckRun(Session session, ReportFlags report, IReadOnlyList<CaseSource> sources, string?[] inputs) : IDisposable
{
    private const int MostInvalidShown = 100;

    private readonly Dictionary<Status, long> _counts = [];
    private readonly CaseFile? _first = sources.Select(source => source.File).FirstOrDefault(file => file is not null);
    private readonly Progress _progress = new(
        session.Terminal, sources.Sum(source => source.Count), isQuiet: report.Output(session) is null or "-" && !Console.IsOutputRedirected);

    private long _invalid;

    private bool HasTable => sources.Any(source => source.Table is not null);

    /// <param name="traceStream">Where the trace goes, if anywhere.</param>
    /// <param name="points">The name of the table to write in place of a report.</param>
    /// <returns>The exit status.</returns>
    public int Write(Stream? traceStream, string? points)
    {
        var trace = traceStream is null ? null : new TraceWriter(traceStream) { Title = _first?.Title, Project = _first?.Project, Author = _first?.Author };
        if (points is not null)
        {
            var calculations = Hold(trace);
            Output(stream => Points.WriteCsv(calculations, points, stream, report.SummaryOptions(session)));
        }
        else if (report.IsSummary(session, HasTable))
        {
            WriteSummary(trace);
        }
        else if (report.Format(session) == "json")
        {
            Output(stream => WriteResults(stream, trace));
        }
        else
        {
            report.Write(session, new(Hold(trace)) { Title = _first?.Title, Project = _first?.Project, Author = _first?.Author }, inputs);
        }

        trace?.Finish();
        Conclude(showsNoVerdict: points is not null);
        return _counts.Where(count => count.Value > 0).Max(count => Exit.Of(count.Key));
    }

    public void Dispose() => _progress.Dispose();

    private void Output(Action<Stream> write) => OutputFile.Write(report.Output(session), inputs, session.Terminal, write);

    private IEnumerable<Calculation> Run(TraceWriter? trace, bool withFigures = true)
    {
        var done = 0L;
        foreach (var calculation in sources.SelectMany(source => source.Run(withFigures)))
        {
            trace?.Add(calculation);
            _counts[calculation.Status] = _counts.GetValueOrDefault(calculation.Status) + 1;
            if (calculation.Status == Status.Invalid)
            {
                Refuse(calculation.Id, calculation.Errors);
            }

            _progress.Show(++done);
            yield return calculation;
        }

        _progress.Clear();
    }

    private List<Calculation> Hold(TraceWriter? trace) => sources.Sum(source => source.Table?.Count ?? 0) is > CaseSource.MostRowsHeld and var rows
        ? throw new UsageException(
            $"A report holds at most {CaseSource.MostRowsHeld} rows of tables, not {rows}. Give --format csv, xlsx or json, which stream.")
        : [.. Run(trace)];

    private void WriteResults(Stream stream, TraceWriter? trace)
    {
        using var writer = Terminal.Text(stream);
        var results = new ResultsWriter(writer);
        foreach (var calculation in Run(trace, withFigures: trace is not null))
        {
            results.Write(calculation);
        }

        results.Complete();
    }

    private void WriteSummary(TraceWriter? trace)
    {
        var summary =
            new Summary(report.SummaryOptions(session) with { OnProgress = _progress.Show, OnInvalid = outcome => Refuse(outcome.Id, outcome.Messages) });
        foreach (var source in sources)
        {
            source.AddTo(summary);
        }

        Output(stream =>
        {
            foreach (var (status, count) in Formats.WriteSummary(report.Format(session), summary, stream))
            {
                _counts[status] = count;
            }

            // A summary keeps no logs, so the trace takes a pass of its own.
            foreach (var (done, calculation) in (trace is null ? [] : sources.SelectMany(source => source.Run())).Index())
            {
                trace!.Add(calculation);
                _progress.Show(done);
            }
        });
    }

    private void Refuse(string id, IEnumerable<Message> messages)
    {
        if (++_invalid <= MostInvalidShown)
        {
            _progress.Clear();
            CheckCommand.ReportErrors(session.Terminal, id, messages);
        }
    }

    private void Conclude(bool showsNoVerdict)
    {
        _progress.Clear();
        if (_invalid > MostInvalidShown)
        {
            session.Terminal.Fail($"{_invalid - MostInvalidShown} more cases are invalid. The output gives the reasons.");
        }

        var counts = string.Join(", ", _counts.Where(count => count.Value > 0).OrderBy(count => count.Key).Select(count =>
            $"{count.Value} {count.Key.ToWord()}"));
        if (showsNoVerdict && _counts.Keys.Any(status => status is Status.Fail or Status.OutsideRange))
        {
            session.Terminal.Warn($"not every case behind these points passes: {counts}. The report says why.");
        }
        else if (HasTable && session.Terminal.ShowsProgress && report.Output(session) is not (null or "-"))
        {
            session.Terminal.Error.WriteLine($"{Terminal.Printable(report.Output(session)!)}: {counts}. It also says what was not checked.");
        }
    }
}
