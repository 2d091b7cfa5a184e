using CodeRules.Catalogue;
using CodeRules.En1993.Members;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Joints.BoltedLapJointInput.Symbols;

namespace CodeRules.En1993.Joints;

/// <summary>The size of the holes of a lap joint.</summary>
internal enum HoleSize
{
    Normal,

    /// <summary>An M12 or M14 with a clearance of up to 2 mm, which 3.6.1(5) allows.</summary>
    Widened,

    Oversized,
}

/// <summary>The holes and plies of a lap joint. A pitch is null where there is only one bolt in its direction.</summary>
internal readonly record struct BoltLayout(
    Value d_0, HoleSize Holes, Value? p_1, Value? p_2, Value t_b, Value t_o, Value b, Value L_j)
{
    private const string Table = "Table 3.3";

    public static Value NormalHole(Steps calc, Value d) => d + (calc.Holds(d < 16 * mm) ? 1 : calc.Holds(d < 27 * mm) ? 2 : 3) * mm;

    public static BoltLayout Of(Calc calc, Symbols x)
    {
        calc.Clause("3.5", "Holes and plies", Confirmed);
        LimitMaterials(calc, x);
        var d_0_normal = calc.Step("d_0_normal", NormalHole(calc, x.d), "EN 1090-2", "Diameter of a normal hole");
        var d_0 = x.d_0 ?? calc.Step("d_0", d_0_normal, "3.6.1(4)", "Diameter of a hole");
        var holes = SizeOfHoles(calc, x.d, d_0, d_0_normal);
        var t_b = calc.Step("t_b", Min(x.t, x.n_s * x.t_2), "Table 3.4", "Thickness that bears in one direction");
        var t_o = calc.Step("t_o", calc.Holds(x.n_s.Is(1), null, "A single lap") ? Min(x.t, x.t_2) : x.t_2, Table, "Thickness of the thinner outer ply");
        var p_1 = calc.Holds(x.n_1 > 1, null, "Several bolts along the force") ? x.p_1 : default;
        var L_j = calc.Step("L_j", p_1 is { } along ? (x.n_1 - 1) * along : 0 * mm, "3.8", "Length between the end bolts");
        var p_2 = calc.Holds(x.n_2 > 1, null, "Several bolts across the force") ? x.p_2 : default;
        var b = calc.Step("b", (2 * x.e_2).Plus((x.n_2 - 1) * p_2), "3.5", "Width of the plies");
        return new(d_0, holes, p_1, p_2, t_b, t_o, b, L_j);
    }

    /// <summary>The force with its sign; absent if it is zero or round-off.</summary>
    public Value? Force(Calc calc, Symbols x)
    {
        var yardstick = SimpleJoints.RoundOff * b * t_b * x.f_y;
        var F_zero = calc.Step("F_zero", yardstick, "2.3", "Greatest force that is round-off", evidence: ProjectRule);
        return calc.UnlessNegligible(x.F_Ed, F_zero, "A force acts");
    }

    public void RequireSpacing(Calc calc, Symbols x, bool isCompressed, Value epsilon)
    {
        calc.Clause("3.5", "Spacing of the bolts", Confirmed);
        calc.Require("end-distance", x.e_1 >= 1.2 * d_0, Table, "Least end distance");
        calc.Require("edge-distance", x.e_2 >= 1.2 * d_0, Table, "Least edge distance");
        if (p_1 is { } along)
        {
            calc.Require("pitch-along", along >= 2.2 * d_0, Table, "Least pitch along the force");
        }

        if (p_2 is { } across)
        {
            calc.Require("pitch-across", across >= 2.4 * d_0, Table, "Least pitch across the force");
        }

        var isExposed = calc.Holds(x.exposed);
        if (isExposed)
        {
            const string Distance = "Greatest end and edge distance of an exposed joint";
            calc.Require("greatest-distance", Max(x.e_1, x.e_2) <= 4 * t_o + 40 * mm, Table, Distance);
        }

        var widestPitch = p_1 is { } first ? Max(first, p_2) : p_2;
        if (widestPitch is { } pitch && (isExposed || isCompressed))
        {
            const string Pitch = "Greatest pitch of an exposed or compressed joint";
            calc.Require("greatest-pitch", pitch <= Min(14 * t_o, 200 * mm), Table, Pitch);
        }

        if (isCompressed)
        {
            const string Outstand = "Greatest edge distance of a compressed joint, as an outstand";
            calc.Require("edge-outstand", x.e_2 <= 14 * epsilon * t_o, "Table 3.3, note 2", Outstand);
        }
    }

    private static void LimitMaterials(Calc calc, Symbols x)
    {
        SimpleJoints.LimitSteel(calc, x.f_y);
        var isDuctile = x.f_u / x.f_y >= calc.Parameter(SteelParameters.fu_fy_min);
        calc.Limit("ductility", isDuctile, "EN 1993-1-1, 3.2.2(1)", "Ratio of tensile strength to yield strength");
        calc.Limit("bolt-strength", x.f_ub <= 1000 * MPa, "3.1.1(2)", "Ultimate strength of the bolts");
    }

    private static HoleSize SizeOfHoles(Calc calc, Value d, Value d_0, Value d_0_normal)
    {
        var isWidened = (d.Is(12 * mm) | d.Is(14 * mm)) & d_0 > d_0_normal & d_0 <= d + 2 * mm;
        if (calc.Holds(isWidened, "3.6.1(5)", "An M12 or M14 with up to 2 mm of clearance"))
        {
            return HoleSize.Widened;
        }

        const string Advice = "Oversized holes need a slip-resistant joint.";
        var isNormal = calc.Limit("hole", d_0 <= d_0_normal, "3.6.1(4)", "Size of the holes", Advice);
        return isNormal ? HoleSize.Normal : HoleSize.Oversized;
    }
}
