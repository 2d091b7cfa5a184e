using CodeRules.Drawings;
using Symbols = CodeRules.En1998.Seismic.ModifiedBraceInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>The bay, the brace with its zones, and its backbones.</summary>
internal static class ModifiedBraceSketch
{
    public static Drawing Of(Symbols x, Value alpha, Value V_UNB, Value H_UNB) =>
        Drawing.Beside("The bay and one of its four braces", Bay(x, alpha, V_UNB, H_UNB), Brace(x));

    public static Plot Backbones(BraceModel model, Value? delta_d) =>
        model.Pushover.ToPlot("delta_d", delta_d).Line(model.TimeHistory.Shown.Where(point => point.X > 0), "for time histories", dashed: true);

    private static Sketch Bay(Symbols x, Value alpha, Value V_UNB, Value H_UNB)
    {
        var (B, H) = (x.B.SI, x.H.SI);
        var (centre, half) = ((B / 2, H / 2), Math.Min(x.l_d.SI / Math.Sqrt(B * B + H * H), 0.5) / 2);
        var sketch = new Sketch("Bay", 190).Polyline([(0, 0), (0, H), (B, H), (B, 0), (0, 0)], Pen.Heavy).Line((0, H / 2), (B, H / 2), Pen.Heavy)
            .Line((0, 0), (B, H), Pen.Thin).Line((0, H), (B, 0), Pen.Thin);
        foreach (var (right, up) in new[] { (-1, -1), (-1, 1), (1, -1), (1, 1) })
        {
            sketch.Line(Along(0.25 - half), Along(0.25 + half), Pen.Accent).Hinge(Along(0.25 - half)).Hinge(Along(0.25 + half));

            (double, double) Along(double share) => (B * (0.5 + right * share), H * (0.5 + up * share));
        }

        return sketch.Arrow(centre, -90, "V_UNB").Arrow(centre, 0, pulls: true).Label((0.8 * B, H / 2), "H_UNB", Side.Below, style: TextStyle.Action)
            .Angle((0, 0), 0, Math.Atan2(H, B) * 180 / Math.PI, Labels.Of("alpha", alpha, deg))
            .Dimension((0, 0), (B, 0), Labels.Of("B", x.B, m), -1).Dimension((0, 0), (0, H), Labels.Of("H", x.H, m))
            .Label((B / 2, H), $"V_UNB = {V_UNB}, H_UNB = {H_UNB}", Side.Above, style: TextStyle.Action);
    }

    // Of the strong sections nothing is known but that they are stronger, so they and the tapers are drawn in the usual proportions.
    private static Sketch Brace(Symbols x)
    {
        var (end, middle, b) = (x.l_d.SI / 2, x.l_MS.SI / 2, x.b_f.SI / 2);
        var side = end - middle;
        (double X, double Y)[] edge =
            [(middle, x.b_f_MS.SI / 2), (middle + 0.08 * side, b), (middle + 0.74 * side, b), (middle + 0.82 * side, 1.6 * b), (end + 1.6 * b, 1.6 * b)];
        (double X, double Y)[] top = [.. Enumerable.Reverse(edge).Select(p => (-p.X, p.Y)), .. edge];
        return new Sketch("Brace, seen on its flange", 120).Polygon([.. top, .. Enumerable.Reverse(top).Select(p => (p.X, -p.Y))])
            .Rectangle((edge[1].X, -b), (edge[2].X, b), Fill.Accent).Rectangle((-edge[1].X, -b), (-edge[2].X, b), Fill.Accent).Hinge((-end, 0)).Hinge((end, 0))
            .Label((-end, 1.6 * b), "SS", Side.Above).Label((end, 1.6 * b), "SS", Side.Above)
            .Label((-middle - 0.45 * side, b), $"RS, b_f = {x.b_f}", Side.Above).Label((middle + 0.45 * side, b), "RS", Side.Above)
            .Label((0, 0), $"MS, b_f_MS = {x.b_f_MS}", Side.Above, leader: 26)
            .Dimension((-middle, -1.6 * b), (middle, -1.6 * b), Labels.Of("l_MS", x.l_MS), -0.7)
            .Dimension((-end, -1.6 * b), (end, -1.6 * b), Labels.Of("l_d", x.l_d), -2);
    }
}
