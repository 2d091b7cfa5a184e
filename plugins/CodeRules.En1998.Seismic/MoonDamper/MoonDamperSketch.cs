using CodeRules.Drawings;
using Symbols = CodeRules.En1998.Seismic.MoonDamperInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>The devices in their braces, and one crescent.</summary>
internal static class MoonDamperSketch
{
    public static Drawing Of(Symbols x, Value V_unb)
    {
        var (bay, half) = DamperSketch.Bay(x.Damper.alpha);
        var (radius, slope) = (0.09 * Math.Sqrt(1 + half * half), Math.Atan2(1, half) * 180 / Math.PI);
        foreach (var side in new[] { -1, 1 })
        {
            var from = side < 0 ? slope : -slope;
            bay.Line(Along(0), Along(0.56)).Line(Along(0.74), Along(1))
                .Arc(Along(0.65), radius, from, from + 180, Pen.Accent).Hinge(Along(0.56)).Hinge(Along(0.74));

            (double, double) Along(double share) => (side * half * (1 - share), share);
        }

        bay.Arrow((0, 1), -90, Labels.Of("V_unb", V_unb)).Label((0, 0.45), $"n = {x.Damper.n} each");
        return DamperSketch.Of(bay, x is { b: { } b, h: { } h, t: { } t } ? Crescent(b, h, t) : null);
    }

    // The distance between the pins is no input, so the centre line is drawn as a half circle.
    private static Sketch Crescent(Value b, Value h, Value t)
    {
        var (radius, half) = (h.SI, Math.Min(b.SI / 2, 0.9 * h.SI));
        return new Sketch($"Crescent, {t} thick", 150).Polygon([.. Edge(1), .. Edge(-1).Reverse()], Fill.Accent)
            .Circle((-radius, 0), 0.6 * half, Fill.Accent).Circle((radius, 0), 0.6 * half, Fill.Accent).Line((-radius, 0), (radius, 0), Pen.Centre)
            .Arrow((radius, 0), 0, "F", pulls: true, length: 20).Arrow((-radius, 0), 180, "F", pulls: true, length: 20).Hinge((-radius, 0)).Hinge((radius, 0))
            .Dimension((-0.25 * radius, 0), (-0.25 * radius, radius), Labels.Of("h", h), 0).Line((-0.3 * radius, radius), (0, radius), Pen.Centre)
            .Dimension((0, radius - half), (0, radius + half), "", 0).Label((0, radius + half), Labels.Of("b", b), Side.Above, style: TextStyle.Small);

        IEnumerable<(double X, double Y)> Edge(int side) => Enumerable.Range(0, 25).Select(i => i * Math.PI / 24).Select(angle =>
        {
            var r = radius + side * half * (0.4 + 0.6 * Math.Sin(angle));
            return (r * Math.Cos(angle), r * Math.Sin(angle));
        });
    }
}
