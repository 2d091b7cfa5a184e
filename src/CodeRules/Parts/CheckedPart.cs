using CodeRules.Log;

namespace CodeRules;

/// <summary>A check that has run as a part of another.</summary>
public class CheckedPart
{
    private readonly PartRun _run;

    internal CheckedPart(PartRun run) => _run = run;

    /// <summary>Its id in the check that it is a part of.</summary>
    public string Id => _run.Id;

    /// <inheritdoc cref="Calculation.Status"/>
    public Status Status => _run.Outcome.Status;

    /// <inheritdoc cref="Calculation.Utilisation"/>
    public double? Utilisation => _run.Outcome.Utilisation;

    /// <inheritdoc cref="Calculation.Governing"/>
    public string? Governing => _run.Outcome.Governing;

    /// <inheritdoc cref="Calculation.IsComplete"/>
    public bool IsComplete => _run.Outcome.IsComplete;

    /// <summary>False if it is so far outside its range that its calculation stopped.</summary>
    public bool HasResult => _run.Result is not null;

    /// <summary>Whether it has an input, parameter or step of this name that is a number.</summary>
    public bool Has(string value) => _run.Outcome.Find(value) is { Value.Kind: DatumKind.Number };

    /// <summary>
    /// Logs one of its numbers in the calling check, for use in formulas. An audit follows it back to the part.
    /// </summary>
    /// <param name="value">Its name in the part.</param>
    /// <param name="name">Its name in the calling check, if that is another.</param>
    /// <param name="description">What it is, in words.</param>
    public Value Take(string value, string? name = null, string? description = null)
    {
        if (_run.Outcome.Find(value) is not { Value.Kind: DatumKind.Number } found)
        {
            throw HasResult ? new InvalidOperationException($"the part {Id} has no value '{value}'") : Stopped();
        }

        return Enter(
            value, name ?? value, found.Value, found.Unit, description ?? _run.Calculation?.Find(value)?.Description);
    }

    /// <summary>Logs its utilisation in the calling check, if it has one.</summary>
    /// <param name="name">Its name there; by default <c>utilisation.ID</c>.</param>
    public Value? TakeUtilisation(string? name = null)
    {
        if (Utilisation is not { } ratio)
        {
            return null;
        }

        return Enter(PartEntry.UtilisationName, name ?? $"utilisation.{Id}", ratio, Unit.One, $"Utilisation of {Id}");
    }

    private protected object ResultOrStop() => _run.Result ?? throw Stopped();

    private Halt Stopped() =>
        new($"The part {Id} is too far outside its range to give a result.") { EndsOutsideRange = true };

    private Value Enter(string value, string name, Datum number, Unit unit, string? description)
    {
        var frame = _run.Frame;
        var label = new Label(name, $"part {Id}", description, Evidence.None) { Part = new(Id, value) };
        var taken = Value.FromSI(number.SI, number.Dimension).With(_run.HandedOn);
        return frame.Execution.Recorder.Define(frame, ValueKind.Lookup, label, taken, unit);
    }
}

/// <summary>A check that has run as a part of another, with its typed result.</summary>
/// <typeparam name="TResult">The check's typed result.</typeparam>
public sealed class CheckedPart<TResult> : CheckedPart
    where TResult : class
{
    internal CheckedPart(PartRun run)
        : base(run)
    {
    }

    /// <summary>The typed result. If there is none, the calling check ends here, outside its range.</summary>
    public TResult Result => (TResult)ResultOrStop();
}
