namespace CodeRules.En1993.Plates;

/// <summary>The formulas of 4.4(2) for one flat element.</summary>
internal static class PlateBuckling
{
    public static Value Slenderness(Value b, Value t, Value eps, Value k_sigma) => b / t / (28.4 * eps * Sqrt(k_sigma));

    /// <summary>k_sigma of an internal element, Table 4.1.</summary>
    public static Value InternalFactor(Calc calc, Value psi)
    {
        if (calc.Holds(psi > 0))
        {
            return 8.2 / (1.05 + psi);
        }

        if (calc.Holds(psi > -1))
        {
            return 7.81 - 6.29 * psi + 9.78 * Square(psi);
        }

        return calc.Holds(psi.Is(-1)) ? 23.9 : 5.98 * Square(1 - psi);
    }

    /// <summary>The critical stress of a strip of a plate without stiffeners, (4.8).</summary>
    public static Value StripStress(Value t, Value a) => 190000 * MPa * Square(t / a);

    /// <summary>The weight xi of plate-like behaviour, from sigma_cr_p/sigma_cr_c.</summary>
    public static Value Weight(Value ratio) => Clamp(ratio - 1, 0, 1);

    /// <summary>Between plate-like and column-like buckling, (4.13).</summary>
    public static Value Between(Value rho, Value chi_c, Value xi) => (rho - chi_c) * xi * (2 - xi) + chi_c;

    public static Value OfOutstand(Calc calc, Value lambda_p) => calc.Holds(lambda_p <= 0.748) ? 1 : Min(1, (lambda_p - 0.188) / Square(lambda_p));

    public static Value OfInternal(Calc calc, Value lambda_p, Value psi) =>
        calc.Holds(lambda_p <= 0.5 + Sqrt(0.085 - 0.055 * psi)) ? 1 : Min(1, (lambda_p - 0.055 * (3 + psi)) / Square(lambda_p));
}
