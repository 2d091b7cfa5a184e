namespace CodeRules.En1998.Seismic;

/// <summary>Most actions and resistances of a device are optional.</summary>
internal static class OptionalInputs
{
    /// <summary>Verifies if both sides are there; else logs that the verification was left out and which inputs it <paramref name="needs"/>.</summary>
    public static void VerifyIfGiven(
        this Calc calc, string id, Value? demand, Value? resistance, string needs, string? reference, string description, Evidence evidence = Evidence.None)
    {
        if (demand is { } action && resistance is { } capacity)
        {
            calc.Verify(id, action, capacity, reference, description, evidence);
        }
        else
        {
            calc.NotChecked(id, description, needs);
        }
    }

    /// <summary>Requires a condition if its inputs are there; else logs that it was left out and which inputs it <paramref name="needs"/>.</summary>
    public static void RequireIfGiven(
        this Calc calc, string id, Condition? holds, string needs, string? reference, string description, Evidence evidence = Evidence.None)
    {
        if (holds is { } known)
        {
            calc.Require(id, known, reference, description, evidence);
        }
        else
        {
            calc.NotChecked(id, description, needs);
        }
    }

    /// <summary>Names a formula if the inputs that it takes are there.</summary>
    public static Value? StepIfGiven(
        this Calc calc, string name, Value? formula, string? reference, string description, Unit? unit = null, Evidence evidence = Evidence.None) =>
        formula is { } known ? calc.Step(name, known, reference, description, unit, evidence) : default(Value?);

    /// <summary>An action without its sign. The bars are printed only where there is a sign to drop.</summary>
    public static Value? Magnitude(this Value? action) => action is { } given ? given.Magnitude() : default(Value?);

    /// <inheritdoc cref="Magnitude(Value?)"/>
    public static Value Magnitude(this Value action) => action.SI < 0 ? Abs(action) : action;
}
