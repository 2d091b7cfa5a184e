using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace CodeRules;

/// <summary>
/// Steps, verifications and requirements that apply only if their values are there. A formula with an absent value in
/// it is itself absent, so <c>x.N_Ed / N_Rd</c> can be passed as it stands.
/// </summary>
public static class IfGiven
{
    /// <summary>Names a formula if its values are there; else logs nothing.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value? StepIfGiven(
        this Calc calc, string name, Value? formula, string? reference, string description,
        Unit? unit = null, Evidence evidence = Evidence.None) =>
        formula is { } given ? calc.Step(name, given, reference, description, unit, evidence) : Value.NotApplicable;

    /// <summary>
    /// Verifies an action that acts. One that is absent has nothing to verify, and nothing is logged.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static void VerifyIfActing(
        this Calc calc, string id, Value? action, Value resistance, string? reference, string description,
        Evidence evidence = Evidence.None)
    {
        if (action is { } demand)
        {
            calc.Verify(id, demand, resistance, reference, description, evidence);
        }
    }

    /// <summary>
    /// Verifies if both sides are there; else logs that this was not checked, and which inputs it
    /// <paramref name="needs"/>.
    /// </summary>
    public static void VerifyIfGiven(
        this Calc calc, string id, Value? demand, Value? resistance, string needs, string? reference,
        string description, Evidence evidence = Evidence.None)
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

    /// <summary>
    /// Requires a condition if its values are there; else logs that this was not checked, and which inputs it
    /// <paramref name="needs"/>.
    /// </summary>
    public static void RequireIfGiven(
        this Calc calc, string id, Condition? holds, string needs, string? reference, string description,
        Evidence evidence = Evidence.None)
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
}
