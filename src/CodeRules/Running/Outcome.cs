namespace CodeRules;

/// <summary>The verdict and typed result of a check that ran with no log.</summary>
/// <typeparam name="TResult">The check's typed result.</typeparam>
public readonly struct Outcome<TResult>
    where TResult : class
{
    private readonly Verdict _verdict;
    private readonly TResult? _result;
    private readonly IReadOnlyList<Message>? _messages;

    internal Outcome(Verdict verdict, TResult? result, IReadOnlyList<Message>? messages) => (_verdict, _result, _messages) = (verdict, result, messages);

    /// <inheritdoc cref="Calculation.Status"/>
    public Status Status => _verdict.Status;

    /// <inheritdoc cref="Calculation.Utilisation"/>
    public double? Utilisation => _verdict.Utilisation;

    /// <inheritdoc cref="Calculation.Governing"/>
    public string? Governing => _verdict.Governing;

    /// <inheritdoc cref="Calculation.GoverningPath"/>
    public string? GoverningPath => _verdict.GoverningPath;

    /// <inheritdoc cref="Calculation.GoverningCombination"/>
    public string? GoverningCombination => _verdict.GoverningCombination;

    /// <inheritdoc cref="Calculation.UnmetRequirement"/>
    public string? UnmetRequirement => _verdict.UnmetRequirement;

    /// <inheritdoc cref="Calculation.IsComplete"/>
    public bool IsComplete => _verdict.IsComplete;

    /// <summary>How many verifications were left out for want of an input.</summary>
    public int NotChecked => _verdict.NotChecked;

    /// <inheritdoc cref="Calculation.Messages"/>
    public IReadOnlyList<Message> Messages => _messages ?? [];

    /// <inheritdoc cref="Calculation{TResult}.HasResult"/>
    public bool HasResult => _result is not null;

    /// <inheritdoc cref="Calculation{TResult}.Result"/>
    public TResult Result => _result ?? throw Calculation.NoResult(Messages);
}

/// <summary>The verdict and the named values of a case, without its log.</summary>
public sealed class Outcome
{
    private const int MostSearched = 500;

    private readonly Verdict _verdict;
    private readonly KeptValue[] _values;
    private Dictionary<string, int>? _places;

    internal Outcome(
        string id, CheckInfo check, Verdict verdict, KeptValue[] values, IReadOnlyList<string> notChecked,
        IReadOnlyList<Message> messages) =>
        (Id, Check, _verdict, _values, NotChecked, Messages) = (id, check, verdict, values, notChecked, messages);

    /// <inheritdoc cref="Calculation.Id"/>
    public string Id { get; }

    /// <inheritdoc cref="Calculation.Check"/>
    public CheckInfo Check { get; }

    /// <inheritdoc cref="Calculation.Status"/>
    public Status Status => _verdict.Status;

    /// <inheritdoc cref="Calculation.Utilisation"/>
    public double? Utilisation => _verdict.Utilisation;

    /// <inheritdoc cref="Calculation.Governing"/>
    public string? Governing => _verdict.Governing;

    /// <inheritdoc cref="Calculation.GoverningPath"/>
    public string? GoverningPath => _verdict.GoverningPath;

    /// <inheritdoc cref="Calculation.GoverningCombination"/>
    public string? GoverningCombination => _verdict.GoverningCombination;

    /// <inheritdoc cref="Calculation.UnmetRequirement"/>
    public string? UnmetRequirement => _verdict.UnmetRequirement;

    /// <inheritdoc cref="Calculation.IsComplete"/>
    public bool IsComplete => _verdict.IsComplete;

    /// <summary>The ids of the verifications that were left out for want of an input.</summary>
    public IReadOnlyList<string> NotChecked { get; }

    /// <summary>The errors, broken limits, unmet requirements, gaps and warnings.</summary>
    public IReadOnlyList<Message> Messages { get; }

    /// <summary>The names that <see cref="Find"/> knows.</summary>
    public IEnumerable<string> Names => _values.Select(value => value.Name).Distinct();

    internal Verdict Verdict => _verdict;

    /// <summary>
    /// The same outcome under another id, as one of a <see cref="PreparedCase"/> needs for its own row.
    /// </summary>
    public Outcome WithId(string id) => new(id, Check, _verdict, _values, NotChecked, Messages);

    /// <summary>An input, parameter or step by its exact name, with the unit to show it in; null if there is none.</summary>
    public (Datum Value, Unit Unit)? Find(string name)
    {
        var i = LastIndexOf(name);
        return i < 0 ? null : (_values[i].Value, _values[i].Unit ?? Unit.DisplayFor(_values[i].Value.Dimension));
    }

    // A row of a table has few values and is best searched; a large frame has tens of thousands.
    private int LastIndexOf(string name)
    {
        if (_values.Length > MostSearched)
        {
            _places ??= Enumerable.Range(0, _values.Length).GroupBy(i => _values[i].Name).ToDictionary(same => same.Key, same => same.Last());
            return _places.TryGetValue(name, out var place) ? place : -1;
        }

        var at = _values.Length - 1;
        while (at >= 0 && _values[at].Name != name)
        {
            at--;
        }

        return at;
    }
}
