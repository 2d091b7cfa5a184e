using System.Reflection;
using CodeRules.Contracts;

namespace CodeRules;

/// <summary>Runs checks. It is immutable and safe across threads. Bad input gives a status with messages, never an exception.</summary>
public sealed partial class Engine
{
    private readonly PluginVersions _versions;
    private readonly Registry _registry;

    internal Engine(PluginVersions versions, RunContext? context = null)
    {
        _versions = versions;
        _registry = versions.Unpinned;
        Context = context ?? RunContext.None;
    }

    /// <summary>The version of this library.</summary>
    public static string Version => typeof(Engine).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    /// <summary>The plugins, loaded or not, each in the version that a case gets unless it pins another.</summary>
    public IReadOnlyList<PluginSource> Plugins => _registry.Sources;

    /// <summary>The other versions of those plugins, which a case can ask for with <see cref="Case.Pins"/>.</summary>
    public IReadOnlyList<PluginSource> OtherVersions => [.. _versions.Others];

    /// <summary>Every check, by id. Asking loads every plugin.</summary>
    public IReadOnlyList<Check> Checks =>
    [
        .. _registry.All.SelectMany(plugin => plugin.Checks)
            .Select(check => check.PartInputs.Count == 0 ? check : Find(check.Info.Id, out _) ?? check)
            .OrderBy(check => check.Info.Id, StringComparer.Ordinal),
    ];

    /// <summary>What each annex holds and lacks, or why it cannot be used, by code. Asking loads every plugin.</summary>
    public IReadOnlyList<AnnexSummary> Annexes => [.. _registry.Annexes.SummariseAll()];

    /// <summary>Why plugins were left out or have failed to load so far.</summary>
    public IReadOnlyList<string> Problems => [.. _registry.Problems];

    internal RunContext Context { get; }

    /// <summary>An engine with one plugin and nothing else.</summary>
    public static Engine With<TPlugin>()
        where TPlugin : Plugin, new() => new EngineBuilder().Add<TPlugin>().Build();

    /// <summary>
    /// The same engine, whose runs end with an <see cref="OperationCanceledException"/> once the token is cancelled.
    /// </summary>
    public Engine WithCancellation(CancellationToken cancellation) =>
        new(_versions, Context with { Cancellation = cancellation });

    /// <summary>The same engine, whose checks of whole structures say how far they have come.</summary>
    public Engine WithProgress(IProgress<RunProgress>? progress) =>
        new(_versions, Context with { Progress = progress });

    /// <summary>The items that the program and the plugins have added to a catalogue, such as <c>section</c>.</summary>
    public IReadOnlyList<CatalogueItem> OwnItems(string catalogue) => [.. _registry.Catalogue?.All(catalogue) ?? []];

    /// <summary>A check by its id, or null with the reason and a suggestion.</summary>
    public Check? Find(string id, out string? error)
    {
        var binding = _registry.Bind(id, null);
        error = binding.Error?.Text;
        return binding.Declared ?? binding.Check;
    }

    /// <summary>A check with every input and parameter that it takes under an annex, or null with the reason.</summary>
    public Check? Find(string id, string? annex, out string? error)
    {
        var binding = _registry.Bind(id, annex);
        error = binding.Error?.Text;
        return binding.Check;
    }

    /// <summary>What an annex holds and lacks. Of one that is unknown or faulty, <see cref="AnnexSummary.Problem"/> says so.</summary>
    public AnnexSummary FindAnnex(string code) => _registry.Annexes.Summarise(code);

    /// <summary>The inputs that an annex adds to a check and that have an effect there, for a form or a schema. None if either is unknown.</summary>
    public IReadOnlyList<InputInfo> AnnexInputs(string check, string? annex) =>
        [.. _registry.Bind(check, annex).AnnexInputs];

    /// <summary>Whether a case of this check, under this annex, takes an input or parameter of this name.</summary>
    public bool Accepts(string check, string? annex, string name) => Accepts(new(check, []) { Annex = annex }, name);

