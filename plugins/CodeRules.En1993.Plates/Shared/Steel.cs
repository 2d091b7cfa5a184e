namespace CodeRules.En1993.Plates;

/// <summary>What the checks say alike about their steel.</summary>
internal static class Steel
{
    public static Value E => 210000 * MPa;

    public static Value nu => Exact(0.3);

    public static void LimitStrength(Calc calc, string id, Value f_y) =>
        calc.Limit(id, f_y <= 700 * MPa, "EN 1993-1-12", "Yield strength", evidence: Evidence.Confirmed);

    public static void LimitGirder(Calc calc, Value f_yw, Value f_yf)
    {
        LimitStrength(calc, "web-strength", f_yw);
        LimitStrength(calc, "flange-strength", f_yf);
        calc.Limit(
            "hybrid", f_yf <= calc.Parameter(PlateParameters.phi_h) * f_yw, "4.3(6)",
            "Strength of the flange of a hybrid girder", evidence: Evidence.Confirmed);
    }

    /// <summary>Logs the modulus, for a check that does not take it as an input.</summary>
    public static Value Modulus(Calc calc) =>
        calc.Step("E", E, "EN 1993-1-1, 3.2.6", "Modulus of elasticity", evidence: Evidence.Confirmed);
}
