using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace CodeRules;

/// <summary>Starts a <see cref="FormulaWithCases"/>.</summary>
public static class FormulasWithCases
{
    /// <summary>
    /// Starts a step whose formula has cases: follow it with <c>When</c> for each, and end it with <c>Otherwise</c>.
    /// The arguments are those of a step.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static FormulaWithCases Cases(
        this Calc calc, string name, string? reference, string description,
        Unit? unit = null, Evidence evidence = Evidence.None) => new(calc, name, reference, description, unit, evidence);
}

/// <summary>
/// A formula with cases, of which the first that holds is taken. The log has each condition up to that one, and then
/// its formula as a step. Every formula is worked out, so it must not itself write to the log; one that is not taken
/// may be senseless, such as the root of a negative number.
/// </summary>
public readonly struct FormulaWithCases
{
    private readonly Calc _calc;
    private readonly string _name;
    private readonly string? _reference;
    private readonly string _description;
    private readonly Unit? _unit;
    private readonly Evidence _evidence;

    [MethodImpl(AggressiveInlining)]
    internal FormulaWithCases(
        Calc calc, string name, string? reference, string description, Unit? unit, Evidence evidence)
    {
        _calc = calc;
        _name = name;
        _reference = reference;
        _description = description;
        _unit = unit;
        _evidence = evidence;
    }

    private Value? Taken { get; init; }

    /// <summary>One case.</summary>
    /// <param name="condition">When it applies.</param>
    /// <param name="formula">Its formula.</param>
    /// <param name="reference">Its own equation, if it has one.</param>
    [MethodImpl(AggressiveInlining)]
    public FormulaWithCases When(Condition condition, Value formula, string? reference = null) =>
        Taken is null && _calc.Holds(condition, reference ?? _reference)
            ? this with { Taken = Step(formula, reference) }
            : this;

    /// <summary>The last case. Gives the value of the step.</summary>
    /// <param name="formula">The formula if no other case holds.</param>
    /// <param name="reference">Its own equation, if it has one.</param>
    [MethodImpl(AggressiveInlining)]
    public Value Otherwise(Value formula, string? reference = null) => Taken ?? Step(formula, reference);

    [MethodImpl(AggressiveInlining)]
    private Value Step(Value formula, string? reference) =>
        _calc.Step(_name, formula, reference ?? _reference, _description, _unit, _evidence);
}
