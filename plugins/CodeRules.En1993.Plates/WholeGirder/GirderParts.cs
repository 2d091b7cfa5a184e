using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Plates.GirderInput.Symbols;

namespace CodeRules.En1993.Plates;

/// <summary>The shear that counts, if there is any, and the end post that resists it.</summary>
internal sealed record GirderActions(Value? V, EndPost EndPost);

/// <summary>What the parts <c>section</c> and <c>shear</c> hand on to the part <c>force</c>.</summary>
internal sealed record GirderValues(
    CheckedPart<EffectiveSectionResult> Section, ShearBucklingResult Shear, Value? eta_1, Value V_bw_Rd, Value M_pl_Rd);

/// <summary>The parts <c>section</c> and <c>shear</c> of a girder.</summary>
internal static class GirderParts
{
    private static readonly string[] _covered = [Gaps.StiffenerTorsion, "direct-stress", "shear", "interaction"];
    private static readonly PartOptions _section = new() { Description = "Direct stress", Covers = _covered };
    private static readonly PartOptions _shear = new() { Description = "Shear", Covers = _covered };

    private static readonly PartOptions _plastic =
        new() { Description = "Yield forces of the plates", Covers = _covered, ValuesOnly = true, IsBrief = true };

    public static GirderValues Run(Calc calc, Symbols x, GirderActions actions)
    {
        calc.Clause("4", "Direct stress", Confirmed);
        calc.HandOn("M_Ed");
        calc.HandOn("N_Ed");
        var girder = PlateGirder.Of(x.Girder);
        var input = new EffectiveSectionInput
        {
            Girder = girder, AxialForce = x.N_Ed, BendingMoment = x.M_Ed, States = SectionStates.Needed,
        };
        var section = calc.Check("section", input, _section);
        var eta_1 = Show(section, "eta_1");
        section.TakeUtilisation();
        return Shear(calc, x, actions, section, eta_1);
    }

    /// <summary>Logs a value of a part, if it has it.</summary>
    public static Value? Show(CheckedPart part, string value, string? name = null) =>
        part.Has(value) ? part.Take(value, name) : Value.NotApplicable;

    private static GirderValues Shear(
        Calc calc, Symbols x, GirderActions actions, CheckedPart<EffectiveSectionResult> section, Value? eta_1)
    {
        calc.Clause("5, 7.1", "Shear", Confirmed);
        var input = Panel(x.Girder, section) with { EndPost = actions.EndPost };
        var isWhollyCompressed = x.N_Ed is { } N_Ed && IsWhollyCompressed(calc, input, N_Ed);
        if (eta_1 is { } direct && !isWhollyCompressed)
        {
            input = input with
            {
                BendingMoment = x.M_Ed.OrZero(kNm),
                AxialForce = x.N_Ed,
                DirectStressUtilisation = direct.Number,
            };
        }

        if (actions.V is { } V)
        {
            input = input with { ShearForce = calc.HandOn(V) };
        }

        var part = calc.Check("shear", input, _shear with { ValuesOnly = actions.V is null });
        var V_bw_Rd = part.Take("V_bw_Rd");
        part.Take("V_b_Rd");
        part.Take("M_f_Rd");
        var M_pl_Rd = part.Take("M_pl_Rd");
        if (actions.V is not null)
        {
            part.Take("eta_3");
            Show(part, "interaction", "interaction_M_V");
            part.TakeUtilisation();
            if (isWhollyCompressed)
            {
                CompressionWithShear(calc, eta_1.OrZero(), part.Take("eta_3_bar"));
            }
        }

        return new(section, part.Result, eta_1, V_bw_Rd, M_pl_Rd);
    }

    private static ShearBucklingInput Panel(PlateGirder.Symbols x, CheckedPart section)
    {
        var plain = new ShearBucklingInput
        {
            WebDepth = x.Plates.h_w, WebThickness = x.Plates.t_w, PanelLength = x.a,
            WebYieldStrength = x.f_yw, FlangeYieldStrength = x.f_yf,
            FlangeWidth = x.Plates.b_top, FlangeThickness = x.Plates.t_top,
            SecondFlangeWidth = x.Plates.b_bottom, SecondFlangeThickness = x.Plates.t_bottom,
        };
        return x.stiffeners.Count == 0 ? plain : plain with
        {
            StiffenerCount = x.stiffeners.Count,
            StiffenersSecondMoment = section.Take("I_sl"),
            SubPanelDepth = section.Take("h_wi"),
        };
    }

    private static bool IsWhollyCompressed(Calc calc, ShearBucklingInput panel, Value N_Ed)
    {
        if (!calc.Holds(N_Ed < 0))
        {
            return false;
        }

        var plates = calc.Check("plates", panel, _plastic);
        var keepsTension = PlasticSection.KeepsTension(
            N_Ed, plates.Take("N_1"), plates.Take("N_2"), plates.Take("N_w"));
        return !calc.Holds(keepsTension, "7.1(5)", "Part of the web stays in tension");
    }

    /// <summary>7.1(5).</summary>
    private static void CompressionWithShear(Calc calc, Value eta_1, Value eta_3_bar)
    {
        if (calc.Holds(eta_3_bar > 0.5, "7.1(5)", "Shear and compression interact"))
        {
            var sum = calc.Step(
                "interaction_N_V", eta_1 + Square(2 * eta_3_bar - 1), "7.1(5)", "Sum of the utilisations");
            calc.Verify("compression-shear", sum, 1, "7.1(5)", "Shear in a wholly compressed web");
        }
    }
}
