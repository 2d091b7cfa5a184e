using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Plates.ShearBucklingInput.Symbols;

namespace CodeRules.En1993.Plates;

/// <summary>7.1(1): beside the plastic interaction, a section of class 3 or 4 must meet 4.6.</summary>
internal static class ElasticBending
{
    private static readonly PartOptions _plain = new() { ValuesOnly = true, IsBrief = true };

    public static void Verify(Calc calc, Symbols x, PlasticSection? section)
    {
        calc.Clause("4.6", "Direct stress", Confirmed);
        var eta_1 = x.eta_1;
        if (eta_1 is null && section is not null && x.M_Ed is { } M_Ed && !IsCompact(calc, x, section))
        {
            eta_1 = OfEffectiveSection(calc, x, section, M_Ed);
        }

        calc.VerifyIfActing("direct-stress", eta_1, 1, "7.1(1)", "Direct stress in the effective section");
    }

    /// <summary>Class 2, whichever flange is compressed.</summary>
    private static bool IsCompact(Calc calc, Symbols x, PlasticSection section)
    {
        const string Table = "EN 1993-1-1, Table 5.2";
        var compression = x.N_Ed is { } N_Ed ? Max(0, -N_Ed) : Value.NotApplicable;
        var alpha = calc.Step(
            "alpha", Min(1, 0.5 + Abs(section.N_1 - section.N_2).Plus(compression) / (2 * section.N_w)), Table,
            "Share of the web in plastic compression");
        var eps = calc.Epsilon(Max(x.f_yw, x.f_yf), "eps");
        var compact =
            IsStocky(section.First) & IsStocky(section.Second) & x.h_w / x.t_w <= 456 * eps / (13 * alpha - 1);
        return calc.Holds(calc.Step("compact", compact, Table, "The section is of class 1 or 2"));

        Condition IsStocky(Flange flange) => (flange.b - x.t_w) / (2 * flange.t) <= 10 * section.eps_f;
    }

    /// <summary>The sign of M_Ed does not say which flange is compressed, so both are tried.</summary>
    private static Value OfEffectiveSection(Calc calc, Symbols x, PlasticSection section, Value M_Ed)
    {
        const string Advice = "eta_1 is that of the worse sign of M_Ed, with no longitudinal stiffener. "
            + "The check en1993-1-5/girder takes the true sign, and counts the stiffeners.";
        var girder = new PlateGirder
        {
            Plates = new()
            {
                WebDepth = x.h_w, WebThickness = x.t_w,
                TopWidth = section.First.b, TopThickness = section.First.t,
                BottomWidth = section.Second.b, BottomThickness = section.Second.t,
            },
            WebYieldStrength = x.f_yw, FlangeYieldStrength = x.f_yf, PanelLength = x.a,
        };
        calc.HandOn("M_Ed");
        calc.HandOn("N_Ed");
        var first = Run("sagging", Abs(M_Ed), "Effective section, with flange 1 compressed");
        var second = Run("hogging", -Abs(M_Ed), "Effective section, with flange 2 compressed");
        var eta_1 = calc.Step("eta_1", Max(first, second), "(4.14)", "Utilisation by direct stress");
        if (calc.Holds(eta_1 > 1))
        {
            calc.Warn(Advice);
        }
        else
        {
            calc.Note(Advice);
        }

        return eta_1;

        Value Run(string id, Value moment, string description)
        {
            var input = new EffectiveSectionInput
            {
                Girder = girder, BendingMoment = moment, AxialForce = x.N_Ed, States = SectionStates.Needed,
            };
            var part = calc.Check(id, input, _plain with { Description = description });
            using (calc.Scope(id))
            {
                if (part.Has("slenderness_limit"))
                {
                    FlangeInduced.Require(calc, x.h_w, x.t_w, part.Take("slenderness_limit"));
                }

                return part.Take("eta_1");
            }
        }
    }
}