    /// <summary>Whether the check of a case, under its annex and pins, takes an input or parameter of this name.</summary>
    public bool Accepts(Case @case, string name) => _versions.Bind(@case).Check is { } found
        && (Names.IndexOf(found.Contract.SlotNames, name) >= 0 || Names.IndexOf([.. found.Parameters.Select(parameter => parameter.Name)], name) >= 0);

    /// <summary>The inputs that the catalogue names of a case fill, with their sources, even if the case is invalid. A list's field is <c>list.field</c>.</summary>
    public IReadOnlyList<(string Input, string Source)> FilledFromCatalogue(Case @case)
    {
        if (_registry.Bind(@case.Check, null).Check is not { } check)
        {
            return [];
        }

        var (inputs, errors) = (new InputRow(check.Contract), new InputErrors());
        new Binder(check, errors).BindInputs(inputs, @case.Inputs);
        Completion.Complete(inputs, errors, new(@case.Catalogue, _registry.Catalogue));
        return [.. Filled(inputs, "").Distinct()];

        static IEnumerable<(string, string)> Filled(InputRow row, string prefix) => Enumerable.Range(0, row.Sizes.Length).SelectMany(at =>
            row.ListAt(at) is { } list ? Filled(list, prefix + row.InfoAt(at).Name + ".")
            : row.Origins[at] == Origin.Catalogue && row.SourceAt(at) is string source ? [(prefix + row.InfoAt(at).Name, source)]
            : []);
    }

    /// <summary>Runs a check with its full log.</summary>
    /// <param name="input">The inputs, whose type selects the check.</param>
    /// <param name="annex">The code of an annex.</param>
    /// <param name="parameters">The user's parameters, and the inputs that the annex adds: <c>[new("gamma_M1", 1.1), new("structure", "bridge")]</c>.</param>
    /// <param name="id">The case's name in reports.</param>
    public Calculation<TResult> Run<TResult>(ICheckInput<TResult> input, string? annex = null, IReadOnlyList<Given>? parameters = null, string id = "1")
        where TResult : class
    {
        var binding = _registry.Bind(input.GetType(), annex);
        var (log, result) = Execution.Logged(binding, Context, new(input, Preset.Of(binding, parameters), null), id);
        return new(log, (TResult?)result);
    }

    /// <summary>Runs a case with its full log.</summary>
    public Calculation Run(Case @case) => Run(@case, withFigures: true);

    /// <summary>Runs a case with its log. Laying out its sketches and plots takes most of the time, and only reports and traces show them.</summary>
    public Calculation Run(Case @case, bool withFigures) =>
        Execution.Logged(_versions.Bind(@case), Context with { Draws = withFigures }, @case, @case.Id).Calculation;

    /// <summary>
    /// Gives the verdict, the messages and the result of <see cref="Run{TResult}"/> with no log, many times faster.
    /// </summary>
    public Outcome<TResult> Evaluate<TResult>(ICheckInput<TResult> input, string? annex = null, IReadOnlyList<Given>? parameters = null)
        where TResult : class
    {
        var binding = _registry.Bind(input.GetType(), annex);
        using var execution = Execution.Rent();
        execution.Run(binding, Context, Detail.Verdict, new(input, Preset.Of(binding, parameters), null));
        var verdict = execution.Verdict;
        var messages = verdict.NeedsReasons ? Run(input, annex, parameters).Messages : execution.Messages();
        return new(verdict, (TResult?)execution.Result, messages);
    }

    /// <summary>Gives the verdict and the named values of <see cref="Run(Case)"/> with no log, many times faster.</summary>
    public Outcome Evaluate(Case @case)
    {
        using var execution = Execution.Rent();
        execution.Run(_versions.Bind(@case), Context, Detail.Values, @case);
        return execution.Verdict.NeedsReasons
            ? Run(@case, withFigures: false).ToOutcome()
            : execution.ToOutcome(@case.Id, execution.AllValues());
    }

