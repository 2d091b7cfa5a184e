using CodeRules.Drawings;

namespace CodeRules.En1993.Members;

/// <summary>The section with its compressed zone, and the strips that a section of class 4 loses.</summary>
internal static class CrossSectionSketch
{
    public static Drawing Of(in SteelSection s, in Resistances R, in Actions E)
    {
        var isSlender = s.IsDoublySymmetric && (R.Class > 3).Unlogged;
        var axial = (E.N_c.OrZero().SI - E.N_t.OrZero().SI) / s.A.SI;
        var (alongY, alongZ) = StressGradient(s, E);
        var shading = E.Compress ? ". Shaded: compressed, by elastic stresses" : "";
        var lost = isSlender ? $". Boxed: lost in {Cause(E)}" : "";
        var caption = $"The section, class {R.Class}{shading}{lost}";
        var sketch = SectionSketch.Of(s.Gross, caption, point => axial + alongZ * point.Y + alongY * point.X);
        var least = 0.016 * s.h.SI;
        foreach (var (y, z, width, depth) in isSlender ? LostParts(s, R, E) : [])
        {
            // A slender plate is hardly thicker than a line, so the box stands off it.
            var halfWidth = Math.Max(width / 2, least);
            var halfDepth = Math.Max(depth / 2, least);
            sketch.Rectangle((y - halfWidth, z - halfDepth), (y + halfWidth, z + halfDepth), Fill.Accent, Pen.Accent);
        }

        return sketch;
    }

    /// <summary>How the compressive stress grows along y and z. M_z compresses the right.</summary>
    private static (double y, double z) StressGradient(in SteelSection s, in Actions E)
    {
        var M_y = E.M_y.OrZero().SI * (E.CompressedByM_y == Sides.Bottom ? -1 : 1);
        var M_z = E.M_z.OrZero().SI;
        if (!s.IsAngle)
        {
            return (M_z / s.I_z.SI, M_y / s.I_y.SI);
        }

        var axes = s.Gross.PrincipalAxes();
        var cos = Math.Cos(axes.alpha_uv.SI);
        var sin = Math.Sin(axes.alpha_uv.SI);
        var alongU = (M_y * sin + M_z * cos) / axes.I_v.SI;
        var alongV = (M_y * cos - M_z * sin) / axes.I_u.SI;
        return (alongU * cos - alongV * sin, alongU * sin + alongV * cos);
    }

    private static string Cause(in Actions E)
    {
        if (E.M_y is not null)
        {
            return "bending about y";
        }

        return E.M_z is null ? "compression" : "bending about z";
    }

    /// <summary>The centre and the size of each lost part. Moments compress the top and the right.</summary>
    private static IEnumerable<Box> LostParts(in SteelSection s, in Resistances R, in Actions E)
    {
        var aboutY = E.M_y is not null;
        var aboutZ = E.M_y is null && E.M_z is not null;
        var l_f = R.Effective.l_f.OrZero().SI;
        var inFlange = (Centre: s.IsI ? (s.b.SI - l_f) / 2 : 0, Width: l_f);
        var inWeb = (Centre: 0.0, Width: R.Effective.l_w.OrZero().SI);
        if (aboutY)
        {
            inWeb = Extent(R.EffectiveModuli.AboutY);
        }
        else if (aboutZ && s.IsI)
        {
            inWeb = (0, 0);
        }
        else if (aboutZ)
        {
            inFlange = Extent(R.EffectiveModuli.AboutZ);
        }

        var flange = (s.h.SI - s.t_f.SI) / 2;
        var wall = s.IsI ? 0 : (s.b.SI - s.t_w.SI) / 2;
        double[] sides = aboutZ ? [1] : [1, -1];
        double[] levels = aboutY ? [1] : [1, -1];
        var boxes = new List<Box>();
        foreach (var side in sides)
        {
            foreach (var level in levels)
            {
                boxes.Add(new(side * inFlange.Centre, level * flange, inFlange.Width, s.t_f.SI));
            }

            boxes.Add(new(side * wall, inWeb.Centre, s.t_w.SI, inWeb.Width));
        }

        return boxes.Where(box => box.Width > 0 && box.Depth > 0).Distinct();
    }

    private static (double Centre, double Width) Extent(Strip? strip) =>
        strip is { } lost ? (lost.z.SI, lost.d.SI) : (0, 0);

    private readonly record struct Box(double y, double z, double Width, double Depth);
}
