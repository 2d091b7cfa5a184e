using CodeRules.En1993.Plates;
using static CodeRules.Research.PatchLoadingMethod;
using Symbols = CodeRules.Research.PatchLoadingModelInput.Symbols;

namespace CodeRules.Research;

/// <summary>Twelve published predictions of the ultimate patch load.</summary>
internal sealed class PatchLoadingModelCheck : Check<Symbols, PatchLoadingModelResult>
{
    public override CheckInfo Info { get; } = new("research/patch-loading", "Ultimate patch load by research models")
    {
        Summary = "Published predictions of the ultimate load of an I-girder panel under a force between transverse stiffeners, with little bending.",
        Standard = "Ceranic, PhD thesis",
        Edition = "2022",
        Standing = Standing.Research,
        Sources =
        [
            "A. Ceranic, Influence of longitudinal stiffeners on behavior and ultimate resistance of plate girders subjected to patch loading, "
                + "PhD thesis, Belgrade, 2022, which also states the other methods",
        ],
        Range =
        [
            "s_s/h_w up to 0.5; a stiffener at b_1/h_w from 0.1 to 0.4, and only with a method for stiffened webs",
            "ceranic-2022: a/h_w 1 to 3, h_w/t_w 125 to 400, t_f/t_w 2 to 6; stiffened, t_sl/t_w 1 to 3, gamma_s 21 to 400, q up to 41",
            "markovic-2003: s_s/t_w up to 37.5, s_s/h_w up to 0.3",
        ],
        NotCovered = ["Interaction with bending or shear", "A force near the girder's end, or through both flanges", "Corrugated webs"],
        MainResults = ["F_R"],
    };

    public override string Example => """
        method: ceranic-2022
        h_w: 500 mm
        t_w: 4 mm
        b_f: 120 mm
        t_f: 8 mm
        f_yw: 323 MPa
        s_s: 100 mm
        a: 1000 mm
        b_1: 100 mm
        b_sl: 30 mm
        t_sl: 8 mm
        F_Ed: 100 kN
        gamma_R: 1.25
        """;

    protected override PatchLoadingModelResult Run(Calc calc, Symbols x)
    {
        var method = Range(calc, x);
        var (F_R0, f_s) = method switch
        {
            Ceranic2022 => CeranicModel.Of(calc, x),
            MarkovicHajdin1992 or KutmanovaSkaloud1992 or Graciano2003 => EarlierPatchModels.Stiffened(calc, x, method),
            _ => (EarlierPatchModels.Plain(calc, x, method), null),
        };

        calc.Clause("", "Ultimate load", Evidence.Source);
        var F_R = calc.Step("F_R", F_R0 * (f_s ?? calc.Step("f_s", 1, null, "No factor for a stiffener")), null, "Predicted ultimate load");
        Value? F_Rd = x.gamma_R is { } gamma_R
            ? calc.Step("F_Rd", F_R / gamma_R, null, "With the user's partial factor", evidence: Evidence.ProjectRule)
            : default(Value?);
        if (x.F_Ed is { } F_Ed && F_Rd is { } resistance)
        {
            calc.Verify("transverse-force", F_Ed, resistance, null, "Transverse force");
        }
        else
        {
            calc.NotChecked("transverse-force", "Transverse force", F_Rd is null ? "F_Ed, gamma_R" : "F_Ed");
        }

        if (calc.IsTraced)
        {
            var flat = x.b_1 is { } b_1 ? new FlatStiffener(b_1, x.b_sl ?? 0, x.t_sl ?? 0, StiffenerSides.One) : null;
            calc.Draw(new PatchLoadingSketch(x.h_w, x.t_w, x.b_f, x.t_f, x.f_yw, x.s_s) { Force = x.F_Ed, PanelLength = x.a, Stiffener = flat }.ToDrawing());
        }

        return new() { UltimateLoad = F_R, Resistance = F_Rd };
    }

    private static PatchLoadingMethod Range(Calc calc, Symbols x)
    {
        calc.Clause("", "Range", Evidence.Source);
        calc.Warn("No method has a calibrated partial factor, and several overestimate the ultimate load.");
        var method = calc.Which(x.method);
        calc.Limit("loaded-length", x.s_s / x.h_w <= 0.5, null, "Loaded length against the web's depth");
        if (x.b_1 is { } b_1)
        {
            var forStiffened = x.method.Is(Ceranic2022) | x.method.Is(MarkovicHajdin1992) | x.method.Is(KutmanovaSkaloud1992)
                | x.method.Is(Graciano2003) | x.method.Is(Markovic2003);
            calc.Limit("stiffened-web", forStiffened, null, "The method is one for stiffened webs", "The stiffener is ignored.");
            calc.Limit(
                "stiffener-depth", (b_1 / x.h_w).Within(0.1, 0.4), "2.2.23, 4.4", "Position of the stiffener",
                evidence: Evidence.Source | Evidence.ProjectRule);
        }

        return method;
    }
}
