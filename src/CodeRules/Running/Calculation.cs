using CodeRules.Log;

namespace CodeRules;

/// <summary>The annex of a calculation.</summary>
/// <param name="Code">Its code, such as <c>DE</c>.</param>
/// <param name="Document">The document that it stands for.</param>
public sealed record AnnexInfo(string Code, string Document);

/// <summary>A finished case: its log, and the verdict that follows from it. Reports, traces and audits all read this.</summary>
public class Calculation
{
    private readonly Verdict _verdict;
    private Dictionary<string, ValueEntry>? _byName;
    private IReadOnlyList<Message>? _messages;

    /// <summary>A calculation from its parts, as a trace holds them. Any error makes it invalid.</summary>
    public Calculation(string id, CheckInfo check, AnnexInfo? annex, IReadOnlyList<PluginInfo> plugins, IReadOnlyList<Entry> entries, IReadOnlyList<Message> errors)
    {
        (Id, Check, Annex, Plugins, Entries, Errors) = (id, check, annex, plugins, entries, errors);
        _verdict.IsInvalid = errors.Count > 0;
        foreach (var entry in entries)
        {
            _verdict.IsOutside |= entry is LimitEntry { Holds: false };
            _verdict.HasFailed |= entry is RequirementEntry { Holds: false };
            if (entry is VerificationEntry verification)
            {
                _verdict.Add(verification.Id, verification.Utilisation ?? double.PositiveInfinity, verification.Holds);
            }
        }
    }

    /// <summary>The user's name for the case.</summary>
    public string Id { get; }

    /// <summary>The check.</summary>
    public CheckInfo Check { get; }

    /// <summary>The annex, or null for the recommended values.</summary>
    public AnnexInfo? Annex { get; }

    /// <summary>The plugins of the check and of the annex.</summary>
    public IReadOnlyList<PluginInfo> Plugins { get; }

    /// <summary>The log: inputs, then parameters, then the clauses in order.</summary>
    public IReadOnlyList<Entry> Entries { get; }

    /// <summary>Why the case is invalid; else empty.</summary>
    public IReadOnlyList<Message> Errors { get; }

    /// <summary>The verdict. A pass covers only what was verified.</summary>
    public Status Status => _verdict.Status;

    /// <summary>The greatest ratio of demand to resistance; null if nothing was verified, or a demand meets no resistance at all.</summary>
    public double? Utilisation => _verdict.Utilisation;

    /// <summary>The id of the verification with that ratio.</summary>
    public string? Governing => _verdict.Governing;

    /// <summary>Every input, parameter and step.</summary>
    public IEnumerable<ValueEntry> Values => Entries.OfType<ValueEntry>();

    /// <summary>What was verified.</summary>
    public IEnumerable<VerificationEntry> Verifications => Entries.OfType<VerificationEntry>();

    /// <summary>What was left out for want of an input.</summary>
    public IEnumerable<NotCheckedEntry> NotChecked => Entries.OfType<NotCheckedEntry>();

    /// <summary>The errors, then the broken limits, unmet requirements and warnings in the order of the log.</summary>
    public IReadOnlyList<Message> Messages => _messages ??= [.. Errors, .. Entries.Select(MessageOf).OfType<Message>()];

    /// <summary>
    /// What other numbers must meet to be possible inputs and parameters: their bounds, and the conditions of <see cref="InputErrors.Unless"/>.
    /// Null for an invalid case, and for one that was made from its parts, since a trace does not hold them.
    /// </summary>
    public IReadOnlyList<Formula>? Premises => LazyPremises?.Value;

    /// <summary>What the rule read by <see cref="Condition.Unlogged"/>, each as a formula that is true. A trace does not hold these either.</summary>
    public IReadOnlyList<Formula> Assumptions { get; internal set; } = [];

    internal Lazy<IReadOnlyList<Formula>>? LazyPremises { get; set; }

    /// <summary>An input, parameter or step by its exact name, or null.</summary>
    public ValueEntry? Find(string name)
    {
        _byName ??= Values.GroupBy(value => value.Name).ToDictionary(same => same.Key, same => same.Last());
        return _byName.TryGetValue(name, out var entry) ? entry : null;
    }

    /// <summary>The verdict and the values without the log.</summary>
    public Outcome ToOutcome() =>
        new(Id, Check, _verdict, [.. Values.Select(value => (value.Name, value.Value, (Unit?)value.Unit))], [.. NotChecked.Select(entry => entry.Id)], Messages);

    internal static InvalidOperationException NoResult(IEnumerable<Message> messages) =>
        new("The case has no result. " + string.Join(" ", messages.Select(message => message.Text)));

    internal static Message NotMet(string what) => new(Severity.Warning, $"Requirement not met: {what.TrimEnd('.')}.");

    internal static Message Outside(string what, Formula? limit, string? advice) =>
        new(Severity.Warning, $"Outside the range of validity: {what.TrimEnd('.')}{(limit is null ? "." : $" ({limit} does not hold).")} {advice}".TrimEnd());

    private static Message? MessageOf(Entry entry) => entry switch
    {
        LimitEntry { Holds: false } limit => Outside(limit.Description ?? limit.Id, limit.Formula, limit.Advice) with
        {
            Input = limit.Formula.Names().OfType<InputEntry>().FirstOrDefault()?.Input,
        },
        RequirementEntry { Holds: false } requirement => NotMet(requirement.Description ?? requirement.Id),
        NoteEntry { Severity: Severity.Warning } note => new(Severity.Warning, note.Text),
        _ => null,
    };
}

/// <summary>A finished case with its typed result.</summary>
/// <typeparam name="TResult">The check's typed result.</typeparam>
public sealed class Calculation<TResult> : Calculation
    where TResult : class
{
    private readonly TResult? _result;

    internal Calculation(Calculation log, TResult? result)
        : base(log.Id, log.Check, log.Annex, log.Plugins, log.Entries, log.Errors) => (_result, LazyPremises, Assumptions) = (result, log.LazyPremises, log.Assumptions);

    /// <summary>False if the case is invalid, or so far outside its range that the calculation stopped.</summary>
    public bool HasResult => _result is not null;

    /// <summary>The typed result.</summary>
    /// <exception cref="InvalidOperationException">There is none: see <see cref="HasResult"/>.</exception>
    public TResult Result => _result ?? throw NoResult(Messages);
}
