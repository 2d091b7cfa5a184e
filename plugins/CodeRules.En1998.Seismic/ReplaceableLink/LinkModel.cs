using UnitsNet;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.ReplaceableLinkInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>The non-linear model of a replaceable link.</summary>
internal readonly record struct LinkModel(Curve<Angle, Force> Backbone, Value gamma_u)
{
    private const string Limits = "Tables 7.21, 7.22";

    public static LinkModel Of(Calc calc, Symbols x, LinkSection link, bool high, Value gamma_sh, Value K_1)
    {
        calc.Clause("7.4.2", "Non-linear model", Source);
        var strength = calc.Holds(x.expected_strength) ? calc.Parameter(SeismicParameters.gamma_ov) * link.V_p_link : link.V_p_link;
        var V_y = calc.Step("V_y", strength, "Fig. 7.11", "Shear at yield");
        var gamma_y = calc.Step("gamma_y", V_y / (K_1 * x.e), "Fig. 7.11", "Rotation at yield", rad);
        var V_u = calc.Step("V_u", gamma_sh * V_y, "Fig. 7.11", "Greatest shear");
        var gamma_u = calc.Lookup("gamma_u", high ? 0.15 : 0.10, "7.4.2, 7.5.6.2", "Rotation at the greatest shear", rad);
        var V_f = calc.Step("V_f", 0.8 * V_y, "Fig. 7.11", "Shear at failure");
        var gamma_f = calc.Lookup("gamma_f", high ? 0.17 : 0.11, "7.4.2, 7.5.6.2", "Rotation at failure", rad);
        var gamma_DL = calc.Lookup("gamma_DL", high ? 0.005 : 0.003, Limits, "Limit of damage limitation", rad);
        var gamma_SD = calc.Lookup("gamma_SD", high ? 0.14 : 0.09, Limits, "Limit of significant damage", rad);
        var gamma_NC = calc.Lookup("gamma_NC", high ? 0.16 : 0.11, Limits, "Limit of near collapse", rad);
        var backbone = Curves.ForceRotation("Backbone of the link", "gamma", "V")
            .Through(0, 0).Through("V_y", gamma_y, V_y).Through("V_u", gamma_u, V_u).Through("V_f", gamma_f, V_f).Mirrored()
            .Limit("DL", gamma_DL).Limit("SD", gamma_SD).Limit("NC", gamma_NC).Log(calc);

        var limit = calc.Which(x.limit_state) switch
        {
            LinkLimitState.DamageLimitation => gamma_DL,
            LinkLimitState.SignificantDamage => gamma_SD,
            _ => gamma_NC,
        };
        var gamma_lim = calc.Step("gamma_lim", limit, Limits, "Rotation limit", rad);
        calc.Verify("pushover-rotation", x.gamma_Ed, gamma_lim, Limits, "Rotation from the non-linear analysis");
        if (high)
        {
            WarnOfTests(calc, x.gamma_Ed);
        }

        return new(backbone, gamma_u);
    }

    private static void WarnOfTests(Calc calc, Value? gamma_Ed)
    {
        const string Tests = "The tests do not prove the DCH limits: 12 of 16 cyclic tests fell short of gamma_SD = 0.14 rad, the least at 0.092 rad.";
        if (gamma_Ed is { } rotation && calc.Holds(rotation > 0.09, "Table 7.1", "The rotation is beyond what every test reached"))
        {
            calc.Warn("The link's rotation exceeds 0.09 rad. " + Tests);
        }
        else
        {
            calc.Note(Tests);
        }
    }
}
