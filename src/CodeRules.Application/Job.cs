using System.Text;
using CodeRules.Cases;
using CodeRules.Studies;

namespace CodeRules.Application;

/// <summary>
/// Cases from any sources, to check or to study. Add all sources first: they are read when something is first asked.
/// Tables stay open until the job is disposed. A job serves one thread at a time.
/// </summary>
/// <param name="engine">The checks and annexes.</param>
/// <param name="options">What is settled for every case; progress and cancellation.</param>
public sealed class Job(Engine engine, JobOptions? options = null) : IDisposable
{
    private readonly JobOptions _options = options ?? new();
    private readonly Engine _engine = Heeding(engine, options);
    private readonly List<Func<CaseOptions, CaseSource>> _openers = [];
    private readonly List<Func<Calculation>> _typed = [];
    private readonly List<string> _paths = [];
    private JobInput? _input;

    /// <summary>The sources that could be read, in order. Typed inputs are not among them.</summary>
    /// <exception cref="CaseFileException">A source cannot be read as cases at all.</exception>
    public IReadOnlyList<CaseSource> Sources => Input.Sources;

    /// <summary>The number of cases.</summary>
    public long Count => Input.Count;

    /// <summary>Every file that the job reads, with those that its lists come from.</summary>
    public IReadOnlyList<string> Files => [.. _paths, .. Sources.SelectMany(source => source.File?.ListFiles ?? [])];

    private JobInput Input => Open(_options.Cases);

    /// <summary>Adds a case file (YAML, JSON) or a table (CSV, TSV, XLSX).</summary>
    public Job AddFile(string path)
    {
        Add(cases => CaseSource.Open(path, _engine, cases));
        _paths.Add(path);
        return this;
    }

    /// <summary>Adds a case file or a table from a stream.</summary>
    /// <param name="stream">The bytes. The caller keeps it open while the job is, and closes it.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="folder">Where lists that it names by file are looked for. With null, no file is ever read.</param>
    public Job AddStream(Stream stream, string name, string? folder = null) =>
        Add(cases => CaseSource.Open(stream, name, _engine, cases, folder));

    /// <summary>Adds a case file or a table from its text. No file that it names is read.</summary>
    public Job AddText(string text, string name = "text") =>
        AddStream(new MemoryStream(Encoding.UTF8.GetBytes(text)), name);

    /// <summary>Adds cases whose inputs are given by name. Each may link to those before it.</summary>
    public Job AddCases(IEnumerable<Case> cases, string name = "cases")
    {
        var file = new CaseFile(name, [.. cases]);
        return Add(settled => CaseSource.Of(file, _engine, settled));
    }

    /// <summary>Adds a typed input. It runs after the cases of all other sources, under the job's annex.</summary>
    /// <exception cref="JobException">The job sets values by name, which a typed input does not take.</exception>
    public Job AddInput<TResult>(ICheckInput<TResult> input, string id, IReadOnlyList<Given>? parameters = null)
        where TResult : class
    {
        RefuseIfOpen();
        if (_options.Cases.Set.Count > 0)
        {
            throw new JobException($"Case {Names.Quote(id)} is a typed input, so the job cannot set its values.");
        }

        var annex = _options.Cases.Annex;
        var isRecommended = string.IsNullOrWhiteSpace(annex) || Names.Normalise(annex) == "none";
        _typed.Add(() => _engine.Run(input, isRecommended ? null : annex, parameters, id));
        return this;
    }

    /// <summary>The results of all cases. They are worked out as they are read or written.</summary>
    /// <exception cref="CaseFileException">A source cannot be read as cases at all.</exception>
    /// <exception cref="JobException">There is nothing to check, which must not be taken for a pass.</exception>
    public Results Check() => Input is { Count: 0, Messages: [] }
        ? throw new JobException("The job has no cases.")
        : new CheckResults(Input, _options);

    /// <summary>Finds the best point of a grid with which each case passes.</summary>
    /// <param name="plan">What varies, and in which cases.</param>
    /// <param name="objective">What is best; else the lightest sections, or the least values.</param>
    /// <param name="together">Whether all cases must pass with one choice.</param>
    /// <exception cref="StudyException">The study cannot be carried out.</exception>
    public SizingResults Size(StudyPlan plan, Objective? objective = null, bool together = false) =>
        SizingResults.Of(StudiedCases.Choose(_engine, Input, plan, _options), objective, together);

    /// <summary>Runs each case over a grid.</summary>
    /// <param name="plan">What varies, and in which cases.</param>
    /// <param name="values">The values to keep of each point; the check's main results if there are none.</param>
    /// <exception cref="StudyException">The study cannot be carried out.</exception>
    public SweepResults Sweep(StudyPlan plan, params IReadOnlyList<string> values) =>
        SweepResults.Of(StudiedCases.Choose(_engine, Input, plan, _options), values);

    /// <summary>Compares a check with the tests in the job's one table. Ask for nothing else before it.</summary>
    /// <exception cref="StudyException">The study cannot be carried out.</exception>
    public ComparisonResults Compare(ComparisonPlan plan)
    {
        var cases = _options.Cases;
        var ownGroups = plan.GroupBy.Where(name => !MayBeRead(name));
        var input = Open(cases with { Keep = [.. cases.Keep, plan.Measured, .. ownGroups] });
        return ComparisonResults.Of(_engine, input, plan, _options);
    }

    /// <inheritdoc/>
    public void Dispose() => _input?.Dispose();

    /// <summary>The engine, with the job's progress and cancellation where it has them.</summary>
    private static Engine Heeding(Engine engine, JobOptions? options)
    {
        engine = options?.CaseProgress is { } progress ? engine.WithProgress(progress) : engine;
        return options is { Cancellation.CanBeCanceled: true } ? engine.WithCancellation(options.Cancellation) : engine;
    }

    private JobInput Open(CaseOptions cases)
    {
        cases = cases.Cancellation.CanBeCanceled ? cases : cases with { Cancellation = _options.Cancellation };
        return _input ??= JobInput.Open(_openers, _typed, _options with { Cases = cases });
    }

    private Job Add(Func<CaseOptions, CaseSource> open)
    {
        RefuseIfOpen();
        _openers.Add(open);
        return this;
    }

    private void RefuseIfOpen()
    {
        if (_input is not null)
        {
            throw new InvalidOperationException("The job has read its sources, and takes no more.");
        }
    }

    /// <summary>To keep a column that may be an input would withhold it from the check.</summary>
    private bool MayBeRead(string column) =>
        Names.Normalise(column) is "id" or "check" or "annex"
        || column.IndexOfAny(['[', '(']) >= 0
        || _options.Cases.Check is not { } check
        || _engine.Accepts(check, null, column);
}