    /// <summary>
    /// Checks any number of rows of actions with no log, on all cores and in constant memory. It gives the worst row of
    /// each verification, and runs the governing row with the log.
    /// </summary>
    /// <param name="rows">The rows. They are read once, on the calling thread.</param>
    /// <param name="inputOf">
    /// Makes a row's typed input, on any thread: <c>row => girder with { TransverseForce = row.F }</c>.
    /// </param>
    /// <param name="options">The annex, the parameters, the threads, and who is told of progress.</param>
    /// <param name="cancellation">Ends the scan with an <see cref="OperationCanceledException"/>.</param>
    public Envelope<TRow> Envelope<TRow>(
        IEnumerable<TRow> rows, Func<TRow, IInputs> inputOf, EnvelopeOptions? options = null,
        CancellationToken cancellation = default) =>
        Envelope(rows, options, context => new TypedRows<TRow>(CallerOf(context, options), inputOf), cancellation);

    /// <summary>An envelope of rows that become cases, with their inputs by name.</summary>
    /// <param name="rows">The rows. They are read once, on the calling thread.</param>
    /// <param name="caseOf">Makes a row's case, on any thread.</param>
    /// <param name="options">The threads, and who is told of progress.</param>
    /// <param name="cancellation">Ends the scan with an <see cref="OperationCanceledException"/>.</param>
    public Envelope<TRow> Envelope<TRow>(
        IEnumerable<TRow> rows, Func<TRow, Case> caseOf, EnvelopeOptions? options = null,
        CancellationToken cancellation = default) =>
        Envelope(rows, options, context => new NamedRows<TRow>(_versions, context, caseOf), cancellation);

    /// <summary>Readies a case to be evaluated many times with other values for some of its inputs, faster still than <see cref="Evaluate(Case)"/>.</summary>
    /// <param name="shared">The check, the annex and the values that stay. Its own value of a varied input is dropped.</param>
    /// <param name="varied">The name, unit and decimal mark of each input or parameter that varies: <c>new("t_w", default) { Unit = Units.mm }</c>.</param>
    /// <param name="wanted">
    /// The exact names of the values that each outcome is to hold. One that the check cannot give makes it invalid.
    /// </param>
    public PreparedCase Prepare(Case shared, IReadOnlyList<Given> varied, IReadOnlyList<string> wanted)
    {
        var binding = _versions.Bind(shared);
        var misspelt =
            from name in wanted
            let advice = StepNames.Refuse(binding, name)
            where advice is not null
            select new Message(
                Severity.Error, $"{Names.Quote(name)} is wanted, and is no value of {binding.Info.Id}{advice}");
        return new(this, binding, shared with { Errors = [.. shared.Errors, .. misspelt] }, varied, wanted);
    }

    /// <summary>Whether some case of this check may have a value of this exact name. False if it is misspelt.</summary>
    public bool MayGive(Case @case, string name) => StepNames.Refuse(_versions.Bind(@case), name) is null;

    private Caller CallerOf(RunContext context, EnvelopeOptions? options) =>
        new(type => _registry.Bind(type, options?.Annex), context, options?.Parameters, parent: null);

    private Envelope<TRow> Envelope<TRow>(
        IEnumerable<TRow> rows, EnvelopeOptions? options, Func<RunContext, IRowSource<TRow>> sourceOf,
        CancellationToken cancellation)
    {
        options ??= new();
        using var either = CancellationTokenSource.CreateLinkedTokenSource(cancellation, Context.Cancellation);
        var source = sourceOf(Context with { Cancellation = either.Token, Progress = null });
        var progress = options.Progress ?? Context.Progress;
        var envelope = new Scanner<TRow>(source, options.MaxThreads, progress, either.Token).Scan(rows);
        envelope.Calculation = envelope.Governing is { } governing ? source.Logged(governing.Row, options.Id) : null;
        return envelope;
    }
}
