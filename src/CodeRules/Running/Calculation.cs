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

    /// <summary>A calculation from its entries, as a trace holds them. Any error makes it invalid.</summary>
    public Calculation(string id, CheckInfo check, AnnexInfo? annex, IReadOnlyList<PluginInfo> plugins, IReadOnlyList<Entry> entries, IReadOnlyList<Message> errors)
    {
        (Id, Check, Annex, Plugins, Entries, Errors) = (id, check, annex, plugins, entries, errors);
        _verdict.IsInvalid = errors.Count > 0;
        foreach (var entry in entries)
        {
            Count(entry, ref _verdict);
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

    /// <summary>The id of the verification or part with that ratio.</summary>
    public string? Governing => _verdict.Governing;

    /// <summary>That id, followed through the parts down to a verification: <c>D9/flexural-buckling</c>.</summary>
    public string? GoverningPath => _verdict.GoverningPath;

    /// <summary>The combination of the innermost part on that path that names one.</summary>
    public string? GoverningCombination => _verdict.GoverningCombination;

    /// <summary>
    /// The id or path of the first requirement that is not met. It fails the case whatever the utilisation.
    /// </summary>
    public string? UnmetRequirement => _verdict.UnmetRequirement;

    /// <summary>
    /// False if something that was given is not verified, here or in a part, or the case is invalid.
    /// A pass that is not complete proves nothing.
    /// </summary>
    public bool IsComplete => _verdict.IsComplete;

    /// <summary>
    /// The parameters that it or its parts use and that the annex is known to lack. The verdict rests on stand-ins.
    /// </summary>
    public IEnumerable<string> LackedByAnnex => NotChecked.Where(entry => entry.IsAnnexValue)
        .SelectMany(entry => entry.Needs)
        .Concat(Parts.SelectMany(part => part.Calculation.LackedByAnnex))
        .Distinct();

    /// <summary>The checks that ran as its parts.</summary>
    public IEnumerable<PartEntry> Parts => Entries.OfType<PartEntry>();

    /// <summary>What makes it incomplete, each with the path of the part that it stands in, or an empty one.</summary>
    public IEnumerable<(string Part, NotCheckedEntry Gap)> Gaps => NotChecked.Where(entry => entry.IsGap)
        .Select(gap => ("", gap))
        .Concat(
            from part in CountedParts
            from inner in part.Calculation.Gaps
            select (inner.Part.Length == 0 ? part.Id : $"{part.Id}/{inner.Part}", inner.Gap));

    /// <summary>Every input, parameter and step.</summary>
    public IEnumerable<ValueEntry> Values => Entries.OfType<ValueEntry>();

    /// <summary>What was verified.</summary>
    public IEnumerable<VerificationEntry> Verifications => Entries.OfType<VerificationEntry>();

    /// <summary>What was left out for want of an input.</summary>
    public IEnumerable<NotCheckedEntry> NotChecked => Entries.OfType<NotCheckedEntry>();

    /// <summary>
    /// The errors; the broken limits, unmet requirements, gaps and warnings in the order of the log; and the parts'.
    /// </summary>
    public IReadOnlyList<Message> Messages => _messages ??=
    [
        .. Errors,
        .. Entries.Select(Reasons.Of).OfType<Message>(),
        .. Reasons.OfParts(
            from part in CountedParts
            from message in part.Calculation.Messages
            select (part.Id, message)),
    ];

    /// <summary>
    /// What other numbers must meet to be possible inputs and parameters: their bounds, and the conditions of <see cref="InputErrors.Unless"/>.
    /// Null for an invalid case, and for one that was made from its entries, since a trace does not hold them.
    /// </summary>
    public IReadOnlyList<Formula>? Premises => LazyPremises?.Value;

    /// <summary>What the rule read by <see cref="Condition.Unlogged"/>, each as a formula that is true. A trace does not hold these either.</summary>
    public IReadOnlyList<Formula> Assumptions { get; internal set; } = [];

    internal Lazy<IReadOnlyList<Formula>>? LazyPremises { get; set; }

    private IEnumerable<PartEntry> CountedParts => Parts.Where(part => !part.ValuesOnly);

    /// <summary>An input, parameter or step by its exact name, or null.</summary>
    public ValueEntry? Find(string name)
    {
        _byName ??= Values.GroupBy(value => value.Name).ToDictionary(same => same.Key, same => same.Last());
        return _byName.TryGetValue(name, out var entry) ? entry : null;
    }

    /// <summary>The verdict and the values without the log.</summary>
    public Outcome ToOutcome()
    {
        KeptValue[] values = [.. Values.Select(value => new KeptValue(value.Name, value.Value, value.Unit))];
        return new(Id, Check, _verdict, values, [.. NotChecked.Select(entry => entry.Id)], Messages);
    }

    internal static InvalidOperationException NoResult(IEnumerable<Message> messages) =>
        new("The case has no result. " + string.Join(" ", messages.Select(message => message.Text)));

    private static void Count(Entry entry, ref Verdict verdict)
    {
        switch (entry)
        {
            case LimitEntry { Holds: false }:
                verdict.IsOutside = true;
                break;
            case RequirementEntry { Holds: false } requirement:
                verdict.AddUnmet(requirement.Id);
                break;
            case VerificationEntry verification:
                verdict.Add(verification.Id, verification.Utilisation ?? double.PositiveInfinity, verification.Holds);
                break;
            case NotCheckedEntry left:
                verdict.NotChecked++;
                verdict.HasGap |= left.IsGap;
                break;
            case PartEntry { ValuesOnly: false } part:
                verdict.AddPart(part.Id, part.Calculation._verdict, part.Combination);
                break;
        }
    }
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
