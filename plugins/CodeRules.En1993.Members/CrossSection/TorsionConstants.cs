namespace CodeRules.En1993.Members;

/// <summary>The constants of a section that turn torques and a bimoment into stresses.</summary>
internal static class TorsionConstants
{
    private const string Stresses = "6.2.7(4)";

    /// <summary>The torque for a unit shear stress in St Venant torsion.</summary>
    public static Value Modulus(Calc calc, in SteelSection s)
    {
        var modulus = s.Shape switch
        {
            SectionShape.Chs or SectionShape.Round => 2 * s.W_el.y,
            SectionShape.Rhs => s.I_t / (s.t_w + 2 * EnclosedOverLength(s)),
            _ => s.I_t / Max(s.t_w, s.t_f),
        };
        return calc.Step("W_t", modulus, Stresses, "Torsional section modulus", evidence: Derived);
    }

    /// <summary>The greatest warping function, and the greatest warping statical moment over the thickness.</summary>
    public static (Value? omega, Value S) Warping(Calc calc, in SteelSection s)
    {
        var omega = s.b * (s.h - s.t_f) / 4;
        var S = Square(s.b) * (s.h - s.t_f) / 16;
        return (
            calc.Step("omega", omega, Stresses, "Greatest warping function", evidence: Derived),
            calc.Step("S_w", S, Stresses, "Greatest warping statical moment over the thickness", evidence: Derived));
    }

    private static Value EnclosedOverLength(in SteelSection s)
    {
        var t = s.t_w;
        var r_c = (s.Gross.r_o + s.Gross.r_i) / 2;
        return ((s.b - t) * (s.h - t) - Square(r_c) * (4 - Pi)) / (2 * (s.b + s.h - 2 * t) - 2 * r_c * (4 - Pi));
    }
}
