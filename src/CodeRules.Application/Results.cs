using CodeRules.Audit;
using CodeRules.Drawings;
using CodeRules.Reports;

namespace CodeRules.Application;

/// <summary>What a check, a study or a trace gives: calculations, and the messages about their input.</summary>
public abstract class Results
{
    private readonly Heading _heading;
    private TraceWriter? _trace;
    private long _traced;

    private protected Results(Heading heading, IReadOnlyList<Message> messages, JobOptions options)
    {
        _heading = heading;
        Messages = messages;
        Options = options;
    }

    /// <summary>The title of the report.</summary>
    public string? Title => _heading.Title;

    /// <summary>The project.</summary>
    public string? Project => _heading.Project;

    /// <summary>The author.</summary>
    public string? Author => _heading.Author;

    /// <summary>
    /// What a reader must know about the input as a whole, such as a row or a sheet that was left out.
    /// </summary>
    public IReadOnlyList<Message> Messages { get; }

    /// <summary>How many cases have each status. This runs the cases that have not run yet.</summary>
    public abstract Tally Tally { get; }

    /// <summary>What the results amount to. This runs the cases that have not run yet.</summary>
    public Conclusion Conclusion =>
        Messages.Any(message => message.Severity == Severity.Error) ? Conclusion.Invalid : Conclude();

    internal JobOptions Options { get; }

    /// <summary>The calculations in order. Those of a table are made as they are asked for, and are not kept.</summary>
    public IEnumerable<Calculation> Calculations() => Pass(withFigures: true);

    /// <summary>The sections that a report has before its calculations, such as the table of a sweep.</summary>
    public virtual IReadOnlyList<ReportSection> Sections(ReportOptions options) => [];

    /// <summary>The plot of a sweep or a comparison.</summary>
    /// <exception cref="JobException">There is none.</exception>
    public virtual Figure ToFigure() => throw new JobException("Only a sweep and a comparison have a plot.");

    /// <summary>Whether a format holds the logs of all cases in memory at once, as a document does.</summary>
    public bool HoldsAll(Format format, OutputOptions options) => format.Writer switch
    {
        TableFormat or JsonFormat or TraceFormat => false,
        WorkbookFormat => !IsTable(options),
        _ => true,
    };

    /// <summary>Writes the results in a format. The stream stays open.</summary>
    /// <exception cref="JobException">The format cannot hold them.</exception>
    /// <exception cref="IOException">The output cannot be made, as a PDF cannot without a browser.</exception>
    public void Write(Format format, Stream stream, OutputOptions? options = null)
    {
        options ??= new();
        _trace = options.Trace is { } traceStream ? NewTrace(traceStream) : null;
        _traced = 0;
        try
        {
            format.Writer.Write(this, stream, options);
            FinishTrace();
        }
        catch (OutOfMemoryException)
        {
            throw new JobException(
                $"There is not enough memory to write these cases as {format.Name}. "
                + "Take fewer at a time, or give --format csv or json, which stream.");
        }
        finally
        {
            _trace = null;
        }
    }

    /// <summary>Whether a workbook of them is one row a case. It is otherwise the calculations themselves.</summary>
    internal virtual bool IsTable(OutputOptions options) =>
        options.Report.Depth == ReportDepth.Summary || options.Values.Count > 0;

    internal abstract void WriteTable(TableFormat format, Stream stream, OutputOptions options);

    internal virtual void WriteText(TextWriter writer, OutputOptions options)
    {
        var (calculations, report) = ToReport(options);
        Report.Write(calculations, ReportFormat.Text, writer, report);
    }

    internal virtual void WriteJson(TextWriter writer)
    {
        var json = new ResultsWriter(writer);
        foreach (var (index, calculation) in Pass(withFigures: _trace is not null).Index())
        {
            json.Write(calculation, FieldsOf(index));
        }

        json.Complete(Messages);
    }

    /// <summary>What a document is made from.</summary>
    internal virtual (IReadOnlyList<Calculation> Calculations, ReportOptions Options) ToReport(OutputOptions options)
    {
        var calculations = Hold();
        return (calculations, Headed(options.Report) with { Fingerprint = FingerprintOf(calculations) });
    }

    /// <summary>All calculations at once.</summary>
    internal virtual IReadOnlyList<Calculation> Hold() => [.. Calculations()];

    internal TraceWriter NewTrace(Stream stream) => new(stream) { Title = Title, Project = Project, Author = Author };

    /// <summary>Runs every case once.</summary>
    private protected abstract IEnumerable<Calculation> Run(bool withFigures);

    private protected virtual Conclusion Conclude() => Tally.Conclusion;

    /// <summary>What a study adds to the JSON of a calculation.</summary>
    private protected virtual (string Name, string Json)[] FieldsOf(int index) => [];

    private protected virtual string FingerprintOf(IReadOnlyList<Calculation> calculations) =>
        new Trace(calculations) { Title = Title, Project = Project, Author = Author }.Fingerprint;

    private protected ReportOptions Headed(ReportOptions options) => options with
    {
        Title = options.Title ?? Title,
        Project = options.Project ?? Project,
        Author = options.Author ?? Author,
        Preface = [.. options.Preface, .. Sections(options)],
        Messages = [.. options.Messages, .. Messages],
    };

    /// <summary>The trace is written as the cases run. A writer may go through them twice, or stop early.</summary>
    private IEnumerable<Calculation> Pass(bool withFigures)
    {
        var index = 0L;
        foreach (var calculation in Options.WhileWanted(Run(withFigures)))
        {
            if (_trace is not null && index++ == _traced)
            {
                _trace.Add(calculation);
                _traced++;
            }

            yield return calculation;
        }

        _trace?.Finish();
        _trace = null;
    }

    /// <summary>A summary keeps no logs, so its trace takes a pass of its own.</summary>
    private void FinishTrace()
    {
        if (_trace is not null)
        {
            _ = Calculations().LongCount();
        }
    }
}
