using CodeRules.Catalogue;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Joints.BoltedLapJointInput.Symbols;

namespace CodeRules.En1993.Joints;

/// <summary>The holes and plies of a lap joint. A pitch is null where there is only one bolt in its direction.</summary>
internal readonly record struct BoltLayout(Value d_0, bool IsOversized, Value? p_1, Value? p_2, Value t_b, Value t_o, Value b, Value L_j)
{
    private const string Table = "Table 3.3";

    public static Value NormalHole(Steps calc, Value d) => d + (calc.Holds(d < 16 * mm) ? 1 : calc.Holds(d < 27 * mm) ? 2 : 3) * mm;

    public static BoltLayout Of(Calc calc, Symbols x)
    {
        calc.Clause("3.5", "Holes and plies", Confirmed);
        SimpleJoints.LimitSteel(calc, x.f_y);
        var d_0_normal = calc.Step("d_0_normal", NormalHole(calc, x.d), "EN 1090-2", "Diameter of a normal hole");
        var d_0 = x.d_0 ?? calc.Step("d_0", d_0_normal, null, "Diameter of a hole");
        var isNormal = calc.Limit("hole", d_0 <= d_0_normal, "3.6.1(4)", "Size of the holes", "Oversized holes need a slip-resistant joint.");
        var t_b = calc.Step("t_b", Min(x.t, x.n_s * x.t_2), null, "Thickness that bears in one direction");
        var t_o = calc.Step("t_o", calc.Holds(x.n_s.Is(1), null, "A single lap") ? Min(x.t, x.t_2) : x.t_2, Table, "Thickness of the thinner outer ply");
        var p_1 = calc.Holds(x.n_1 > 1, null, "Several bolts along the force") ? x.p_1 : default;
        var L_j = calc.Step("L_j", p_1 is { } along ? (x.n_1 - 1) * along : 0 * mm, "3.8", "Length between the end bolts");
        var p_2 = calc.Holds(x.n_2 > 1, null, "Several bolts across the force") ? x.p_2 : default;
        var b = calc.Step("b", p_2 is { } across ? 2 * x.e_2 + (x.n_2 - 1) * across : 2 * x.e_2, null, "Width of the plies");
        return new(d_0, !isNormal, p_1, p_2, t_b, t_o, b, L_j);
    }

    public void RequireSpacing(Calc calc, Symbols x)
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

        if (calc.Holds(x.exposed))
        {
            calc.Require("greatest-distance", Max(x.e_1, x.e_2) <= 4 * t_o + 40 * mm, Table, "Greatest end and edge distance of an exposed joint");
        }

        if ((p_1 is { } first ? Max(first, p_2) : p_2) is { } pitch && calc.Holds(x.exposed | x.F_Ed < 0, Table, "The pitch has an upper limit"))
        {
            calc.Require("greatest-pitch", pitch <= Min(14 * t_o, 200 * mm), Table, "Greatest pitch of an exposed or compressed joint");
        }
    }
}
