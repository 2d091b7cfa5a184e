using static CodeRules.En1993.Members.SteelParameters;

namespace CodeRules.En1993.Members;

/// <summary>6.2.6: the plastic resistance to shear.</summary>
internal static class ShearResistance
{
    public static (Axes A_v, Axes V_pl_Rd) Of(Calc calc, in SteelSection s, in Actions E, Value eps, Value f_d)
    {
        calc.Clause("6.2.6", "Shear", Confirmed);
        var A_v = ShearAreas(calc, s);
        if (E.V_z is not null && s.Shape is SectionShape.Tee or SectionShape.Angle)
        {
            calc.Limit(
                "shear-buckling-z", s.h / s.t_w <= 34 * eps, "6.2.6(6)", "Slenderness of a sheared outstand",
                "It may buckle in shear.", ProjectRule);
        }
        else if (E.V_z is not null && s.HasPlates)
        {
            LimitBuckling(calc, "shear-buckling-z", s.h_w / s.t_w, eps);
        }

        if (E.V_y is not null && s.IsRhs)
        {
            LimitBuckling(calc, "shear-buckling-y", (s.b - 2 * s.t_f) / s.t_f, eps);
        }

        var V_pl_z_Rd = calc.Step("V_pl_z_Rd", A_v.z * f_d / Sqrt(3), "(6.18)", "Resistance to shear along z");
        var V_pl_y_Rd = calc.Step("V_pl_y_Rd", A_v.y * f_d / Sqrt(3), "(6.18)", "Resistance to shear along y");
        return (A_v, new(V_pl_y_Rd, V_pl_z_Rd));
    }

    /// <summary>
    /// 6.2.6(3). It has no area for a bar or an angle, and none for a rolled section along its flanges.
    /// </summary>
    private static Axes ShearAreas(Calc calc, in SteelSection s)
    {
        var alongZ = s.Gross.ShearArea(s.IsI || s.Shape == SectionShape.MonoI ? calc.Parameter(eta) : 1);
        var basis = s.IsSolid || s.IsAngle ? ProjectRule : Confirmed;
        var A_v_z = calc.Step("A_v_z", alongZ, "6.2.6(3)", "Shear area along z", null, basis);
        var (alongY, evidence) = s.Shape switch
        {
            SectionShape.I or SectionShape.Channel => (2 * s.b * s.t_f, ProjectRule),
            SectionShape.WeldedI => (2 * s.b * s.t_f, Confirmed),
            SectionShape.MonoI => (s.b * s.t_f + s.Size.b_2 * s.Size.t_f2, Confirmed),
            SectionShape.Tee => (s.b * s.t_f, ProjectRule),
            SectionShape.Angle => ((s.b - s.t_w / 2) * s.t_w, ProjectRule),
            SectionShape.Rhs => (s.A * s.b / (s.b + s.h), Confirmed),
            SectionShape.Chs => (A_v_z, Confirmed),
            _ => (A_v_z, ProjectRule),
        };
        return new(calc.Step("A_v_y", alongY, "6.2.6(3)", "Shear area along y", null, evidence), A_v_z);
    }

    /// <summary>6.2.6(6).</summary>
    private static void LimitBuckling(Calc calc, string id, Value slenderness, Value eps) => calc.Limit(
        id, slenderness <= 72 * eps / calc.Parameter(eta), "(6.22)", "Slenderness of a sheared wall",
        "It may buckle in shear: see en1993-1-5/shear-buckling.");
}
