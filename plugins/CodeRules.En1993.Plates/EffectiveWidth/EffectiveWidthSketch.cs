using CodeRules.Drawings;
using Symbols = CodeRules.En1993.Plates.EffectiveWidthInput.Symbols;

namespace CodeRules.En1993.Plates;

/// <summary>The element under its stress diagram, with the lost strip hatched. An outstand is held on the left.</summary>
internal static class EffectiveWidthSketch
{
    public static Sketch Of(Symbols x, StressPattern pattern, (string Name, Value Width)[] strips)
    {
        var (b, psi) = (x.b.SI, x.psi.SI);
        var (t, peak) = (Math.Max(x.t.SI, b / 40), 0.14 * b / Math.Max(1, -psi));
        var axis = t + (0.04 * b) + (peak * Math.Max(0, -psi));
        var (first, last) = pattern == StressPattern.FreeEdge ? (b, 0.0) : (0.0, b);
        var zero = psi >= 0 ? last : first + ((last - first) / (1 - psi));
        var sketch = new Sketch("Stress and effective parts of the element; a thin one is drawn thicker")
            .Polygon([(first, axis), (first, axis + peak), (zero, axis + (peak * Math.Max(0, psi))), (zero, axis)], Fill.Compression, Pen.Thin)
            .Polygon([(zero, axis), (last, axis + (peak * Math.Min(0, psi))), (last, axis)], Fill.Tension, Pen.Thin)
            .Label((first, axis + peak), "sigma_1", first == 0 ? Side.Left : Side.Right)
            .Label((last, axis + (peak * psi)), $"sigma_2 = {x.psi} sigma_1", first == 0 ? Side.Right : Side.Left)
            .Dimension((0, 0), (b, 0), $"b = {x.b}", -3.4)
            .Line((0, -t), (0, 2 * t), Pen.Heavy);
        var (at, level) = (0.0, -1.0);
        foreach (var (name, width) in strips.Where(strip => strip.Width.SI > 1e-9 * b))
        {
            sketch.Rectangle((at, 0), (at + width.SI, t), name == "b_lost" ? Fill.Hatched : Fill.Steel)
                .Dimension((at, 0), (at + width.SI, 0), $"{name} = {width}", level);
            (at, level) = (at + width.SI, -3.2 - level);
        }

        return pattern == StressPattern.Internal ? sketch.Line((b, -t), (b, 2 * t), Pen.Heavy) : sketch;
    }
}
