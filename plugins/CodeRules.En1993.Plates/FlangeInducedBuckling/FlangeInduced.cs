namespace CodeRules.En1993.Plates;

/// <summary>4.1(1)e: an effective section holds only if no compressed flange buckles into the web.</summary>
internal static class FlangeInduced
{
    /// <summary>The stresses are tension positive. Without them, either flange may be compressed.</summary>
    public static void Require(Calc calc, GrossSection gross, Value? sigma_top, Value? sigma_bottom)
    {
        calc.Clause("8", "Flange-induced buckling", Evidence.Confirmed);
        Value? greatest = null;
        if (sigma_top is not { } top || calc.Holds(top <= 0, null, "The top flange is not in tension"))
        {
            greatest = gross.Top.A;
        }

        if (sigma_bottom is not { } bottom || calc.Holds(bottom <= 0, null, "The bottom flange is not in tension"))
        {
            greatest = Max(gross.Bottom.A, greatest);
        }

        if (greatest is { } A_fc)
        {
            var k = calc.Parameter(PlateParameters.k_elastic);
            var formula = FlangeInducedBucklingCheck.Limit(k, gross.E, gross.f_yf, gross.Web.A, A_fc);
            Require(calc, gross.h_w, gross.t_w, calc.Step("slenderness_limit", formula, "(8.1)", "Greatest h_w/t_w"));
        }
    }

    public static void Require(Calc calc, Value h_w, Value t_w, Value limit) =>
        calc.Require("flange-induced", h_w / t_w <= limit, "4.1(1), 8(1)", "The flange does not buckle into the web");
}
