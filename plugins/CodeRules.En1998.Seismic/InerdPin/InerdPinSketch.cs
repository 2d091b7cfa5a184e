using CodeRules.Drawings;
using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>The plates and the pin in plan, above the backbone.</summary>
internal static class InerdPinSketch
{
    public static Drawing Of(InerdPinInput.Symbols x, Value a, Curve<Length, Force> backbone) =>
        Drawing.Stacked("The connection and its backbone", Plan(x, a), backbone.ToPlot("delta_pl_Ed", x.delta_pl_Ed.Magnitude()));

    private static Sketch Plan(InerdPinInput.Symbols x, Value a)
    {
        var (h, outer, t_ext) = (x.h.SI, x.d_ext.SI / 2, x.t_ext.SI);
        var (inner, reach, end) = (outer - a.SI, h / 2 + Math.Max(2 * h, 0.8 * outer), outer + 1.6 * t_ext);
        var sketch = new Sketch("Plan", 200).Rectangle((-end, -reach - t_ext), (end, -reach), Fill.Hatched);
        foreach (var side in new[] { -1, 1 })
        {
            sketch.Rectangle((side * outer, -reach), (side * (outer + t_ext), 1.2 * h))
                .Rectangle((side * inner, -1.2 * h), (side * (inner - x.t_int.SI), reach));
        }

        if (x is { n_int.SI: 2, d_int: { } d_int })
        {
            sketch.Dimension((-d_int.SI / 2, -1.2 * h), (d_int.SI / 2, -1.2 * h), Labels.Of("d_int", d_int), -0.6);
        }

        return sketch
            .Rectangle((-end, -h / 2), (end, h / 2), Fill.Accent)
            .Line((-inner, reach), (inner, reach), Pen.Heavy)
            .Arrow((0, reach), 90, Labels.Of("P_Ed", x.P_Ed.Magnitude()), pulls: true)
            .Line((outer, 1.2 * h), (outer, reach), Pen.Dimension)
            .Dimension((inner, reach), (outer, reach), Labels.Of("a", a), 0.5)
            .Dimension((-outer, -reach - t_ext), (outer, -reach - t_ext), Labels.Of("d_ext", x.d_ext), -1)
            .Dimension((-end, -h / 2), (-end, h / 2), Labels.Of("h", x.h), 0.6);
    }
}
