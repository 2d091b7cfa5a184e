using CodeRules.Contracts;

namespace CodeRules;

/// <summary>How much of a calculation is kept.</summary>
internal enum Detail
{
    Verdict,
    Values,
    Log,
}

/// <summary>Ends a calculation early.</summary>
internal sealed class Halt(string message) : Exception(message)
{
    public string? Input { get; init; }

    /// <summary>After a broken limit of validity this is no error: the formulas were not meant for such a case.</summary>
    public bool EndsOutsideRange { get; init; }
}

// One run from its inputs to its verdict. A run with no log reuses its thread's instance, and so allocates only its result.
public sealed partial class Calc
{
    [ThreadStatic]
    private static Calc? _spare;

    private readonly InputErrors _errors = new();
    private readonly List<(string Name, Datum Value, Unit? Unit)> _values = [];
    private readonly List<Message> _warnings = [];
    private readonly List<string> _notChecked = [];
    private readonly HashSet<string> _remarks = [];
    private Detail _detail;
    private Verdict _verdict;
    private Binding? _binding;
    private Journal? _journal;
    private InputRow? _inputs;
    private OwnItems _items;
    private Datum[]? _userParameters;
    private InnerCheck? _inner;
    private string? _standard;
    private string? _edition;
    private bool _isPreNormative;
    private bool _isRented;

    internal Verdict Verdict => _verdict;

    internal static Calc Rent()
    {
        var calc = _spare is { _isRented: false } spare ? spare : _spare = new Calc();
        calc._isRented = true;
        return calc;
    }

    internal void Return()
    {
        Reset();
        _isRented = false;
    }

    private void Reset()
    {
        if (_detail != Detail.Verdict || _values.Count + _warnings.Count + _notChecked.Count > 0 || _errors.Any)
        {
            _values.Clear();
            _warnings.Clear();
            _notChecked.Clear();
            _remarks.Clear();
            _errors.Clear();
        }

        (_verdict, _scope, _inner, _standard, _edition, _isPreNormative, _userParameters) = (default, null, null, null, null, false, null);
        _isAdjusting = false;
    }

    /// <returns>The typed result, or null if the calculation did not reach its end.</returns>
    internal object? Execute(Binding binding, Detail detail, IInputs? typed, Case? named, IReadOnlyList<Given>? parameters)
    {
        (_binding, _detail) = (binding, detail == Detail.Verdict && binding.Annex is { ReadsSteps: true } ? Detail.Values : detail);
        _journal = detail == Detail.Log ? new Journal() : null;
        var (outerTracing, result) = (Tracing.Active, default(object));
        Tracing.Active = false;
        try
        {
            if (Bind(binding, typed, named, parameters) is { } inputs)
            {
                Tracing.Active = IsTraced;
                result = Work(binding, inputs, named);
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

        _verdict.IsInvalid = _errors.Any;
        return result;
    }

    internal Calculation ToCalculation(string id)
    {
        var (check, inputs, entries) = (_binding!.Check, _journal!.Inputs, _journal.Entries);
        return new(id, Info, _binding.Annex?.Info, _binding.Plugins, entries, _errors.Messages)
        {
            LazyPremises = _errors.Any ? null : new(() => Premises.Of(check!, inputs!, entries)),
        };
    }

    internal Outcome ToOutcome(string id)
    {
        var inputs = _inputs!.Contract.Order.Select(at => (_inputs.InfoAt(at).Name, Value: _inputs.DatumAt(at), (Unit?)_inputs.InfoAt(at).Unit));
        return new(id, Info, _verdict, [.. inputs.Where(input => input.Value.Kind != DatumKind.None), .. _values], [.. _notChecked], [.. _warnings]);
    }

    private CheckInfo Info => _isPreNormative ? Followed with { Standing = Standing.PreNormative } : Followed;

    private CheckInfo Followed => _edition is null ? _binding!.Info
        : _standard is null ? _binding!.Info with { Edition = _edition }
        : _binding!.Info with { Standard = _standard, Edition = _edition, Standing = Standing.Standard };

    private static IEnumerable<(string Name, Given Given)> LinksOutsideRange(InputRow row) =>
        Enumerable.Range(0, row.Sizes.Length).SelectMany(at => row.ListAt(at) is { } list
            ? LinksOutsideRange(list)
            : row.SourceAt(at) is Given { LinkIsOutsideRange: true } given ? [(row.NameAt(at), given)] : []);

    private InputRow? Bind(Binding binding, IInputs? typed, Case? named, IReadOnlyList<Given>? parameters)
    {
        if (named is not null)
        {
            _errors.Place = named.Place;
            foreach (var error in named.Errors)
            {
                _errors.Add(error with { Severity = Severity.Error, Place = error.Place ?? named.Place });
            }
        }

        if (binding.Check is not { } check)
        {
            // A case that could not be read has no check to speak of.
            if (!_errors.Any || named!.Check.Length > 0)
            {
                _errors.Add(binding.Error! with { Place = named?.Place });
            }

            return null;
        }

        if (_inputs?.Contract == check.Contract)
        {
            _inputs.Clear();
        }
        else
        {
            _inputs = new InputRow(check.Contract);
        }

        typed?.Write(_inputs, 0);
        if (named is not null || parameters is not null)
        {
            _userParameters = new Binder(check, _errors).Bind(_inputs, named?.Inputs ?? [], parameters ?? []);
        }

        _items = new(named?.Catalogue ?? _sharedItems, binding.Catalogue);
        Completion.Complete(_inputs, _errors, _items);
        _journal?.AddInputs(_inputs);
        return _errors.Any ? null : _inputs;
    }

    private object Work(Binding binding, InputRow inputs, Case? named)
    {
        if (named is not null && named.Inputs.Concat(named.Parameters).Any(given => given.LinkIsOutsideRange || given.Items is not null))
        {
            LimitLinks(LinksOutsideRange(inputs).Concat(named.Inputs.Concat(named.Parameters).Where(given => given.LinkIsOutsideRange).Select(given => (given.Name, given))));
        }

        if (binding.Annex is not { } annex)
        {
            return binding.Check!.Run(this, inputs);
        }

        OpenAnnex(annex);
        var result = binding.Check!.Run(this, inputs);
        CloseAnnex(binding.Check);
        return result;
    }

    private void LimitLinks(IEnumerable<(string Name, Given Given)> links)
    {
        foreach (var from in links.Select(link => link.Given.Link?.From ?? "").Distinct())
        {
            Clause("", "Values from earlier cases");
            var status = Lookup("status." + from, Status.OutsideRange, $"case {from}", "Status of an earlier case");
            Limit("link." + from, !status.Is(Status.OutsideRange), null, $"A value comes from case {Names.Quote(from)}, which must be within its range");
        }
    }

    private void Record(Exception error)
    {
        if (error is Halt { EndsOutsideRange: true } && _verdict.IsOutside)
        {
            Warn("The calculation ends here, because the case is outside its range. " + error.Message);
        }
        else if (error is Halt halt)
        {
            var slot = halt.Input is null ? -1 : Array.IndexOf(_inputs!.Contract.SlotNames, halt.Input);
            _errors.Add(halt.Input, halt.Message, slot < 0 ? null : (_inputs!.SourceAt(slot) as Given)?.Place);
        }
        else
        {
            var cause = error.GetBaseException();
            _errors.Add(null, $"The check {_binding!.Info.Id} broke down: {cause.Message.TrimEnd('.')} ({cause.GetType().Name}).", null);
        }
    }
}
