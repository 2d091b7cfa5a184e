using CodeRules.Drawings;
using UnitsNet;
using Symbols = CodeRules.En1998.Seismic.FuseisSplice.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>The elevation of a splice, with the cut at x = 0 and the flange plate's mid-plane at y = 0, above its backbone.</summary>
internal static class SpliceSketch
{
    public static Drawing Of(Symbols x, SpliceSection section, Curve<Angle, Torque> backbone, bool bolted) => Drawing.Stacked(
        bolted ? "The bolted splice and its backbone" : "The welded splice and its backbone",
        Elevation(x, section, bolted),
        backbone.ToPlot("theta_Ed", x.theta_Ed));

    private static Sketch Elevation(Symbols x, SpliceSection section, bool bolted)
    {
        var (h, half, t_f) = (x.h_tot.SI, x.L_0.SI / 2, x.t_f.SI);
        var (lower, plateEnd) = (h - x.s_bar.SI, half + 0.3 * h);
        var (soffit, top) = (lower - Math.Min(0.12 * h, lower / 3), 1.06 * h);
        var (face, end) = (-Math.Max(x.a_face?.SI ?? 0, plateEnd + 0.25 * h), plateEnd + 0.3 * h);
        var (gap, flange, column) = (Math.Min(0.05 * h, half), 0.04 * soffit, face - 0.4 * h);

        var sketch = new Sketch("Elevation", 190).Rectangle((column, -0.25 * h), (face, 1.25 * h)).Label((column + 0.2 * h, h / 2), "Column");
        foreach (var (outer, side) in new[] { (face, -1), (end, 1) })
        {
            sketch.Rectangle((outer, t_f / 2), (side * gap, soffit))
                .Line((outer, t_f / 2 + flange), (side * gap, t_f / 2 + flange), Pen.Thin)
                .Line((outer, soffit - flange), (side * gap, soffit - flange), Pen.Thin)
                .Rectangle((outer, soffit), (side * gap / 2, top), Fill.Concrete);
        }

        var web = Math.Min(x.h_w.SI, 0.9 * soffit) / 2;
        sketch.Line((face, h), (end, h), Pen.Action).Line((face, lower), (end, lower), Pen.Action)
            .Rectangle((-plateEnd, -t_f / 2), (plateEnd, t_f / 2), Fill.Accent, Pen.Accent)
            .Rectangle((-half - 0.1 * h, soffit / 2 - web), (half + 0.1 * h, soffit / 2 + web), Fill.Accent, Pen.Accent)
            .Label((0, soffit / 2), $"{x.n_w} × {x.h_w.In(mm)} × {x.t_w}", style: TextStyle.Small);
        Fasteners(sketch, half, plateEnd, t_f / 2, flange, bolted);

        return sketch.BreakLine((end, 0), (end, top)).Line((face, h - section.x_el.SI), (end, h - section.x_el.SI), Pen.Centre)
            .Dimension((-half, -t_f / 2), (half, -t_f / 2), Labels.Of("L_0", x.L_0), -1)
            .Label((plateEnd, -t_f / 2), $"{x.b_f.In(mm)} × {x.t_f}", Side.BelowRight, leader: 12, TextStyle.Small)
            .Dimension((end, 0), (end, section.z_f.SI), Labels.Of("z_f", section.z_f), -1.2).Dimension((end, 0), (end, h), Labels.Of("h_tot", x.h_tot), -2.4)
            .Dimension((column, h - section.x_el.SI), (column, h), Labels.Of("x_el", section.x_el))
            .Dimension((end / 2, lower), (end / 2, h), "", 0).Label((end / 2, h), $"bars, s_bar = {x.s_bar}", Side.Above, leader: 16, TextStyle.Small);
    }

    private static void Fasteners(Sketch sketch, double from, double to, double y, double flange, bool bolted)
    {
        foreach (var side in new[] { -1, 1 })
        {
            if (!bolted)
            {
                sketch.Line((side * from, y), (side * to, y), Pen.Heavy);
                continue;
            }

            for (var i = 0; i < 3; i++)
            {
                var at = side * (from + (to - from) * i * 0.4);
                sketch.Line((at, -y - flange), (at, y + 2 * flange), Pen.Heavy);
            }
        }
    }
}
