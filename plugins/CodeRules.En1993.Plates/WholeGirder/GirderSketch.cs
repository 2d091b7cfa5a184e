using CodeRules.Drawings;
using Symbols = CodeRules.En1993.Plates.GirderInput.Symbols;

namespace CodeRules.En1993.Plates;

/// <summary>A girder's section, and its panel with the actions.</summary>
internal static class GirderSketch
{
    public static Drawing Of(Symbols x) =>
        Drawing.Beside("The girder and its actions", SectionSketch.Of(x.Girder), Panel(x));

    private static Sketch Panel(Symbols x)
    {
        var h = x.Girder.Plates.h_w.SI;
        var length = x.Girder.a?.SI ?? 2 * h;
        var sketch = new Sketch("Panel", 190)
            .Rectangle((0, 0), (length, h), Fill.White)
            .Line((0, 0), (length, 0), Pen.Heavy)
            .Line((0, h), (length, h), Pen.Heavy);
        foreach (var row in x.Girder.stiffeners.Unlogged)
        {
            sketch.Line((0, row.Stiffener.z.SI), (length, row.Stiffener.z.SI));
        }

        var isOnTop = x.force_on.Value == GirderFlange.Top;
        if (x.Girder.a is { } a)
        {
            var level = isOnTop ? 0 : h;
            sketch.Line((0, 0), (0, h), Pen.Heavy).Line((length, 0), (length, h), Pen.Heavy)
                .Dimension((0, level), (length, level), $"a = {a}", isOnTop ? -1 : 1);
        }

        if (x.M_Ed is { } M_Ed)
        {
            sketch.Moment((length, 0.7 * h), clockwise: M_Ed.SI < 0, $"M_Ed = {M_Ed}", Side.Right);
        }

        if (x.N_Ed is { } N_Ed)
        {
            sketch.Arrow((length, 0.3 * h), N_Ed.SI > 0 ? 0 : 180, $"N_Ed = {N_Ed}", pulls: N_Ed.SI > 0);
        }

        if (x.V_Ed is { } V_Ed)
        {
            sketch.Arrow((length / 2, 0.45 * h), -90, $"V_Ed = {V_Ed}", length: 20);
        }

        return x.s_s is { } s_s ? AddForce(sketch, x, s_s, isOnTop, length) : sketch;
    }

    private static Sketch AddForce(Sketch sketch, Symbols x, Value s_s, bool isOnTop, double length)
    {
        var h = x.Girder.Plates.h_w.SI;
        var middle = x.load_type.Value == LoadType.C ? x.c.OrZero().SI + (s_s.SI / 2) : length / 2;
        var flange = isOnTop ? h : 0;
        var outside = isOnTop ? 1.04 * h : -0.04 * h;
        return sketch.Rectangle((middle - (s_s.SI / 2), flange), (middle + (s_s.SI / 2), outside), Fill.Solid)
            .Arrow((middle, outside), isOnTop ? -90 : 90, x.F_Ed is { } F_Ed ? $"F_Ed = {F_Ed}" : "F")
            .Label((middle + (s_s.SI / 2), outside), $"s_s = {s_s}", isOnTop ? Side.AboveRight : Side.BelowRight);
    }
}
