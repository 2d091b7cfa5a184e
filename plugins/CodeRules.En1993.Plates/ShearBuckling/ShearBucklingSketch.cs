using CodeRules.Drawings;
using Symbols = CodeRules.En1993.Plates.ShearBucklingInput.Symbols;

namespace CodeRules.En1993.Plates;

/// <summary>The panel with its tension band, and the interaction of shear with bending.</summary>
internal static class ShearBucklingSketch
{
    public static Drawing Of(Symbols x, Value V_bw_Rd, Value V_b_Rd, PlasticSection? section) => section is { M_N_Rd.SI: > 0 }
        ? Drawing.Beside("The web panel in shear", Panel(x), Interaction(x, V_bw_Rd.SI / 1e3, V_b_Rd.SI / 1e3, section))
        : Panel(x);

    private static Sketch Panel(Symbols x)
    {
        var (h, length) = (x.h_w.SI, x.a?.SI ?? 3 * x.h_w.SI);
        var (upper, lower, post) = (x.t_f?.SI ?? 0, x.t_f2?.SI ?? 0, x.end_post.Value == EndPost.Rigid ? -0.15 * h : 0);
        var sketch = new Sketch("Panel with its tension band")
            .Rectangle((post, 0), (length, h), Fill.White)
            .Polygon([(0, h), (0.2 * length, h), (length, 0.2 * h), (length, 0), (0.8 * length, 0), (0, 0.8 * h)], Fill.Tension, Pen.None)
            .Rectangle((post, h), (length, h + upper))
            .Rectangle((post, -lower), (length, 0))
            .Line((0, 0), (0, h), Pen.Heavy)
            .Line((post, 0), (post, h), Pen.Heavy)
            .Dimension((post, 0), (post, h), $"h_w = {x.h_w}")
            .Label((post, h + upper), $"{x.end_post} end post", Side.AboveRight)
            .Arrow((0, -lower), 90, x.V_Ed is { } V_Ed ? $"V_Ed = {V_Ed}" : "V", length: 34);
        _ = x.a is { } a
            ? sketch.Line((length, 0), (length, h), Pen.Heavy).Dimension((0, -lower), (length, -lower), $"a = {a}", -1)
            : sketch.BreakLine((length, -lower), (length, h + upper));
        return (x.Stiffener.b_1 ?? x.h_wi) is { } depth
            ? sketch.Line((0, h - depth.SI), (length, h - depth.SI), Pen.Heavy)
                .Dimension((length, h), (length, h - depth.SI), $"{(x.h_wi is null ? "b_1" : "h_wi")} = {depth}")
            : sketch;
    }

    /// <summary>The curve leaves out the flanges' share, which depends on the moment; it is marked at the design moment.</summary>
    private static Plot Interaction(Symbols x, double V_bw, double V_b, PlasticSection section)
    {
        var (M_f, M_N, M) = (section.M_f_N_Rd.SI / 1e3, section.M_N_Rd.SI / 1e3, Math.Abs(x.M_Ed?.SI ?? 0) / 1e3);
        var curve = Enumerable.Range(0, 21).Select(i => 1 - (i / 20.0)).Select(s => (M_N - (Math.Max(0, M_N - M_f) * s * s), V_bw * (1 + s) / 2));
        var plot = new Plot("Shear with bending", "M [kN·m]", "V [kN]").Line([(0, V_bw), .. curve, (M_N, 0)]).Include((0, 1.12 * V_b))
            .Mark((M, V_b), "V_b_Rd", Side.AboveRight, Fill.Accent);
        return x.V_Ed is { } V_Ed ? plot.Mark((M, Math.Abs(V_Ed.SI) / 1e3), "Design point", Side.Below) : plot;
    }
}
