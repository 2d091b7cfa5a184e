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

    /// <summary>An action without its sign. The bars are printed only where there is a sign to drop.</summary>
    public static Value? Magnitude(this Value? action) => action is { } given ? given.Magnitude() : default(Value?);

    /// <inheritdoc cref="Magnitude(Value?)"/>
    public static Value Magnitude(this Value action) => action.SI < 0 ? Abs(action) : action;
}
