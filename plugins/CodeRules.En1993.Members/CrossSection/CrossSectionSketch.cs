using CodeRules.Drawings;

namespace CodeRules.En1993.Members;

/// <summary>The section with its compressed zone, and the strips that a section of class 4 loses.</summary>
internal static class CrossSectionSketch
{
    public static Drawing Of(SectionResistance resistance, Actions actions)
    {
        var (section, effective) = (resistance.Section, resistance.Effective);
        var slender = resistance.Class.SI > 3;
        var axial = (actions.N_c?.SI ?? -actions.N_t?.SI ?? 0) / section.A.SI;
        var (alongZ, alongY) = ((actions.M_y?.SI ?? 0) / section.I_y.SI, (actions.M_z?.SI ?? 0) / section.I_z.SI);
        var shading = actions.N_c is null && !actions.HasMoment ? "" : ". Shaded: compressed, by elastic stresses";
        var lost = !slender ? "" : $". Boxed: lost in {(actions.HasMoment ? $"bending about {(actions.M_y is null ? "z" : "y")}" : "compression")}";
        var sketch = SectionSketch.Of(section, $"The section, class {resistance.Class}{shading}{lost}", p => axial + alongZ * p.Y + alongY * p.X);
        var least = 0.016 * section.Dimensions.h.SI;
        foreach (var (y, z, width, depth) in slender ? LostParts(section.Dimensions, effective, actions) : [])
        {
            // A slender plate is hardly thicker than a line, so the box stands off it.
            var (halfWidth, halfDepth) = (Math.Max(width / 2, least), Math.Max(depth / 2, least));
            sketch.Rectangle((y - halfWidth, z - halfDepth), (y + halfWidth, z + halfDepth), Fill.Accent, Pen.Accent);
        }

        return sketch;
    }

    /// <summary>The centre and the size of each lost part. Moments compress the top and the right.</summary>
    private static IEnumerable<(double y, double z, double Width, double Depth)> LostParts(SectionDimensions s, EffectiveSection effective, Actions actions)
    {
        var (aboutY, aboutZ) = (actions.M_y is not null, actions is { M_y: null, M_z: not null });
        var (flange, wall) = ((s.h.SI - s.t_f.SI) / 2, s.IsI ? 0 : (s.b.SI - s.t_w.SI) / 2);
        var (l_f, l_w) = (effective.l_f?.SI ?? 0, effective.l_w?.SI ?? 0);
        var inFlange = s.IsI ? (Centre: (s.b.SI - l_f) / 2, Width: l_f) : aboutZ ? Of(effective.Bent.z) : (0, l_f);
        var inWeb = aboutY ? Of(effective.Bent.y) : (0, aboutZ && s.IsI ? 0 : l_w);
        double[] across = aboutZ ? [1] : [1, -1], flanges = aboutY ? [1] : [1, -1];
        return flanges.SelectMany(side => across.Select(tip => (y: tip * inFlange.Centre, z: side * flange, inFlange.Width, Depth: s.t_f.SI)))
            .Concat(across.Select(side => (y: side * wall, z: inWeb.Centre, Width: s.t_w.SI, Depth: inWeb.Width)))
            .Where(part => part.Width > 0 && part.Depth > 0)
            .Distinct();

        static (double Centre, double Width) Of(Strip? strip) => (strip?.z.SI ?? 0, strip?.d.SI ?? 0);
    }
}
