namespace CodeRules.En1993.Members;

/// <summary>The buckling curves of EN 1993-1-1, Figure 6.4.</summary>
public enum BucklingCurve
{
    /// <summary>Curve a0: alpha = 0.13.</summary>
    A0,

    /// <summary>Curve a: alpha = 0.21.</summary>
    A,

    /// <summary>Curve b: alpha = 0.34.</summary>
    B,

    /// <summary>Curve c: alpha = 0.49.</summary>
    C,

    /// <summary>Curve d: alpha = 0.76.</summary>
    D,
}

/// <summary>The reduction for buckling, EN 1993-1-1, 6.3.1.2.</summary>
public static class BucklingCurves
{
    /// <summary>The imperfection factor of Table 6.1, with no log entry.</summary>
    public static double Alpha(BucklingCurve curve) => curve switch
    {
        BucklingCurve.A0 => 0.13,
        BucklingCurve.A => 0.21,
        BucklingCurve.B => 0.34,
        BucklingCurve.C => 0.49,
        _ => 0.76,
    };

    /// <summary>Logs the imperfection factor of a curve under a name.</summary>
    public static Value Imperfection(Calc calc, BucklingCurve curve, string name = "alpha") => calc.Lookup(
        name, Alpha(curve), "EN 1993-1-1, Table 6.1",
        calc.IsTraced ? $"Imperfection factor of curve {(Choice<BucklingCurve>)curve}" : null, evidence: Confirmed);

    /// <summary>
    /// Logs the auxiliary value and the reduction factor (6.49), which is 1 up to a slenderness of 0.2.
    /// </summary>
    /// <param name="calc">The calculation; <c>default</c> for the bare value.</param>
    /// <param name="lambda">The non-dimensional slenderness.</param>
    /// <param name="alpha">The imperfection factor.</param>
    /// <param name="chi">The name of the reduction factor.</param>
    /// <param name="phi">The name of the auxiliary value.</param>
    /// <param name="reference">Where the rule at hand gives the formula.</param>
    public static Value Reduction(
        Steps calc, Value lambda, Value alpha, string chi = "chi", string phi = "Phi",
        string reference = "EN 1993-1-1, (6.49)")
    {
        var auxiliary = 0.5 * (1 + alpha * (lambda - 0.2) + Square(lambda));
        var Phi = calc.Step(phi, auxiliary, reference, "Auxiliary value", evidence: Confirmed);
        var reduction = Min(1, 1 / (Phi + Sqrt(Square(Phi) - Square(lambda))));
        return calc.Step(chi, reduction, reference, "Reduction factor for buckling", evidence: Confirmed);
    }
}
