using static CodeRules.En1993.Plates.PlateParameters;

namespace CodeRules.En1993.Plates;

/// <summary>The web's share of the shear resistance.</summary>
internal static class WebShear
{
    /// <summary>5.1(2).</summary>
    public static Value Eta(Calc calc, Value f_yw) => calc.Holds(f_yw <= 460 * MPa, "5.1(2)")
        ? calc.Parameter(eta)
        : calc.Step("eta", calc.Parameter(eta_high), "5.1(2)", "Factor on the shear resistance");

    /// <summary>Table 5.1.</summary>
    public static Value Reduction(Calc calc, Value lambda_w, Value eta, Condition hasRigidEndPost)
    {
        calc.Clause("5.3", "Share of the web", Evidence.Confirmed);
        return calc.Cases("chi_w", "Table 5.1", "Reduction factor")
            .When(lambda_w < 0.83 / eta, eta)
            .When(hasRigidEndPost & lambda_w >= 1.08, 1.37 / (0.7 + lambda_w))
            .Otherwise(0.83 / lambda_w);
    }

    /// <summary>What chi_w multiplies in (5.2).</summary>
    public static Value Yielding(Calc calc, ShearPanel panel) =>
        panel.f_yw * panel.h_w * panel.t_w / (Sqrt(3) * calc.Parameter(gamma_M1));
}
