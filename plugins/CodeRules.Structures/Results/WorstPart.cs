using System.Diagnostics.CodeAnalysis;

namespace CodeRules.Structures;

/// <summary>One run of a part with no log, which can be run again with one.</summary>
/// <param name="Status">Its status.</param>
/// <param name="Governing">Its governing verification, if it has one.</param>
/// <param name="Ratio">Its utilisation: -1 if nothing was verified, and infinite if there is no resistance.</param>
/// <param name="Combination">The combination of its actions.</param>
/// <param name="x">Its place along the member, in metres.</param>
/// <param name="Run">Runs it as a part, with an id.</param>
internal sealed record Trial(
    Status Status, string? Governing, double Ratio, string Combination, double? x,
    Func<Calc, string, PartOptions, CheckedPart> Run)
{
    /// <summary>Its utilisation as a result: 0 where nothing acts, and absent where there is no number.</summary>
    public double? Utilisation => Ratio switch
    {
        < 0 => Status == Status.Computed ? 0 : null,
        double.PositiveInfinity => null,
        _ => Ratio,
    };
}

/// <summary>
/// The worst of the many runs for one member, joint or deflection. Of equal utilisations the first governs.
/// </summary>
[SuppressMessage("CodeRules", "CR101", Justification = "A search with no log. What it finds is run again with one.")]
internal sealed class WorstPart
{
    // Shear is verified at every station, so the check of a member's stability need not miss it.
    private static readonly PartOptions _options = new() { Covers = ["shear"] };

    private Trial? _worstStatus;
    private Trial? _incomplete;

    /// <summary>The run of the greatest utilisation; null before the first.</summary>
    public Trial? Greatest { get; private set; }

    public double Ratio => Greatest?.Ratio ?? -1;

    public Status Status => _worstStatus?.Status ?? Status.Computed;

    public bool IsInvalid => Status == Status.Invalid;

    /// <summary>Whether a run fails, is outside its range or is invalid.</summary>
    public bool BarsAPass => Status <= Status.Fail;

    public bool IsComplete => _incomplete is null;

    /// <summary>Parameters that the user gave for this item alone.</summary>
    public IReadOnlyList<Given> Parameters { get; init; } = [];

    public static Outcome<T> Evaluate<T>(Calc calc, ICheckInput<T> input)
        where T : class => calc.Evaluate(input, _options);

    public static double RatioOf<T>(in Outcome<T> outcome)
        where T : class => outcome.Governing is null ? -1 : outcome.Utilisation ?? double.PositiveInfinity;

    /// <summary>Evaluates an input with this item's parameters, and offers it.</summary>
    public Outcome<T> Try<T>(Calc calc, ICheckInput<T> input, string combination)
        where T : class
    {
        var outcome =
            calc.Evaluate(input, Parameters.Count == 0 ? _options : _options with { Parameters = Parameters });
        Offer(input, outcome, combination);
        return outcome;
    }

    /// <summary>Whether <see cref="Offer"/> would keep it.</summary>
    public bool IsExceededBy<T>(in Outcome<T> outcome)
        where T : class =>
        IsGreater(RatioOf(outcome)) || IsWorse(outcome.Status, RatioOf(outcome)) || (IsComplete && !outcome.IsComplete);

    public void Offer<T>(ICheckInput<T> input, in Outcome<T> outcome, string combination, double? x = null)
        where T : class
    {
        if (!IsExceededBy(outcome))
        {
            return;
        }

        var trial = new Trial(outcome.Status, outcome.Governing, RatioOf(outcome), combination, x, RunnerOf(input));
        if (IsGreater(trial.Ratio))
        {
            Greatest = trial;
        }

        if (IsWorse(trial.Status, trial.Ratio))
        {
            _worstStatus = trial;
        }

        if (!outcome.IsComplete)
        {
            _incomplete ??= trial;
        }
    }

    /// <summary>
    /// Keeps the run of the greatest utilisation as a part. If another has a worse status or is incomplete, that is
    /// kept too, so the structure is no better than any run.
    /// </summary>
    public CheckedPart? Keep(Calc calc, string id, string description, bool isBrief, string? lacks = null)
    {
        if (Greatest is null)
        {
            return null;
        }

        var part = Run(IsInvalid ? _worstStatus! : Greatest, id, isBrief);
        var isComplete = part.IsComplete;
        if (Status < part.Status)
        {
            isComplete &= Run(_worstStatus!, $"{id}.{Status.ToWord()}", isBrief).IsComplete;
        }

        if (isComplete && _incomplete is not null)
        {
            Run(_incomplete, $"{id}.incomplete", isBrief);
        }

        return part;

        CheckedPart Run(Trial trial, string name, bool brief) => trial.Run(calc, name, _options with
        {
            Description = description,
            Combination = trial.Combination,
            X = trial.x is { } x ? new Datum(x, m.Dimension) : default,
            IsBrief = brief,
            Lacks = lacks,
            Parameters = Parameters,
        });
    }

    private static Func<Calc, string, PartOptions, CheckedPart> RunnerOf<T>(ICheckInput<T> input)
        where T : class => (calc, id, options) => calc.Check(id, input, options);

    private bool IsGreater(double ratio) => Greatest is null || !Tolerance.AtMost(ratio, Greatest.Ratio);

    // The statuses are declared from the worst to the best.
    private bool IsWorse(Status status, double ratio) =>
        _worstStatus is null
        || status < _worstStatus.Status
        || (status == _worstStatus.Status && !Tolerance.AtMost(ratio, _worstStatus.Ratio));
}
