namespace CodeRules.En1998.Seismic;

/// <summary>What a device can deliver beyond its design action, and what that asks of the parts that must stay elastic.</summary>
internal static class Overstrength
{
    /// <summary>Names resistance over action. There is none without an action, or for one of zero.</summary>
    public static Value? Of(Calc calc, string name, Value resistance, Value? action, string? reference, string description = "Overstrength of the device") =>
        action is { } given && calc.Holds(Abs(given) > 0) ? calc.Step(name, resistance / given.Magnitude(), reference, description) : default(Value?);

    /// <summary>The input Omega_min or, without it, the device's own overstrength under that name.</summary>
    public static Value? Least(Calc calc, Value? Omega_min, Value? own) =>
        Omega_min ?? calc.StepIfGiven("Omega_min", own, null, "Least overstrength in the building, taken as this one");

    /// <summary>The formula 1.1 gamma_ov times a resistance or an overstrength, with the parameter gamma_ov.</summary>
    public static Value Amplified(Calc calc, Value nominal) => Amplified(calc.Parameter(SeismicParameters.gamma_ov), nominal);

    /// <summary>The formula 1.1 gamma_ov times a resistance or an overstrength.</summary>
    public static Value Amplified(Value gamma_ov, Value nominal) => 1.1 * gamma_ov * nominal;

    /// <summary>Names the force that a device's connections must carry.</summary>
    public static Value ConnectionForce(Calc calc, string name, Value resistance, string? reference, Evidence evidence = Evidence.None) =>
        calc.Step(name, Amplified(calc, resistance), reference, "Design force of the connections", evidence: evidence);

    /// <summary>Requires that the steel of a device is no stronger than capacity design assumes, or logs that f_y_max is not given.</summary>
    public static void RequireYieldStrength(Calc calc, string id, Value? f_y_max, Value f_y, string? reference) => calc.RequireIfGiven(
        id, f_y_max is { } greatest ? greatest <= Amplified(calc, f_y) : null, "f_y_max", reference, "The steel is no stronger than capacity design assumes");
}
