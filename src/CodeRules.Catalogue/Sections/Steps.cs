namespace CodeRules.Catalogue;

/// <summary>Lets one formula serve both a calculation, which logs it, and a catalogue, which only wants its value.</summary>
/// <param name="calc">The log, or null.</param>
public readonly struct Steps(Calc? calc)
{
    /// <inheritdoc cref="Calc.Step(string, Value, string?, string?, Unit?, Evidence)"/>
    public Value Step(string name, Value formula, string? reference = null, string? description = null, Unit? unit = null, Evidence evidence = Evidence.None) =>
        calc is null ? formula : calc.Step(name, formula, reference, description, unit, evidence);

    /// <inheritdoc cref="Calc.Holds"/>
    public bool Holds(Condition condition, string? reference = null, string? description = null) =>
        calc is null ? condition.Unlogged : calc.Holds(condition, reference, description);

    /// <summary>Logs a length that was found by bisection.</summary>
    internal Value Solved(string name, Value value, string description) =>
        calc is null ? value : calc.Solved(name, value, "bisection", description);

    /// <summary>The steps of a calculation.</summary>
    public static implicit operator Steps(Calc? calc) => new(calc);
}
