using CodeRules.Contracts;

namespace CodeRules;

/// <summary>
/// One run of a check, from its inputs to its verdict. A run with no log rents one of its thread's instances, and so
/// allocates only its result.
/// </summary>
internal sealed class Execution : IDisposable
{
    [ThreadStatic]
    private static Execution? _spare;

    private readonly InputErrors _errors = new();
    private Execution? _nextSpare;
    private PartCallers? _parts;

    private Execution()
    {
        Verifier = new(Recorder);
        Parameters = new(this, Recorder);
        Root = new(this);
    }

    public Recorder Recorder { get; } = new();

    public Verifier Verifier { get; }

    public ParameterResolver Parameters { get; }

    /// <summary>The frame of the case's own check.</summary>
    public Frame Root { get; }

    public Binding Binding { get; private set; } = null!;

    public RunContext Context { get; private set; } = RunContext.None;

    public OwnItems Items { get; private set; }

    public Verdict Verdict => Verifier.Verdict;

    /// <summary>The typed result, or null if the calculation did not reach its end.</summary>
    public object? Result { get; private set; }

    public PartCallers Parts => _parts ?? Interlocked.CompareExchange(ref _parts, new(this), null) ?? _parts;

    public CheckInfo Info => Root.Followed(Binding.Info);

    /// <summary>Takes an instance of this thread's. Disposing gives it back.</summary>
    public static Execution Rent()
    {
        var execution = _spare ?? new();
        _spare = execution._nextSpare;
        return execution;
    }

    /// <summary>An instance to keep, which is never given back.</summary>
    public static Execution Own() => new();

    /// <summary>Runs a case with its log.</summary>
    public static (Calculation Calculation, object? Result) Logged(
        Binding binding, RunContext context, in Inputs inputs, string id)
    {
        var outer = Tracing.Assumptions;
        var assumptions = new List<Log.Formula>();
        Tracing.Assumptions = assumptions;
        try
        {
            var execution = new Execution();
            execution.Run(binding, context, Detail.Log, inputs);
            return (execution.ToCalculation(id, assumptions), execution.Result);
        }
        finally
        {
            Tracing.Assumptions = outer;
        }
    }

    public void Dispose()
    {
        Reset();
        _nextSpare = _spare;
        _spare = this;
    }

    public void Reset()
    {
        _errors.Clear();
        Recorder.Reset();
        Verifier.Reset();
        Parameters.Reset();
        Root.Reset();
        Result = null;
        _parts = null;
    }

    public void Run(Binding binding, RunContext context, Detail detail, in Inputs inputs)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        Binding = binding;
        Context = context;
        Root.Detail = detail == Detail.Verdict && binding.Annex is { ReadsSteps: true } ? Detail.Values : detail;
        Recorder.Start(detail, context.Draws);
        var outerTracing = Tracing.Active;
        Tracing.Active = false;
        try
        {
            if (Bind(inputs))
            {
                Tracing.Active = Root.IsTraced;
                Result = Work(inputs.Named);
            }
        }
        catch (Exception error) when (error is not (OutOfMemoryException or OperationCanceledException))
        {
            Record(error);
        }
        finally
        {
            Tracing.Active = outerTracing;
        }

