using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Plates.GirderInput.Symbols;

namespace CodeRules.En1993.Plates;

/// <summary>The part <c>force</c> of a girder: the transverse force, alone and with the other actions.</summary>
internal static class GirderForce
{
    private static readonly PartOptions _options = new()
    {
        Description = "Transverse force",
        Covers = [Gaps.StiffenerTorsion, Gaps.BendingWithShear, "interaction"],
    };

    public static PatchLoadingResult Run(Calc calc, Symbols x, Value s_s, GirderActions actions, GirderValues values)
    {
        calc.Clause("6, 7.2", "Transverse force", Confirmed);
        var plates = x.Girder.Plates;
        var isOnTop = calc.Which(x.force_on) == GirderFlange.Top;
        var type = calc.Which(x.load_type);
        var input = new PatchLoadingInput
        {
            WebDepth = plates.h_w, WebThickness = plates.t_w, PanelLength = x.Girder.a,
            WebYieldStrength = x.Girder.f_yw, FlangeYieldStrength = x.Girder.f_yf,
            FlangeWidth = isOnTop ? plates.b_top : plates.b_bottom,
            FlangeThickness = isOnTop ? plates.t_top : plates.t_bottom,
            BearingLength = s_s, LoadType = type, EndDistance = x.c,
            Edition = calc.Which(x.edition), WebTermChoice = calc.Which(x.m_2_choice),
            Stiffener = NearestStiffener(calc, x, isOnTop, values.Section),
        };
        if (x.F_Ed is { } F_Ed)
        {
            input = input with
            {
                TransverseForce = calc.HandOn(F_Ed),
                ShearForce = actions.V,
                WebShearResistance = values.V_bw_Rd,
                EndPost = actions.EndPost,
                ForceWithShear = calc.Holds(x.force_with_shear),
            };
        }

        if (x.F_Ed is not null && values.eta_1 is { } eta_1)
        {
            input = input with
            {
                DirectStressUtilisation = eta_1.Number,
                LoadedFlange = type == LoadType.B ? FlangeStress.Both : LoadedFlange(calc, x, isOnTop, values.Section),
                PlasticMomentUtilisation = PlasticRatio(calc, x, values.M_pl_Rd)?.Number,
            };
        }

        var part = calc.Check("force", input, _options);
        part.Take("F_Rd");
        GirderParts.Show(part, "eta_2");
        GirderParts.Show(part, "interaction", "interaction_F_M");
        GirderParts.Show(part, "interaction_shear", "interaction_F_M_V");
        part.TakeUtilisation();
        if (type == LoadType.B)
        {
            OtherFlange(calc, part, input with
            {
                FlangeWidth = isOnTop ? plates.b_bottom : plates.b_top,
                FlangeThickness = isOnTop ? plates.t_bottom : plates.t_top,
            });
        }

        return part.Result;
    }

    /// <summary>The stiffener next to the loaded flange, if 6.4(2) counts it.</summary>
    private static LongitudinalStiffener? NearestStiffener(Calc calc, Symbols x, bool isOnTop, CheckedPart section)
    {
        var rows = PlateGirder.Upwards(x.Girder);
        if (rows.Length == 0 || x.Girder.a is not { } a)
        {
            return null;
        }

        var panel = StiffenedWeb.PanelId(isOnTop ? rows.Length : 0);
        var b_1 = section.Take("b." + panel, "b_1", "Clear depth from the loaded flange to the nearest stiffener");
        var counts = x.load_type.Is(LoadType.A)
            & BucklingCoefficient.SuitsPanel(b_1, a)
            & BucklingCoefficient.SuitsDepth(b_1, x.Girder.Plates.h_w);
        if (!calc.Holds(counts, "6.4(2)", "The stiffener helps against the force"))
        {
            calc.Note("The nearest stiffener is outside the range of 6.4(2), so it does not count against the force.");
            return null;
        }

        var id = x.Girder.stiffeners.KeyOf(rows[isOnTop ? rows.Length - 1 : 0]);
        return new() { Position = b_1, SecondMoment = section.Take("I_sl_1." + id, "I_sl_1") };
    }

    /// <summary>
    /// Where a notable axial force and the moment offset each other in the flange, both criteria apply.
    /// </summary>
    private static FlangeStress LoadedFlange(Calc calc, Symbols x, bool isOnTop, CheckedPart section)
    {
        if (x is { N_Ed: { } N_Ed, M_Ed: { } M_Ed })
        {
            var opposed = isOnTop ? N_Ed * M_Ed > 0 : N_Ed * M_Ed < 0;
            var isNotable = Abs(N_Ed) > 0.01 * section.Take("N_t_Rd");
            if (calc.Holds(isNotable & opposed, null, "N_Ed and M_Ed offset each other"))
            {
                return FlangeStress.Both;
            }
        }

        var sigma = section.Take(isOnTop ? "sigma_top" : "sigma_bottom");
        return calc.Holds(sigma > 0, null, "The loaded flange is in tension")
            ? FlangeStress.Tension
            : FlangeStress.Compression;
    }

    private static Value? PlasticRatio(Calc calc, Symbols x, Value M_pl_Rd) =>
        x.N_Ed is { } N_Ed && !calc.Holds(N_Ed.Is(0))
            ? Value.NotApplicable
            : calc.Step("eta_1_bar", Abs(x.M_Ed.OrZero(kNm)) / M_pl_Rd, "7.1(1)", "Utilisation of the plastic moment");

    /// <summary>
    /// A force of type b loads both flanges. The results are those of the named one, unless the other is worse and
    /// does not pass: then it is a part too.
    /// </summary>
    private static void OtherFlange(Calc calc, CheckedPart<PatchLoadingResult> named, PatchLoadingInput input)
    {
        var other = calc.Evaluate(input, _options);
        var isMoreUsed = other.Utilisation > named.Utilisation;
        if (other.Status < named.Status || (isMoreUsed && other.Status != Status.Pass))
        {
            calc.Check("other-flange", input, _options with { Description = "Transverse force on the other flange" })
                .TakeUtilisation();
        }
        else if (isMoreUsed)
        {
            var utilisation = (Value)other.Utilisation.GetValueOrDefault();
            calc.Warn(
                "A force of type b loads both flanges. The other one passes too, but with the greater utilisation "
                + $"{utilisation}. Name it with force_on to see its values.");
        }
        else if (other.HasResult && other.Result.Resistance < named.Result.Resistance)
        {
            calc.Warn(
                "A force of type b loads both flanges, and the other one has a lower F_Rd. Name it with force_on.");
        }
    }
}
