namespace CodeRules;

/// <summary>
/// The factor epsilon of the steel Eurocodes, by which limits of slenderness follow the yield strength.
/// </summary>
public static class StrainFactor
{
    /// <summary>The formula alone, for a sketch or as a part of another formula.</summary>
    public static Value Of(Value f_y) => Maths.Sqrt(235 * Units.MPa / f_y);

    /// <summary>Logs epsilon as a step.</summary>
    /// <param name="calc">The calculation.</param>
    /// <param name="f_y">The yield strength.</param>
    /// <param name="name">The name of the step.</param>
    /// <param name="reference">Where the rule at hand defines it.</param>
    public static Value Epsilon(
        this Calc calc, Value f_y, string name = "epsilon", string reference = "EN 1993-1-1, Table 5.2") =>
        calc.Step(name, Of(f_y), reference, "Strain factor", evidence: Evidence.Confirmed);
}
