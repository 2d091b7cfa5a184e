using static CodeRules.En1993.Members.ClassLimits;

namespace CodeRules.En1993.Members;

/// <summary>The classes under compression alone, under each moment alone, and under the given actions.</summary>
internal readonly record struct Classes(Value class_N, Value class_My, Value class_Mz, Value Class);

/// <summary>5.5: the class of a channel, a tee, an angle or a monosymmetric I. Tension is not counted on.</summary>
internal static class AsymmetricClass
{
    private const string Highest = "5.5.2(6)";
    private const Evidence Assigned = Confirmed | ProjectRule;

    /// <summary>The slenderness of each part, and the class under compression alone.</summary>
    public static CompressedParts InCompression(Steps calc, in SteelSection s, Value eps)
    {
        const string Compression = "Class in compression";
        if (s.IsAngle)
        {
            var isStocky = s.h / s.t_w <= 15 * eps & (s.h + s.b) / (2 * s.t_w) <= 11.5 * eps;
            var ofAngle = calc.Step("class_N", calc.Holds(isStocky, Table) ? 3 : 4, Table, Compression);
            return new(eps, ofAngle, default, default);
        }

        var g = s.Size.Fillet;
        var web = s.Shape == SectionShape.Tee
            ? Part(calc, PartNames.Web, s.h_w - g, s.t_w, Outstand(eps))
            : Part(calc, PartNames.Web, s.h_w - 2 * g, s.t_w, Compressed(eps));
        var c_f = s.Shape == SectionShape.Channel ? s.b - s.t_w - g : (s.b - s.t_w) / 2 - g;
        var flange = Part(calc, PartNames.Flange, c_f, s.t_f, Outstand(eps));
        var bottom = s.Shape == SectionShape.MonoI
            ? Part(calc, PartNames.BottomFlange, (s.Size.b_2 - s.t_w) / 2 - g, s.Size.t_f2, Outstand(eps)).Class
            : Value.NotApplicable;
        var class_N = calc.Step("class_N", Max(Max(web.Class, flange.Class), bottom), Highest, Compression);
        return new(eps, class_N, web, flange) { BottomFlange = bottom };
    }

    /// <summary>The classes under each moment alone. That under M_y is for the signs that it has.</summary>
    public static (Value class_My, Value class_Mz, Value WebInBending) InBending(
        Steps calc, in SteelSection s, in CompressedParts parts, Sides compressed)
    {
        var web = WebUnderMoment(calc, s, parts, compressed);
        var (y, z) = s.Shape switch
        {
            SectionShape.Angle => (parts.class_N, parts.class_N),
            SectionShape.Channel => (Max(web, parts.Flange.Class), parts.class_N),
            _ => (Max(web, FlangesOn(parts, compressed)), Max(parts.Flange.Class, parts.BottomFlange)),
        };
        return (
            calc.Step("class_My", y, Highest, "Class in bending about y", evidence: Assigned),
            calc.Step("class_Mz", z, Highest, "Class in bending about z", evidence: Assigned),
            web);
    }

    public static Classes Of(Calc calc, in SteelSection s, in CompressedParts parts, in Actions E)
    {
        var (class_My, class_Mz, web) = InBending(calc, s, parts, E.CompressedByM_y);
        var highest = Under(calc, s, parts, E, new(class_My, class_Mz), web);
        var @class = calc.Step("class", highest, Highest, "Class under the actions", evidence: Assigned);
        return new(parts.class_N, class_My, class_Mz, @class);
    }

    private static Value Under(
        Calc calc, in SteelSection s, in CompressedParts parts, in Actions E, Axes bent, Value web)
    {
        var hasMinorMoment = E.M_z is not null || E.B is not null;
        if (!E.Compress)
        {
            return 1;
        }

        if (E.N_c is not { } N_c)
        {
            var ofMinor = hasMinorMoment ? bent.z : Value.NotApplicable;
            return E.M_y is null ? bent.z : Max(bent.y, ofMinor);
        }

        // With compression, only the web of a channel or a monosymmetric I gains from M_y.
        if (E.M_y is { } M_y && s.Shape == SectionShape.Channel && !hasMinorMoment)
        {
            var ofWeb = SectionClass.OfBentPart(calc, s, parts.epsilon, parts.Web, web, N_c, M_y, s.I_y);
            return Max(ofWeb, parts.Flange.Class);
        }

        if (E.M_y is { } M && s.Shape == SectionShape.MonoI)
        {
            return Max(MonosymmetricWeb.Under(calc, s, parts, E.CompressedByM_y, N_c, M), bent.z);
        }

        return parts.class_N;
    }

    private static Plate Part(Steps calc, PartNames names, Value width, Value t, (Value, Value, Value) limits)
    {
        var c = calc.Step(names.c, width, Table, names.Width);
        var ct = calc.Step(names.ct, c / t, Table, names.Slenderness);
        return new(c, t, ct, ClassOf(calc, names.Class, names.Compressed, ct, limits));
    }

    /// <summary>The class of the flanges that M_y compresses. A tee has none at the bottom.</summary>
    private static Value? FlangesOn(in CompressedParts parts, Sides compressed) => compressed switch
    {
        Sides.Top => parts.Flange.Class,
        Sides.Bottom => parts.BottomFlange,
        _ => Max(parts.Flange.Class, parts.BottomFlange),
    };

    private static Value WebUnderMoment(Steps calc, in SteelSection s, in CompressedParts parts, Sides compressed) =>
        s.Shape switch
        {
            SectionShape.Channel =>
                ClassOf(calc, "class_w_b", "Class of the web in bending", parts.Web.ct, Bent(parts.epsilon)),
            SectionShape.Tee when compressed == Sides.Top => StemWithTipInTension(calc, s, parts),
            SectionShape.Tee => parts.Web.Class,
            SectionShape.MonoI => MonosymmetricWeb.InBending(calc, s, parts, compressed),
            _ => parts.class_N,
        };

    /// <summary>Table 5.2, sheet 2. In class 3, 102 epsilon is 21 epsilon sqrt(k_sigma) with k_sigma = 23.8.</summary>
    private static Value StemWithTipInTension(Steps calc, in SteelSection s, in CompressedParts parts)
    {
        const string Description = "Class of the stem, with its tip in tension";
        var eps = parts.epsilon;
        var stem = parts.Web;
        var alpha = calc.Step("alpha", (stem.c - s.Gross.z_p) / stem.c, Table, "Compressed share of the stem, plastic");
        if (!calc.Holds(alpha > 0, Table))
        {
            return calc.Step("class_w_b", 1, Table, Description);
        }

        var limits = (9 * eps / Pow(alpha, 1.5), 10 * eps / Pow(alpha, 1.5), 102 * eps);
        return ClassOf(calc, "class_w_b", Description, stem.ct, limits);
    }

    private sealed class PartNames(string suffix, string part)
    {
        public static readonly PartNames Web = new("w", "web");
        public static readonly PartNames Flange = new("f", "flange");
        public static readonly PartNames BottomFlange = new("f2", "bottom flange");

        public string c { get; } = "c_" + suffix;

        public string ct { get; } = "ct_" + suffix;

        public string Class { get; } = $"class_{suffix}_c";

        public string Width { get; } = $"Flat width of the {part}";

        public string Slenderness { get; } = $"Slenderness of the {part}";

        public string Compressed { get; } = $"Class of the compressed {part}";
    }
}
