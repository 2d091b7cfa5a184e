namespace CodeRules.En1993.Plates;

/// <summary>The formulas of 4.4(2) for one flat element.</summary>
internal static class PlateBuckling
{
    public static Value Slenderness(Value b, Value t, Value eps, Value k_sigma) => b / t / (28.4 * eps * Sqrt(k_sigma));

    public static Value OfOutstand(Calc calc, Value lambda_p) => calc.Holds(lambda_p <= 0.748) ? 1 : Min(1, (lambda_p - 0.188) / Square(lambda_p));

    public static Value OfInternal(Calc calc, Value lambda_p, Value psi) =>
        calc.Holds(lambda_p <= 0.5 + Sqrt(0.085 - 0.055 * psi)) ? 1 : Min(1, (lambda_p - 0.055 * (3 + psi)) / Square(lambda_p));
}
