namespace CodeRules.En1993.Members;

/// <summary>The effective area, and the widths that a compressed web and flange of class 4 lose.</summary>
internal readonly record struct EffectiveArea(Value A_eff, Value? l_w, Value? l_f);

/// <summary>The effective section moduli, and what a bent wall of class 4 loses under each moment.</summary>
internal readonly record struct EffectiveModuli(Axes W_eff, Strip? AboutY, Strip? AboutZ);

/// <summary>
/// A lost part: its area, its depth, and its centre from the gross centroid towards the compressed side.
/// </summary>
internal readonly record struct Strip(Value a, Value d, Value z)
{
    /// <summary>Its second moment of area about the gross centroid.</summary>
    public Value I => a * (Square(z) + Square(d) / 12);
}

/// <summary>6.2.2.5 with EN 1993-1-5, 4.3 and 4.4: what local buckling leaves of a doubly symmetric section.</summary>
internal static class EffectiveSection
{
    private const string Reduction = "EN 1993-1-5, 4.4(2)";
    private const string StressRatio = "EN 1993-1-5, 4.4(3)";
    private const string InCompression = "EN 1993-1-5, 4.3(3)";
    private const string InBending = "EN 1993-1-5, 4.3(4)";
    private const string Table4_1 = "EN 1993-1-5, Table 4.1";
    private const string Distance = "Its distance from the centroid";

    /// <summary>The effective area under uniform compression.</summary>
    public static EffectiveArea Area(Calc calc, in SteelSection s, in CompressedParts parts)
    {
        calc.Clause("6.2.2.5", "Effective section", Confirmed);
        var l_w = Value.NotApplicable;
        var l_f = Value.NotApplicable;
        if (s.HasPlates && calc.Holds(parts.Web.Class > 3, InCompression))
        {
            var rho = OfInternalPart(calc, "lambda_p_w", "rho_w", parts.Web.ct, parts.epsilon);
            l_w = calc.Step("l_w", (1 - rho) * parts.Web.c, Reduction, "Width that is lost");
        }

        if (s.HasPlates && calc.Holds(parts.Flange.Class > 3, InCompression))
        {
            var rho = s.IsRhs
                ? OfInternalPart(calc, "lambda_p_f", "rho_f", parts.Flange.ct, parts.epsilon)
                : OfOutstand(calc, "lambda_p_f", "rho_f", parts.Flange.ct, parts.epsilon);
            l_f = calc.Step("l_f", (1 - rho) * parts.Flange.c, Reduction, "Width that is lost");
        }

        var rest = s.IsRhs
            ? s.A.Minus(2 * l_w * s.t_w).Minus(2 * l_f * s.t_f)
            : s.A.Minus(l_w * s.t_w).Minus(4 * l_f * s.t_f);
        return new(calc.Step("A_eff", rest, InCompression, "Effective area"), l_w, l_f);
    }

    /// <summary>The effective section moduli, each under its own moment alone.</summary>
    public static EffectiveModuli Moduli(Calc calc, in SteelSection s, in CompressedParts parts, in EffectiveArea area)
    {
        var aboutY = new Bending(s.W_el.y, Web: null);
        var aboutZ = new Bending(s.W_el.z, Web: null);
        if (s.HasPlates)
        {
            using (calc.Scope("y"))
            {
                var lost = s.IsI ? 2 * area.l_f : area.l_f;
                aboutY = Bend(calc, s, parts.epsilon, new(s.W_el.y, s.I_y, s.h), lost, parts.Web);
            }

            using (calc.Scope("z"))
            {
                aboutZ = s.IsI
                    ? new(WithoutTips(calc, s, area.l_f), Web: null)
                    : Bend(calc, s, parts.epsilon, new(s.W_el.z, s.I_z, s.b), area.l_w, parts.Flange);
            }
        }

        var minor = s.IsI ? Derived | ProjectRule : Derived;
        var y = calc.Step("W_eff_y", aboutY.W_eff, InBending, "Effective section modulus, major axis", null, Derived);
        var z = calc.Step("W_eff_z", aboutZ.W_eff, InBending, "Effective section modulus, minor axis", null, minor);
        return new(new(y, z), aboutY.Web, aboutZ.Web);
    }

    /// <summary>EN 1993-1-5, (4.3): the reduction factor of an outstand in uniform compression.</summary>
    public static Value OfOutstand(Calc calc, string lambda, string rho, Value ct, Value eps)
    {
        var lambda_p = Slenderness(calc, lambda, ct, eps, Exact(0.43));
        var formula = Min(1, (lambda_p - 0.188) / Square(lambda_p));
        return calc.Step(rho, formula, "EN 1993-1-5, (4.3)", "Reduction factor in uniform compression");
    }

