using CodeRules.Drawings;
using Point = (double X, double Y);

namespace CodeRules.Sections;

/// <summary>Draws a section to scale, with its centroid at the origin.</summary>
public static class SectionSketch
{
    /// <summary>The section with its dimensions and axes.</summary>
    /// <param name="section">The section.</param>
    /// <param name="caption">The caption.</param>
    /// <param name="compression">A linear stress over the section, positive where it is to be shaded as compressed.</param>
    /// <param name="height">The height of the sketch in points.</param>
    public static Sketch Of(SectionProperties section, string caption, Func<Point, double>? compression = null, double height = 200)
    {
        var s = section.Dimensions;
        var asymmetric = s.IsDoublySymmetric ? null : new AsymmetricSketch(new SectionProperties(default, s));
        var outline = asymmetric?.Outline() ?? Outline(section);
        var sketch = new Sketch(caption, height).Polygon(outline);
        if (compression is not null && Clip(outline, compression) is { Count: > 2 } zone)
        {
            sketch.Polygon(zone, Fill.Compression, Pen.None).Polygon(outline, Fill.None);
        }

        if (asymmetric is not null)
        {
            return asymmetric.Annotate(sketch);
        }

        var (y, z) = (s.b.SI / 2, s.h.SI / 2);
        if (s.Shape is SectionShape.Rhs or SectionShape.Chs)
        {
            sketch.Polygon(RoundedBox(y - s.t_w.SI, z - s.t_w.SI, s.IsCircular ? z - s.t_w.SI : section.r_i.SI), Fill.White);
        }

        var beyond = 0.12 * z;
        sketch.Line((-y - beyond, 0), (y + beyond, 0), Pen.Centre).Label((y + beyond, 0), "y", Side.Right)
            .Line((0, -z - beyond), (0, z + beyond), Pen.Centre).Label((0, -z - beyond), "z", Side.Below);
        return Dimension(sketch, section, y, z, beyond);
    }

    private static Sketch Dimension(Sketch sketch, SectionProperties section, double y, double z, double beyond)
    {
        var s = section.Dimensions;
        sketch.Dimension((-y - beyond, -z), (-y - beyond, z), $"{(s.IsCircular ? "d" : "h")} = {s.h}");
        if (!s.IsCircular)
        {
            sketch.Dimension((-y, z + beyond), (y, z + beyond), $"{(s.Shape == SectionShape.Flat ? "t" : "b")} = {s.b}");
        }

        return s.Shape switch
        {
            SectionShape.I or SectionShape.WeldedI => sketch
                .Label((y, z - s.t_f.SI / 2), $"t_f = {s.t_f}", Side.Right, leader: 12)
                .Label((s.t_w.SI / 2, -0.3 * section.h_w.SI / 2), $"t_w = {s.t_w}", Side.Right, leader: 16),
            SectionShape.Rhs => sketch.Label((y, 0.45 * z), $"t = {s.t_w}", Side.Right, leader: 12)
                .Label((y - 0.29 * section.r_o.SI, 0.29 * section.r_o.SI - z), $"r_o = {section.r_o}", Side.BelowRight, leader: 12),
            SectionShape.Chs => sketch.Label((0.707 * y, 0.707 * z), $"t = {s.t_w}", Side.AboveRight, leader: 12),
            _ => sketch,
        };
    }

    private static List<Point> Outline(SectionProperties section)
    {
        var s = section.Dimensions;
        var (y, z) = (s.b.SI / 2, s.h.SI / 2);
        if (!s.IsI)
        {
            return RoundedBox(y, z, s.IsCircular ? z : section.r_o.SI);
        }

        var (web, flange, g) = (s.t_w.SI / 2, z - s.t_f.SI, s.Fillet.SI);
        var fillet = s.Shape == SectionShape.I ? Sketch.ArcPoints((web + g, flange - g), g, 180, 90) : [(web, flange - g), (web + g, flange)];
        return Mirrored([.. fillet, (y, flange), (y, z)]);
    }

    private static List<Point> RoundedBox(double y, double z, double radius) => Mirrored([.. Sketch.ArcPoints((y - radius, z - radius), radius, 0, 90)]);

    /// <summary>A doubly symmetric outline from its first quadrant.</summary>
    private static List<Point> Mirrored(List<Point> quadrant)
    {
        List<Point> half = [.. quadrant, .. Enumerable.Reverse(quadrant).Select(p => (-p.X, p.Y))];
        return [.. half, .. half.Select(p => (-p.X, -p.Y))];
    }

    /// <summary>The part of a polygon where a linear function is positive.</summary>
    private static List<Point> Clip(List<Point> polygon, Func<Point, double> level)
    {
        var inside = new List<Point>();
        for (var i = 0; i < polygon.Count; i++)
        {
            var (p, q) = (polygon[i], polygon[(i + 1) % polygon.Count]);
            var (here, next) = (level(p), level(q));
            if (here > 0)
            {
                inside.Add(p);
            }

            if (here > 0 != next > 0)
            {
                var share = here / (here - next);
                inside.Add((p.X + share * (q.X - p.X), p.Y + share * (q.Y - p.Y)));
            }
        }

        return inside;
    }
}
