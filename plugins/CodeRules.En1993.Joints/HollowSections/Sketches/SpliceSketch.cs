using CodeRules.Drawings;
using static CodeRules.En1993.Joints.JointViews;
using Symbols = CodeRules.En1993.Joints.HollowFlangeSpliceInput.Symbols;

namespace CodeRules.En1993.Joints;

/// <summary>The plate of a flange splice, and the splice from the side.</summary>
internal static class SpliceSketch
{
    public static Drawing Of(Symbols x, Brace tube, Value d_0, Value p)
    {
        var key = SketchKey.Of(
        [
            $"Tubes: {SketchKey.Size(tube)}; {SketchKey.Weld(tube.a_w)}",
            $"{x.n_b} bolts of {x.d} in holes of {d_0}",
        ]);
        return Drawing.Stacked(
            "The splice, to scale", Drawing.Beside("", Plate(x, tube, d_0, p), Elevation(x, tube)), key);
    }

    private static Sketch Plate(Symbols x, Brace tube, Value d_0, Value p)
    {
        var sketch = new Sketch("Plate", 190);
        var count = (int)x.n_b.SI;
        var face = tube.b.SI / 2;
        var bolts = face + x.e_1.SI;
        var edge = bolts + x.e_2.SI;
        var leg = Math.Sqrt(2) * tube.a_w.OrZero().SI;
        var t = tube.t.SI;
        var bottom = tube.IsCircular ? -edge : -count * p.SI / 4;
        if (tube.IsCircular)
        {
            sketch.Circle((0, 0), edge, Fill.Accent).Circle((0, 0), face + leg, Fill.Hatched)
                .Circle((0, 0), face, Fill.Steel).Circle((0, 0), face - t).Arc((0, 0), bolts, 0, 360, Pen.Centre);
            for (var i = 0; i < count; i++)
            {
                sketch.Circle(Step((0, 0), 360.0 * i / count, bolts), d_0.SI / 2);
            }
        }
        else
        {
            var y = tube.h.SI / 2;
            sketch.Rectangle((-edge, bottom), (edge, -bottom), Fill.Accent)
                .Rectangle((-face - leg, -y - leg), (face + leg, y + leg), Fill.Hatched, radius: 2 * t + leg)
                .Rectangle((-face, -y), (face, y), radius: 2 * t)
                .Rectangle((t - face, t - y), (face - t, y - t), Fill.White, radius: t)
                .Dimension((-edge, bottom + p.SI / 2), (-edge, bottom + 1.5 * p.SI), Text("p", p));
            for (var i = 0; i < count / 2; i++)
            {
                var level = bottom + (i + 0.5) * p.SI;
                sketch.Circle((-bolts, level), d_0.SI / 2).Circle((bolts, level), d_0.SI / 2);
            }
        }

        return sketch.Dimension((face, bottom), (bolts, bottom), Text("e_1", x.e_1), -1)
            .Dimension((bolts, bottom), (edge, bottom), Text("e_2", x.e_2), -2);
    }

    private static Sketch Elevation(Symbols x, Brace tube)
    {
        var sketch = new Sketch("Elevation", 190);
        var face = tube.b.SI / 2;
        var bolts = face + x.e_1.SI;
        var edge = bolts + x.e_2.SI;
        var t_p = x.t_p.SI;
        var d = x.d.SI;
        var end = t_p + 1.2 * face;
        foreach (var side in new[] { -1, 1 })
        {
            sketch.Rectangle((side * t_p, -face), (side * end, face))
                .Rectangle((0, -edge), (side * t_p, edge), Fill.Accent);
            foreach (var level in new[] { -1, 1 })
            {
                Fillet(sketch, (side * t_p, level * face), 90 - 90 * side, 90 * level, tube.a_w);
                var y = level * bolts;
                sketch.Rectangle((side * t_p, y - 0.75 * d), (side * (t_p + 0.7 * d), y + 0.75 * d))
                    .Line((0, y), (side * (t_p + d), y), Pen.Centre);
            }
        }

        if (x.N_Ed is { SI: not 0 } force)
        {
            Force(sketch, (end, 0), 0, "N_Ed", force);
        }

        return sketch.Dimension((0, edge), (t_p, edge), Text("t_p", x.t_p));
    }
}