    /// <summary>EN 1993-1-5, (4.2): the reduction factor of an internal part in uniform compression.</summary>
    private static Value OfInternalPart(Calc calc, string lambda, string rho, Value ct, Value eps)
    {
        var lambda_p = Slenderness(calc, lambda, ct, eps, Exact(4));
        var formula = Min(1, (lambda_p - 0.22) / Square(lambda_p));
        return calc.Step(rho, formula, "EN 1993-1-5, (4.2)", "Reduction factor in uniform compression");
    }

    private static Value Slenderness(Calc calc, string name, Value ct, Value eps, Value k_sigma) =>
        calc.Step(name, ct / (28.4 * eps * Sqrt(k_sigma)), Reduction, "Plate slenderness");

    /// <summary>The compressed flange loses its strip first. The web sees the stresses of what is left.</summary>
    private static Bending Bend(Calc calc, in SteelSection s, Value eps, in Gross gross, Value? lostWidth, in Plate web)
    {
        const string Psi = "Ratio of the web's edge stresses";
        if (lostWidth is not { } lost)
        {
            if (!calc.Holds(web.ct > ClassLimits.Bent(eps).Class3, ClassLimits.Table))
            {
                return new(gross.W_el, Web: null);
            }

            var only = WebStrip(calc, s, eps, web, calc.Step("psi", -1, StressRatio, Psi));
            return new(Without(calc, s.A, gross, only, second: null), only);
        }

        var a_f = calc.Step("a_f", lost * s.t_f, InBending, "Area lost from the flange");
        var z_f = calc.Step("z_f", (gross.Depth - s.t_f) / 2, InBending, Distance);
        var e_1 = calc.Step("e_1", a_f * z_f / (s.A - a_f), StressRatio, "Shift of the centroid from that");
        var psi = calc.Step("psi", -(web.c / 2 - e_1) / (web.c / 2 + e_1), StressRatio, Psi);
        var isSlender = calc.Holds(web.ct > ClassLimits.Elastic(eps, psi), ClassLimits.Table);
        Strip? strip = isSlender ? WebStrip(calc, s, eps, web, psi) : null;
        return new(Without(calc, s.A, gross, new(a_f, s.t_f, z_f), strip), strip);
    }

    /// <summary>EN 1993-1-5, Table 4.1: the strip that a bent internal part loses.</summary>
    private static Strip WebStrip(Calc calc, in SteelSection s, Value eps, in Plate web, Value psi)
    {
        var k_sigma = calc.Step("k_sigma", 7.81 - 6.29 * psi + 9.78 * Square(psi), Table4_1, "Buckling factor");
        var lambda_p = Slenderness(calc, "lambda_p", web.ct, eps, k_sigma);
        var reduction = Min(1, (lambda_p - 0.055 * (3 + psi)) / Square(lambda_p));
        var rho = calc.Step("rho", reduction, "EN 1993-1-5, (4.2)", "Reduction factor in bending");
        var b_c = calc.Step("b_c", web.c / (1 - psi), Table4_1, "Compressed depth of the web");
        var d_w = calc.Step("d_w", (1 - rho) * b_c, Table4_1, "Depth that is lost");
        var a_w = calc.Step("a_w", s.ForAllWebs(d_w) * web.t, Table4_1, "Area lost from the web");
        var z_w = calc.Step("z_w", web.c / 2 - 0.4 * rho * b_c - d_w / 2, Table4_1, Distance);
        return new(a_w, d_w, z_w);
    }

    /// <summary>Under M_z, the compressed tips of an I section lose what they would in uniform compression.</summary>
    private static Value WithoutTips(Calc calc, in SteelSection s, Value? l_f)
    {
        if (l_f is not { } lost)
        {
            return s.W_el.z;
        }

        var a_f = calc.Step("a_f", 2 * lost * s.t_f, InBending, "Area lost from the tips", null, ProjectRule);
        var z_f = calc.Step("z_f", (s.b - lost) / 2, InBending, Distance);
        return Without(calc, s.A, new(s.W_el.z, s.I_z, s.b), new(a_f, lost, z_f), second: null);
    }

    /// <summary>The section modulus at the compressed edge, less one or two strips.</summary>
    private static Value Without(Calc calc, Value A, in Gross gross, in Strip first, in Strip? second)
    {
        var A_rest = calc.Step("A_rest", A - first.a.Plus(second?.a), InBending, "Area that is left", null, Derived);
        var firstMoment = (first.a * first.z).Plus(second?.a * second?.z);
        var e = calc.Step("e", firstMoment / A_rest, InBending, "Shift of the centroid", null, Derived);
        var rest = gross.I - first.I.Plus(second?.I) - A_rest * Square(e);
        var I_eff = calc.Step("I_eff", rest, InBending, "Effective second moment of area", null, Derived);
        return I_eff / (gross.Depth / 2 + e);
    }

    /// <summary>The gross section about one axis.</summary>
    private readonly record struct Gross(Value W_el, Value I, Value Depth);

    private readonly record struct Bending(Value W_eff, Strip? Web);
}
