using CodeRules.Drawings;
using Symbols = CodeRules.En1993.Joints.PinInput.Symbols;

namespace CodeRules.En1993.Joints;

/// <summary>A cut along the pin, and a lug.</summary>
internal static class PinSketch
{
    public static Drawing Of(Symbols x)
    {
        // Type b has the outline of Table 3.9, which also stands in for distances that are not given.
        var (a, c) = x.lug_type.Value == LugType.B ? default : (x.a, x.c);
        var (radius, d_0) = (x.d_0.SI / 2, x.d_0.SI);
        var (toEnd, toSide) = (radius + (a?.SI ?? 1.1 * d_0), radius + (c?.SI ?? 0.75 * d_0));
        var tail = 1.3 * Math.Max(toEnd, toSide);
        return Drawing.Beside("The pin and its lugs", Cut(x, toEnd, tail), Lug(x, toEnd, toSide, tail, a, c));
    }

    private static Sketch Cut(Symbols x, double toEnd, double tail)
    {
        var (middle, r) = (x.t_b.SI / 2, x.d.SI / 2);
        var (inner, outer) = (middle + x.gap.SI, middle + x.gap.SI + x.t_a.SI);
        var (force, pinEnd) = (x.F_Ed.SI == 0 ? "F_Ed" : $"F_Ed = {Abs(x.F_Ed)}", outer + 0.6 * r);
        return new Sketch("Cut along the pin")
            .Rectangle((-middle, -tail), (middle, toEnd))
            .Rectangle((-outer, -toEnd), (-inner, tail), Fill.Accent).Rectangle((inner, -toEnd), (outer, tail), Fill.Accent)
            .Rectangle((-pinEnd, -r), (pinEnd, r), Fill.White).Line((-pinEnd - r / 3, 0), (pinEnd + r / 3, 0), Pen.Centre)
            .Arrow((0, -tail), -90, force, pulls: true, length: 20)
            .Arrow((-(inner + outer) / 2, tail), 90, pulls: true, length: 14).Arrow(((inner + outer) / 2, tail), 90, pulls: true, length: 14)
            .Dimension((-pinEnd, -r), (-pinEnd, r), $"d = {x.d}")
            .Label(((inner + outer) / 2, 0.85 * tail), $"t_a = {x.t_a}", Side.Right, leader: 24, style: TextStyle.Small)
            .Label(((middle + inner) / 2, (r + toEnd) / 2), $"gap = {x.gap}", Side.Right, leader: 36, style: TextStyle.Small)
            .Label((0, -(toEnd + tail) / 2), $"t_b = {x.t_b}", Side.Right, leader: 36, style: TextStyle.Small);
    }

    private static Sketch Lug(Symbols x, double toEnd, double toSide, double tail, Value? a, Value? c)
    {
        var (radius, corner) = (x.d_0.SI / 2, Math.Min(toEnd, toSide));
        var outline = Sketch.ArcPoints((toSide - corner, toEnd - corner), corner, 0, 90)
            .Concat(Sketch.ArcPoints((corner - toSide, toEnd - corner), corner, 90, 180));
        var title = x.lug_type.Value == LugType.B ? "Lug of type b" : a is null || c is null ? "Lug, with an assumed outline" : "Lug";
        var lug = new Sketch(title, 200).Polygon([(toSide, -tail), .. outline, (-toSide, -tail)]).BreakLine((-toSide, -tail), (toSide, -tail))
            .Circle((0, 0), radius).Label((0, -radius), $"d_0 = {x.d_0}", Side.Below, style: TextStyle.Small);
        if (x.lug_type.Value == LugType.B)
        {
            return lug.Dimension((-toSide, 0), (-toSide, toEnd), "1.6 d_0").Dimension((-toSide, -tail), (toSide, -tail), "2.5 d_0", -1);
        }

        lug = a is { } end ? lug.Dimension((0, radius), (0, toEnd), $"a = {end}", 0) : lug;
        return c is { } side ? lug.Dimension((radius, 0), (toSide, 0), $"c = {side}", 0) : lug;
    }
}
