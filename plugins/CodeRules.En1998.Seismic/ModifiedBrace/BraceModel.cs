using UnitsNet;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.ModifiedBraceInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>The axial hinge of a modified brace, tension positive.</summary>
internal readonly record struct BraceModel(Value Delta_y, Value Delta_u, Curve<Length, Force> Pushover, Curve<Length, Force> TimeHistory)
{
    /// <summary>The drift ratios of Table 9.3.</summary>
    public static double DriftRatio(BraceLimitState state) => state switch
    {
        BraceLimitState.Serviceability => 0.00625,
        BraceLimitState.Ultimate => 0.0189,
        _ => 0.030,
    };

    public static BraceModel Of(Calc calc, Symbols x, Value alpha, Value A_RS, Value N_b_Rd)
    {
        const string Where = "(9.33) to (9.37)";
        calc.Clause("", "Non-linear model", Source);
        var F_y = calc.Step("F_y", A_RS * x.f_y, Where, "Yield force");
        var Delta_y = calc.Step("Delta_y", x.f_y * x.l_d / x.E, Where, "Yield elongation");
        var F_SH = calc.Step("F_SH", 1.055 * F_y, "Table 9.20", "Hardened force, for a pushover");
        var F_deg = calc.Step("F_deg", 0.85 * F_y, "Table 9.20", "Degraded force, for a time history");
        var Delta_u = calc.Step("Delta_u", 14 * Delta_y, "Table 9.4", "Ultimate deformation");
        var Delta_c = calc.Step("Delta_c", N_b_Rd * Delta_y / F_y, Where, "Shortening at buckling");
        var delta_SLS = calc.Step("delta_SLS", Deformation(BraceLimitState.Serviceability), "Table 9.3, (9.3)", "Deformation at the drift limit of sls");
        var delta_ULS = calc.Step("delta_ULS", Deformation(BraceLimitState.Ultimate), "Table 9.3, (9.3)", "Deformation at the drift limit of uls");
        var delta_CPLS = calc.Step("delta_CPLS", Deformation(BraceLimitState.NearCollapse), "Table 9.3, (9.3)", "Deformation at the drift limit of cpls");
        calc.Note("Model both diagonals. A time history uses pivot hysteresis with alpha_1 = 100, alpha_2 = 0.1, beta_1 = 0.02, beta_2 = "
            + "0.4 and eta = 0 (Table 9.5).");

        var pushover = UpToYield("Backbone for a pushover")
            .Through("C", 11 * Delta_y, F_SH).Through("D", 13 * Delta_y, 0.8 * F_y).Through("E", Delta_u, 0.8 * F_y).Log(calc);
        var history = UpToYield("Backbone for a time history").Through("C", 3 * Delta_y, F_deg).Through("E", Delta_u, F_deg).Log(calc, "backbone-time-history");
        return new(Delta_y, Delta_u, pushover, history);

        Value Deformation(BraceLimitState state) => DriftRatio(state) * x.H * Cos(alpha) / 2;

        Curve<Length, Force> UpToYield(string title) => Curves.ForceDisplacement(title, "Delta", "F")
            .Through("-E", -Delta_u, -0.2 * N_b_Rd).Through("-D", -8 * Delta_c, -0.3 * N_b_Rd).Through("-C", -3 * Delta_c, -0.5 * N_b_Rd)
            .Through("-B", -Delta_c, -N_b_Rd).Through(0, 0).Through("B", Delta_y, F_y)
            .Limit("SLS", delta_SLS).Limit("ULS", delta_ULS).Limit("CPLS", delta_CPLS);
    }
}
