using CodeRules.Drawings;
using Point = (double X, double Y);

namespace CodeRules.Sections;

/// <summary>The outline and the labels of a channel, a tee, an angle or a monosymmetric I section.</summary>
/// <param name="section">A section that logs nothing.</param>
internal sealed class AsymmetricSketch(SectionProperties section)
{
    private readonly SectionDimensions s = section.Dimensions;

    private double h => s.h.SI;

    private double b => s.b.SI;

    private double t_w => s.t_w.SI;

    private double t_f => s.t_f.SI;

    /// <summary>The outline, with the centroid at the origin.</summary>
    public List<Point> Outline()
    {
        var outline = s.Shape switch
        {
            SectionShape.Channel => Channel(),
            SectionShape.Angle => Angle(),
            SectionShape.Tee => Mirrored(HalfOfTee()),
            _ => Mirrored(HalfOfMonoI()),
        };
        return outline.ConvertAll(point => At(point.X, point.Y));
    }

    /// <summary>Adds the axes, the centroid C, the shear centre S and the dimensions.</summary>
    public Sketch Annotate(Sketch sketch)
    {
        var outline = Outline();
        var (y_0, z_0) = section.ShearCentre();
        Point shearCentre = (y_0.SI, z_0.SI);
        var beyond = 0.07 * Math.Max(h, b);
        var left = Math.Min(outline.Min(point => point.X), shearCentre.X) - beyond;
        var right = outline.Max(point => point.X) + beyond;
        var bottom = At(0, 0).Y;
        var top = At(0, h).Y;

        sketch.Line((left, 0), (right, 0), Pen.Centre).Label((right, 0), "y", Side.Right);
        sketch.Line((0, bottom - beyond), (0, top + beyond), Pen.Centre).Label((0, top + beyond), "z", Side.Above);
        if (s.Shape == SectionShape.Angle)
        {
            AddPrincipalAxes(sketch, left);
        }
        else
        {
            sketch.Label((0, 0), "C", Side.BelowRight, leader: 14);
        }

        var dot = 0.17 * beyond;
        sketch.Label(shearCentre, "S", Side.BelowLeft, leader: 18, style: TextStyle.Accent);
        sketch.Circle((0, 0), dot, Fill.White).Circle(shearCentre, dot, Fill.Accent);
        sketch.Dimension((left, bottom), (left, top), $"h = {s.h}");
        AddWidths(sketch, beyond);
        return AddThicknesses(sketch);
    }

    private static List<Point> Mirrored(List<Point> half) =>
        [.. half, .. Enumerable.Reverse(half).Select(point => (-point.X, point.Y))];

    /// <summary>A point from the back, or the axis of symmetry, and from the bottom.</summary>
    private Point At(double y, double z) => (y - section.y_c.SI, z - section.z_c.SI);

    private List<Point> Channel()
    {
        var r = s.r.SI;
        return
        [
            (0, 0), (b, 0), (b, t_f),
            .. Sketch.ArcPoints((t_w + r, t_f + r), r, 270, 180),
            .. Sketch.ArcPoints((t_w + r, h - t_f - r), r, 180, 90),
            (b, h - t_f), (b, h), (0, h),
        ];
    }

    private List<Point> Angle()
    {
        var t = t_w;
        var r = s.r.SI;
        var toe = Math.Min(s.r_toe.SI, t);
        return
        [
            (0, 0), (b, 0),
            .. Sketch.ArcPoints((b - toe, t - toe), toe, 0, 90),
            .. Sketch.ArcPoints((t + r, t + r), r, 270, 180),
            .. Sketch.ArcPoints((t - toe, h - toe), toe, 0, 90),
            (0, h),
        ];
    }

    private List<Point> HalfOfTee()
    {
        var r = s.r.SI;
        var fillet = Sketch.ArcPoints((t_w / 2 + r, h - t_f - r), r, 180, 90);
        return [(t_w / 2, 0), .. fillet, (b / 2, h - t_f), (b / 2, h)];
    }

    private List<Point> HalfOfMonoI()
    {
        var leg = s.Fillet.SI;
        var b_2 = s.b_2.SI;
        var t_f2 = s.t_f2.SI;
        return
        [
            (b_2 / 2, 0), (b_2 / 2, t_f2), (t_w / 2 + leg, t_f2), (t_w / 2, t_f2 + leg),
            (t_w / 2, h - t_f - leg), (t_w / 2 + leg, h - t_f), (b / 2, h - t_f), (b / 2, h),
        ];
    }

    /// <summary>The axis v ends behind the standing leg, where its label is clear of the outline.</summary>
    private void AddPrincipalAxes(Sketch sketch, double left)
    {
        var alpha = section.PrincipalAxes().alpha_uv.SI;
        Point AlongU(double u) => (u * Math.Cos(alpha), u * Math.Sin(alpha));
        Point AlongV(double v) => (-v * Math.Sin(alpha), v * Math.Cos(alpha));

        var endOfU = AlongU(0.45 * h);
        var endOfV = AlongV(Math.Min(0.7 * h, -left / Math.Sin(alpha)));
        sketch.Line(AlongU(-0.2 * b), endOfU, Pen.AccentDashed).Line(AlongV(-0.4 * h), endOfV, Pen.AccentDashed);
        sketch.Label(endOfU, "u", Side.AboveRight, style: TextStyle.Accent);
        sketch.Label(endOfV, "v", Side.Above, style: TextStyle.Accent);
    }

    private void AddWidths(Sketch sketch, double beyond)
    {
        if (s.Shape is SectionShape.Channel or SectionShape.Angle)
        {
            sketch.Dimension(At(0, -beyond), At(b, -beyond), $"b = {s.b}", level: -1);
            return;
        }

        sketch.Dimension(At(-b / 2, h + beyond), At(b / 2, h + beyond), $"b = {s.b}", level: 2);
        if (s.Shape == SectionShape.MonoI)
        {
            sketch.Dimension(At(-s.b_2.SI / 2, -beyond), At(s.b_2.SI / 2, -beyond), $"b_2 = {s.b_2}", level: -1);
        }
    }

    private Sketch AddThicknesses(Sketch sketch)
    {
        if (s.Shape == SectionShape.Angle)
        {
            return sketch.Label(At(b, t_w / 2), $"t = {s.t_w}", Side.Right, leader: 12);
        }

        if (s.Shape == SectionShape.MonoI)
        {
            sketch.Label(At(s.b_2.SI / 2, s.t_f2.SI / 2), $"t_f2 = {s.t_f2}", Side.Right, leader: 12);
        }

        var share = s.Shape == SectionShape.Channel ? 1 : 0.5;
        return sketch
            .Label(At(share * b, h - t_f / 2), $"t_f = {s.t_f}", Side.Right, leader: 12)
            .Label(At(share * t_w, section.z_c.SI / 2), $"t_w = {s.t_w}", Side.Right, leader: 24);
    }
}
