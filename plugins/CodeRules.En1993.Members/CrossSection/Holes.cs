using static CodeRules.En1993.Members.SteelParameters;
using Symbols = CodeRules.En1993.Members.CrossSectionInput.Symbols;

namespace CodeRules.En1993.Members;

/// <summary>What holes take from a section. A member has none.</summary>
internal readonly struct Holes
{
    public Value? A_net { get; init; }

    public Value? f_u { get; init; }

    /// <summary>Whether they are oversize or slotted.</summary>
    public Condition AreOversize { get; init; }

    public AngleConnection.Symbols? Connection { get; init; }

    /// <summary>Whether there are any: a net area, or the bolts of an angle.</summary>
    public bool Exist => A_net is not null || Connection?.n_bolts is not null;

    public static Holes Of(Symbols x) =>
        new() { A_net = x.A_net, f_u = x.f_u, AreOversize = x.oversize_holes, Connection = x.Connection };
}

/// <summary>The clauses on a section with holes.</summary>
internal static class NetSection
{
    /// <summary>
    /// 6.2.3(2): the resistance of the net section, if there are holes. A_1 is the area that counts of an angle.
    /// </summary>
    public static Value? Fracture(Calc calc, in SteelSection s, in Holes holes, Value A_1)
    {
        if (!holes.Exist || holes.f_u is not { } f_u)
        {
            return Value.NotApplicable;
        }

        LimitDuctility(calc, f_u, s.f_y);
        if (holes.A_net is not { } A_net)
        {
            return AngleInTension.Fracture(calc, s, holes.Connection.GetValueOrDefault(), A_1, f_u);
        }

        var resistance = 0.9 * A_net * f_u / calc.Parameter(gamma_M2);
        return calc.Step("N_u_Rd", resistance, "(6.7)", "Ultimate resistance of the net section");
    }

    /// <summary>6.2.4(3): the area that oversize and slotted holes take from a compressed section.</summary>
    public static Value? LostInCompression(Calc calc, in SteelSection s, in Holes holes) =>
        holes.A_net is { } A_net && calc.Holds(holes.AreOversize, "6.2.4(3)") ? s.A - A_net : Value.NotApplicable;

    /// <summary>6.2.5(4) to (6) and 6.2.9.1: the formulas for bending are for holes that can be ignored.</summary>
    public static void LimitBending(Calc calc, in Holes holes, Value N_u_Rd, Value N_pl_Rd)
    {
        const string Advice = "Bending of a net section is not covered.";
        var isWithin = calc.Limit("holes", N_u_Rd >= N_pl_Rd, "6.2.5(4)", "Holes in a bent section", Advice);
        if (holes.A_net is not null)
        {
            isWithin &= calc.Limit("oversize-holes", !holes.AreOversize, "6.2.5(6)", "Size of those holes", Advice);
        }

        if (isWithin)
        {
            calc.Warn("The holes are ignored in bending. Check (6.16) of EN 1993-1-1 for the tension flange alone.");
        }
    }

    /// <summary>3.2.2(1).</summary>
    private static void LimitDuctility(Calc calc, Value f_u, Value f_y) => calc.Limit(
        "ductility", f_u / f_y >= calc.Parameter(fu_fy_min), "3.2.2(1)", "Ratio of tensile strength to yield strength");
}