        if (_errors.Any)
        {
            Verifier.Invalidate();
        }
        else
        {
            Verifier.Close(Root, inputs.Named?.LeftOut ?? context.LeftOut);
        }
    }

    /// <summary>The messages of a run with no log. That of a broken limit lacks its formula.</summary>
    public IReadOnlyList<Message> Messages() => _errors.Any || Recorder.Warnings.Count > 0 || _parts is not null
        ? [.. _errors.Messages, .. Recorder.Warnings, .. Reasons.OfParts(_parts?.Messages ?? [])]
        : [];

    /// <summary>The verdict with the given values, for a run that kept its values.</summary>
    public Outcome ToOutcome(string id, KeptValue[] values) =>
        new(id, Info, Verdict, values, Verifier.NotCheckedIds.ToArray(), Messages());

    /// <summary>The inputs that have a value, and then the parameters and steps.</summary>
    public KeptValue[] AllValues()
    {
        var row = Root.Inputs;
        var inputs = row.Contract.Order.Select(
            at => new KeptValue(row.InfoAt(at).Name, row.DatumAt(at), row.InfoAt(at).Unit));
        return [.. inputs.Where(input => input.Value.Kind != DatumKind.None), .. Recorder.Values];
    }

    private Calculation ToCalculation(string id, IReadOnlyList<Log.Formula> assumptions)
    {
        var check = Binding.Check;
        var inputs = Recorder.Journal!.Inputs;
        var entries = Recorder.Journal.Entries;
        return new(id, Info, Binding.Annex?.Info, Binding.Plugins, entries, _errors.Messages)
        {
            LazyPremises = _errors.Any ? null : new(() => Premises.Of(check!, inputs!, entries)),
            Assumptions = assumptions,
        };
    }

    /// <returns>Whether the inputs are complete and valid.</returns>
    private bool Bind(in Inputs inputs)
    {
        var named = inputs.Named;
        _errors.Place = named?.Place;
        var known = named?.Errors ?? inputs.Preset?.Errors;
        for (var i = 0; i < known?.Count; i++)
        {
            _errors.Add(known[i] with { Severity = Severity.Error, Place = known[i].Place ?? named?.Place });
        }

        if (Binding.Check is not { } check)
        {
            // A case that could not be read has no check to speak of.
            if (!_errors.Any || named?.Check.Length > 0)
            {
                _errors.Add(Binding.Error! with { Place = named?.Place });
            }

            return false;
        }

        var row = EmptyRow(check.Contract);
        inputs.Typed?.Write(row, 0);
        inputs.Preset?.Apply(row, Parameters);
        if (named is not null)
        {
            Parameters.Given = new Binder(check, _errors).Bind(row, named.Inputs, named.Parameters);
        }

        Items = new(named?.Catalogue ?? Context.Catalogue, Binding.Catalogue) { Annex = Binding.Annex };
        Completion.Complete(row, _errors, Items);
        check.Contract.Actions.MarkLists(row);
        Recorder.Journal?.AddInputs(row);
        return !_errors.Any;
    }

    private InputRow EmptyRow(Contract contract)
    {
        if (Root.Inputs?.Contract == contract)
        {
            Root.Inputs.Clear();
            return Root.Inputs;
        }

        return Root.Inputs = new(contract);
    }

    private object Work(Case? named)
    {
        if (Binding.Warning is { } warning)
        {
            _errors.Warn(warning);
        }

        if (_errors.Warnings is not null || named?.Notes.Count > 0)
        {
            Root.Calc.Clause("", "Remarks on the inputs");
            named?.Notes.ToList().ForEach(Root.Calc.Note);
            _errors.Warnings?.ForEach(Root.Calc.Warn);
            Root.Clause = null;
        }

        if (named is not null)
        {
            LinkLimits.Log(Root, named);
        }

        if (Binding.Parts is not null)
        {
            Parameters.RecordGiven(Root);
        }

        if (Binding.Annex is { } annex)
        {
            AnnexInterpreter.Open(Root, annex);
        }

        if (Root.IsTraced && Binding.Parts is not null && named?.Catalogue.Count > 0)
        {
            Log.OwnItemsTable.Write(Root.Calc, named.Catalogue);
            Root.Clause = null;
        }

        var result = Binding.Check!.Run(Root.Calc, Root.Inputs);
        AnnexInterpreter.Close(Root, Binding.Check);
        return result;
    }

    private void Record(Exception error)
    {
        if (error is not Halt halt)
        {
            var cause = error.GetBaseException();
            var text = $"The check {Binding.Info.Id} broke down: "
                + $"{cause.Message.TrimEnd('.')} ({cause.GetType().Name}).";
            _errors.Add(new Message(Severity.Error, text) { Place = _errors.Place, Fault = Fault.Breakdown });
        }
        else if (halt.EndsOutsideRange && Verdict.IsOutside)
        {
            var text = "The calculation ends here, because the case is outside its range. " + halt.Message;
            Recorder.Remark(Root, text, Severity.Warning, halt.Fault);
        }
        else
        {
            var slot = halt.Input is null ? -1 : Root.Inputs.Contract.IndexOf(halt.Input);
            var place = slot < 0 ? null : (Root.Inputs.SourceAt(slot) as Given)?.Place;
            _errors.Add(new(Severity.Error, halt.Message)
            {
                Input = halt.Input, Place = place ?? _errors.Place, Fault = halt.Fault,
            });
        }
    }

    /// <summary>What a run starts from: a typed input with its preset parameters, or a case by names.</summary>
    internal readonly record struct Inputs(IInputs? Typed, Preset? Preset, Case? Named)
    {
        public static implicit operator Inputs(Case named) => new(null, null, named);
    }
}
