using System.Globalization;
using CodeRules.Contracts;

namespace CodeRules;

/// <summary>
/// A case that is run many times with other values for some inputs, as the rows of a table or the points of a grid are. Names and units
/// are settled once, and only the wanted values are kept. Make one with <see cref="Engine.Prepare"/> for each thread.
/// </summary>
public sealed class PreparedCase
{
    private readonly Engine _engine;
    private readonly Binding _binding;
    private readonly Case _shared;
    private readonly VariedInput[] _varied;
    private readonly Filling? _filling;
    private readonly Execution _execution = Execution.Own();
    private readonly RunContext _context;
    private readonly Execution.Inputs _inputs;
    private readonly string[] _wanted;

    internal PreparedCase(Engine engine, Binding binding, Case shared, IReadOnlyList<Given> varied, IReadOnlyList<string> wanted)
    {
        (_engine, _binding) = (engine, binding);
        _varied = [.. varied.Select(given => new VariedInput(binding.Check, given, shared))];
        _shared = shared with { Inputs = [.. shared.Inputs.Where(Stays)], Parameters = [.. shared.Parameters.Where(Stays)] };
        _filling = binding.Check is { } check && IsPlain() ? Filling.Of(check, _shared) : null;
        _inputs = new(_filling, new Preset(_filling?.Parameters, null, []), null);
        _context = engine.Context with { Catalogue = shared.Catalogue, LeftOut = shared.LeftOut };
        _wanted = [.. wanted];
        var needsAll = binding.Annex is { ReadsSteps: true } || wanted.Any(name => name.Contains('.'));
        _execution.Recorder.Wanted = needsAll ? null : _wanted;

        bool Stays(Given given) => given.Precedence != Precedence.Own || !_varied.Any(input => input.IsNamedBy(given));
    }

    /// <summary>The case with these values, to run with its log.</summary>
    /// <param name="values">
    /// One for each varied input: a text as typed, a pure number in that input's <see cref="Given.Unit"/>, a quantity, or nothing.
    /// </param>
    public Case With(params Datum[] values) => _shared with
    {
        Inputs =
        [
            .. _shared.Inputs,
            .. _varied.Select((input, i) => values[i] is { Kind: DatumKind.Number } number && number.Dimension == Dimension.None
                ? input.Given with { Datum = number.SI.ToString("R", CultureInfo.InvariantCulture), Mark = DecimalMark.Point }
                : input.Given with { Datum = values[i] }).Where(given => !given.IsEmpty),
        ],
    };

    /// <summary>The verdict and the wanted values that <see cref="With"/> would lead to. The message of a broken limit lacks its formula.</summary>
    /// <inheritdoc cref="With" path="/param"/>
    public Outcome Evaluate(params Datum[] values) => TryEvaluate(values) ?? _engine.Evaluate(With(values));

    /// <summary>As <see cref="Evaluate"/>, but null where that would take the slow way, as it does to say why a case is invalid.</summary>
    /// <inheritdoc cref="With" path="/param"/>
    public Outcome? TryEvaluate(params Datum[] values)
    {
        if (values.Length != _varied.Length)
        {
            throw new ArgumentException($"There must be {_varied.Length} values.", nameof(values));
        }

        if (_filling is null)
        {
            return null;
        }

        _filling.Reset();
        for (var i = 0; i < values.Length; i++)
        {
            if (values[i].Kind != DatumKind.None && !_varied[i].TryStore(values[i], _filling.Row, _filling.Parameters))
            {
                return null;
            }
        }

        _execution.Reset();
        _execution.Run(_binding, _context, Detail.Values, _inputs);
        return _execution.Verdict.IsInvalid ? null : _execution.ToOutcome(_shared.Id, WantedValues());
    }

    private KeptValue[] WantedValues()
    {
        var steps = _execution.Recorder.Values;
        var inputs = _execution.Root.Inputs;
        var found = new KeptValue[_wanted.Length];
        var count = 0;
        foreach (var name in _wanted)
        {
            var at = steps.Count - 1;
            while (at >= 0 && steps[at].Name != name)
            {
                at--;
            }

            if (at >= 0)
            {
                found[count++] = steps[at];
            }
            else if (inputs.Contract.IndexOf(name) is >= 0 and var slot && inputs.DatumAt(slot).Kind != DatumKind.None)
            {
                found[count++] = new(name, inputs.DatumAt(slot), inputs.InfoAt(slot).Unit);
            }
        }

        Array.Resize(ref found, count);
        return found;
    }

    private static bool HasLinkOutsideRange(IEnumerable<Given> values) =>
        values.Any(given => given.LinkIsOutsideRange
            || (given.Items is { } rows and not PackedRows && rows.Any(HasLinkOutsideRange)));

    private bool IsPlain() => _shared.Errors.Count == 0
        && !HasLinkOutsideRange(_shared.Inputs.Concat(_shared.Parameters))
        && _varied.All(input => _varied.Count(other => other.IsNamedBy(input.Given)) <= 1);

    /// <summary>The shared values, bound once, and a copy of them that takes the varied ones.</summary>
    private sealed class Filling(InputRow shared, Datum[] sharedParameters) : IInputs
    {
        public InputRow Row { get; } = new(shared.Contract);

        public Datum[] Parameters { get; } = new Datum[sharedParameters.Length];

        public static Filling? Of(Check check, Case shared)
        {
            var (row, errors) = (new InputRow(check.Contract), new InputErrors());
            var parameters = new Binder(check, errors).Bind(row, shared.Inputs, shared.Parameters);
            return errors.Any ? null : new(row, parameters ?? new Datum[check.Parameters.Count]);
        }

        public void Reset()
        {
            Row.CopyFrom(shared);
            Array.Copy(sharedParameters, Parameters, Parameters.Length);
        }

        public void Write(InputRow row, int at) => row.CopyFrom(Row);
    }
}
