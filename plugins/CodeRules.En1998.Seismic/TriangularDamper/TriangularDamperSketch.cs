using CodeRules.Drawings;
using Symbols = CodeRules.En1998.Seismic.TriangularDamperInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>The device on the apex of its braces, and one of its plates.</summary>
internal static class TriangularDamperSketch
{
    public static Drawing Of(Symbols x, Value F_cd)
    {
        var (bay, half) = DamperSketch.Bay(x.Damper.alpha);
        const double Apex = 0.84;
        var seat = (1 - Apex) * half;
        bay.Polyline([(-half, 0), (-seat, Apex), (seat, Apex), (half, 0)]).Polygon([(-0.06, Apex), (0.06, Apex), (0, 1)], Fill.Accent, Pen.Accent)
            .Label((0, Apex), Labels.Of("n", x.Damper.n), Side.Below).Arrow((0, 1.06), 0)
            .Label((0, 1.06), Labels.Of("F_cd", F_cd), Side.Right, style: TextStyle.Action);
        return DamperSketch.Of(bay, x is { b: { } b, h: { } h, t: { } t } ? Plate(b, h, t, x.c) : null);
    }

    private static Sketch Plate(Value b, Value h, Value t, Value? c)
    {
        var (half, top, tip) = (b.SI / 2, h.SI, c?.SI ?? 0);
        var (neck, side) = (half * tip / top, half + 0.6 * top);
        var sketch = new Sketch("Plate, from the front and the side", 150)
            .Polygon([(-half, 0), (half, 0), (neck, top - tip), (neck, top), (-neck, top), (-neck, top - tip)], Fill.Accent)
            .Rectangle((-1.3 * half, -0.08 * top), (1.3 * half, 0)).Rectangle((side, 0), (side + t.SI, top), Fill.Accent)
            .Rectangle((side - 0.3 * half, -0.08 * top), (side + t.SI + 0.3 * half, 0)).Arrow((side + t.SI, top), 0, "F", pulls: true, length: 18)
            .Dimension((-half, -0.08 * top), (half, -0.08 * top), Labels.Of("b", b), -1).Dimension((-1.3 * half, 0), (-1.3 * half, top), Labels.Of("h", h))
            .Dimension((side, -0.08 * top), (side + t.SI, -0.08 * top), Labels.Of("t", t), -1);
        return tip > 0 ? sketch.Dimension((neck, top - tip), (neck, top), Labels.Of("c", c), -0.6) : sketch;
    }
}
