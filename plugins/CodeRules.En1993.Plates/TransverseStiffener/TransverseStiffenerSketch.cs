using CodeRules.Drawings;
using Symbols = CodeRules.En1993.Plates.TransverseStiffenerInput.Symbols;

namespace CodeRules.En1993.Plates;

/// <summary>A transverse stiffener in plan, with its strips of the web, and in elevation, with its forces.</summary>
internal static class TransverseStiffenerSketch
{
    public static Drawing Of(Symbols x, TransverseSection section) =>
        Drawing.Beside("The stiffener. The coloured web acts with it", Plan(x, section), Elevation(x));

    private static Sketch Plan(Symbols x, TransverseSection section)
    {
        var w = x.t_w.SI / 2;
        var t = x.t_st.SI / 2;
        var tip = w + x.h_st.SI;
        var left = -t - section.SecondStrip.SI;
        var right = t + section.FirstStrip.SI;
        var end = x.role.Value == StiffenerRole.EndPost ? Math.Max(1.3 * left, -x.e_post.OrZero().SI) : 1.3 * left;
        var sketch = new Sketch("Plan", 150)
            .Rectangle((end, -w), (1.3 * right, w), Fill.White)
            .Rectangle((left, -w), (right, w), Fill.Accent);
        foreach (var side in new double[] { 1, -1 }.Take(section.Faces))
        {
            sketch.Rectangle((-t, side * w), (t, side * tip));
            if (x is { shape.Value: TransverseShape.Tee, b_st: { } b, t_f_st: { } t_f })
            {
                sketch.Rectangle((-b.SI / 2, side * (tip - t_f.SI)), (b.SI / 2, side * tip));
            }
        }

        var lowest = section.Faces == 2 ? -tip : -w;
        var width = section.FirstStrip + x.t_st + section.SecondStrip;
        return sketch.Label((0, tip), $"{x.h_st} × {x.t_st}", Side.Above)
            .Dimension((left, lowest), (right, lowest), $"w = {width}", -1);
    }

    private static Sketch Elevation(Symbols x)
    {
        var h = x.h_w.SI;
        var role = x.role.Value;
        var isAtEnd = role is StiffenerRole.EndPost or StiffenerRole.RigidEndPost;
        var behind = isAtEnd ? x.e_post.OrZero() : x.a_2;
        var left = -behind.SI;
        var right = x.a_1.SI;
        var sketch = new Sketch("Elevation", 150)
            .Rectangle((left, 0), (right, h), Fill.White)
            .Line((left, 0), (right, 0), Pen.Heavy)
            .Line((left, h), (right, h), Pen.Heavy)
            .Rectangle((-h / 70, 0), (h / 70, h), Fill.Accent, Pen.Accent)
            .Dimension((right, h), (right, 0), $"h_w = {x.h_w}")
            .Dimension((0, h), (right, h), $"a_1 = {x.a_1}")
            .Dimension((left, h), (0, h), isAtEnd ? $"e_post = {behind}" : $"a_2 = {behind}", isAtEnd ? 2.2 : 1);
        if (role == StiffenerRole.RigidEndPost)
        {
            sketch.Line((left, 0), (left, h), Pen.Heavy);
        }

        if (x.F_Ed is { } F_Ed)
        {
            sketch.Arrow((0, 0), 90, $"F_Ed = {F_Ed}");
        }

        if (x.V_Ed is { } V_Ed)
        {
            sketch.Arrow((right / 2, 0.25 * h), -90, $"V_Ed = {V_Ed}", length: 16);
        }

        return x.N_c_Ed is { } N_c_Ed ? sketch.Label((right, 0), $"N_c_Ed = {N_c_Ed}", Side.BelowLeft) : sketch;
    }
}
