using static CodeRules.En1993.Members.ClassLimits;

namespace CodeRules.En1993.Members;

/// <summary>A flat part of a section, with its class when it is compressed.</summary>
internal readonly record struct Plate(Value c, Value t, Value ct, Value Class);

/// <summary>A section under compression alone. A circular or solid one has no web and no flange.</summary>
internal readonly record struct CompressedParts(Value epsilon, Value class_N, Plate Web, Plate Flange)
{
    /// <summary>The class of the bottom flange of a monosymmetric I section.</summary>
    public Value? BottomFlange { get; init; }
}

/// <summary>The classes under each moment alone, and those of the parts that it bends in their plane.</summary>
internal readonly record struct BentParts(Value class_My, Value class_Mz, Value Web, Value Flange);

/// <summary>5.5: the class of a doubly symmetric section. Tension is not counted on.</summary>
internal static class SectionClass
{
    private const string Highest = "5.5.2(6)";

    /// <summary>The slenderness of each part, and the class under compression alone.</summary>
    public static CompressedParts InCompression(Steps calc, in SteelSection s)
    {
        var eps = calc.Step("epsilon", StrainFactor.Of(s.f_y), Table, "Strain factor");
        if (!s.IsDoublySymmetric)
        {
            return AsymmetricClass.InCompression(calc, s, eps);
        }

        if (s.IsSolid)
        {
            return new(eps, calc.Step("class_N", 1, Table, "Class in compression: a solid bar"), default, default);
        }

        if (s.IsCircular)
        {
            var dt = calc.Step("dt", s.h / s.t_w, Table, "Slenderness of the wall");
            return new(eps, ClassOf(calc, "class_N", "Class in compression", dt, Tube(eps)), default, default);
        }

        var (c_w, c_f) = s.IsRhs ? FlatWidthsOfRhs(calc, s) : s.Gross.FlatWidths(Table);
        var ct_w = calc.Step("ct_w", c_w / s.t_w, Table, "Slenderness of the web");
        var ct_f = calc.Step("ct_f", c_f / s.t_f, Table, "Slenderness of the flange");
        var flangeLimits = s.IsRhs ? Compressed(eps) : Outstand(eps);
        var class_w = ClassOf(calc, "class_w_c", "Class of the compressed web", ct_w, Compressed(eps));
        var class_f = ClassOf(calc, "class_f_c", "Class of the compressed flange", ct_f, flangeLimits);
        var class_N = calc.Step("class_N", Max(class_w, class_f), Highest, "Class in compression");
        return new(eps, class_N, new(c_w, s.t_w, ct_w, class_w), new(c_f, s.t_f, ct_f, class_f));
    }

    /// <summary>The classes under each moment alone.</summary>
    public static BentParts InBending(Steps calc, in SteelSection s, in CompressedParts parts)
    {
        const string AboutY = "Class in bending about y", AboutZ = "Class in bending about z";
        if (!s.HasPlates)
        {
            return new(
                calc.Step("class_My", parts.class_N, Highest, AboutY),
                calc.Step("class_Mz", parts.class_N, Highest, AboutZ),
                Web: default,
                Flange: default);
        }

        var web = ClassOf(calc, "class_w_b", "Class of the web in bending", parts.Web.ct, Bent(parts.epsilon));
        var flange = s.IsRhs
            ? ClassOf(calc, "class_f_b", "Class of the flange in bending", parts.Flange.ct, Bent(parts.epsilon))
            : parts.Flange.Class;
        var class_My = calc.Step("class_My", Max(web, parts.Flange.Class), Highest, AboutY);
        var class_Mz = calc.Step("class_Mz", s.IsI ? flange : Max(parts.Web.Class, flange), Highest, AboutZ);
        return new(class_My, class_Mz, web, flange);
    }

    /// <summary>The class under the actions.</summary>
    public static Value Under(Calc calc, in SteelSection s, in CompressedParts parts, in BentParts bent, in Actions E)
    {
        Value highest;
        if (!E.Compress)
        {
            highest = 1;
        }
        else if (s.IsI)
        {
            highest = OfI(calc, s, parts, bent, E);
        }
        else
        {
            highest = s.IsRhs ? OfRhs(calc, s, parts, bent, E) : parts.class_N;
        }

        return calc.Step("class", highest, Highest, "Class under the actions", evidence: Confirmed | ProjectRule);
    }

    private static (Value c_w, Value c_f) FlatWidthsOfRhs(Steps calc, in SteelSection s) => (
        calc.Step("c_w", s.h - 3 * s.t_w, Table, "Flat depth of the web"),
        calc.Step("c_f", s.b - 3 * s.t_f, Table, "Flat width of the flange"));

    /// <summary>Any action compresses a flange. The web is bent by M_y, or else compressed by N_c.</summary>
    private static Value OfI(Calc calc, in SteelSection s, in CompressedParts parts, in BentParts bent, in Actions E)
    {
        if (E.M_y is { } M_y)
        {
            var web = OfBentPart(calc, s, parts.epsilon, parts.Web, bent.Web, E.N_c, M_y, s.I_y);
            return Max(web, parts.Flange.Class);
        }

        return E.N_c is null ? parts.Flange.Class : parts.class_N;
    }

    /// <summary>One moment bends two walls and compresses a third. Otherwise all walls count as compressed.</summary>
    private static Value OfRhs(Calc calc, in SteelSection s, in CompressedParts parts, in BentParts bent, in Actions E)
    {
        if (E.M_y is { } M_y && E.M_z is null)
        {
            var web = OfBentPart(calc, s, parts.epsilon, parts.Web, bent.Web, E.N_c, M_y, s.I_y);
            return Max(web, parts.Flange.Class);
        }

        if (E.M_z is { } M_z && E.M_y is null)
        {
            var flange = OfBentPart(calc, s, parts.epsilon, parts.Flange, bent.Flange, E.N_c, M_z, s.I_z);
            return Max(parts.Web.Class, flange);
        }

        return parts.class_N;
    }

    /// <summary>Table 5.2, sheet 1: an internal part under a moment M and perhaps a compression.</summary>
    public static Value OfBentPart(
        Calc calc, in SteelSection s, Value eps, in Plate part, Value inBending, Value? compression, Value M, Value I)
    {
        const string Alpha = "Compressed share of the bent part, plastic", Psi = "Ratio of its edge stresses, elastic";
        if (compression is not { } N_c)
        {
            calc.Step("alpha", 0.5, Table, Alpha);
            calc.Step("psi", -1, Table, Psi);
            return inBending;
        }

        var squash = s.ForAllWebs(part.c) * part.t * s.f_y;
        var alpha = calc.Step("alpha", Min(1, 0.5 * (1 + N_c / squash)), Table, Alpha);
        var sigma_N = calc.Step("sigma_N", N_c / s.A, Table, "Stress from the compression");
        var sigma_M = calc.Step("sigma_M", M * part.c / (2 * I), Table, "Stress from the moment at the part's edge");
        var psi = calc.Step("psi", (sigma_N - sigma_M) / (sigma_N + sigma_M), Table, Psi);
        var plastic = BentAndCompressed(eps, alpha);
        var limits = (plastic.Class1, plastic.Class2, Elastic(eps, psi));
        return ClassOf(calc, "class_NM", "Class of the bent and compressed part", part.ct, limits);
    }
}
