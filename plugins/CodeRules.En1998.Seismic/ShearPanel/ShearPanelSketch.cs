using CodeRules.Drawings;
using Symbols = CodeRules.En1998.Seismic.ShearPanelInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>The panel with its strips, its loads on the frame, and the hinge of a strip.</summary>
internal static class ShearPanelSketch
{
    private const int MostStrips = 40;

    public static Drawing Of(Symbols x, Value alpha, PanelBoundary loads, Plot backbone) =>
        Drawing.Stacked("The panel, its loads on the frame and its strips", Drawing.Beside("", Panel(x, alpha), Loads(x, loads)), backbone);

    private static Sketch Panel(Symbols x, Value alpha)
    {
        var (L, h, half, slope) = (x.L.SI, x.h.SI, (x.L - x.L_cf).SI / 2, Math.Tan(alpha.SI));
        var sketch = new Sketch("Strips at " + Labels.Of("alpha", alpha, deg), 200).Rectangle((0, 0), (L, h), Fill.Accent, Pen.None);
        var strips = Math.Min(x.n_strips.SI, MostStrips);
        for (var i = 0; i < strips; i++)
        {
            // Where the strip, produced, meets the lower beam.
            var foot = (L + h * slope) * (i + 0.5) / strips - h * slope;
            var (from, to) = (Math.Max(0, -foot / slope), Math.Min(h, (L - foot) / slope));
            sketch.Line((foot + from * slope, from), (foot + to * slope, to), Pen.AccentDashed);
        }

        var (degrees, reach) = (alpha.SI * 180 / Math.PI, 0.25 * Math.Min(L, h));
        return sketch.Line((0, 0), (L, 0), Pen.Heavy).Line((0, h), (L, h), Pen.Heavy).Rectangle((-half, 0), (half, h)).Rectangle((L - half, 0), (L + half, h))
            .Polyline([(L / 2, h / 3 + reach), (L / 2, h / 3), (L / 2 + reach * Math.Sin(alpha.SI), h / 3 + reach * Math.Cos(alpha.SI))])
            .Angle((L / 2, h / 3), 90 - degrees, 90, "alpha")
            .Dimension((0, 0), (L, 0), Labels.Of("L", x.L), -1).Dimension((half, h), (L - half, h), Labels.Of("L_cf", x.L_cf))
            .Dimension((-half, 0), (-half, h), Labels.Of("h", x.h));
    }

    private static Sketch Loads(Symbols x, PanelBoundary loads)
    {
        var (L, h) = (x.L.SI, x.h.SI);
        var up = x.t_w_above.SI > x.t_w.SI;
        return new Sketch("Loads on the upper beam and one post", 200)
            .Polyline([(0, 0), (0, h), (L, h), (L, 0)], Pen.Heavy)
            .DistributedLoad((0, h), (L, h), "w_yb", up ? 90 : -90)
            .DistributedLoad((up ? 0 : L, h), (up ? L : 0, h), "w_xb", up ? 0 : 180)
            .DistributedLoad((0, 0), (0, h), "w_xc", 0).DistributedLoad((0, 0.75 * h), (0, 0), "w_yc", 90)
            .Label((L / 2, 0), $"{Labels.Of("w_yb", loads.w_yb)}, {Labels.Of("w_xb", loads.w_xb)}", Side.Below, style: TextStyle.Action)
            .Label((L / 2, 0), $"{Labels.Of("w_xc", loads.w_xc)}, {Labels.Of("w_yc", loads.w_yc)}", Side.Below, style: TextStyle.Action);
    }
}
