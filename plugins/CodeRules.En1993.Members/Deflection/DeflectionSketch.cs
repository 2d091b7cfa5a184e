using CodeRules.Drawings;
using Symbols = CodeRules.En1993.Members.DeflectionInput.Symbols;

namespace CodeRules.En1993.Members;

/// <summary>The span with its precamber and its deflections, which are enlarged and all have the shape that a uniform load gives.</summary>
internal static class DeflectionSketch
{
    public static Drawing Of(Symbols x, Value w_G, Value w_Q, Value w_max)
    {
        var (L, support) = (x.L.SI, x.support.Value);
        var (cambered, permanent, total) = (x.w_c.SI, x.w_c.SI - w_G.SI, -w_max.SI);
        var greatest = Math.Max(cambered, Math.Max(Math.Abs(permanent), Math.Abs(total)));
        var scale = greatest > 0 ? 0.14 * L / greatest : 0;
        var sketch = new Sketch("The span and its deflections, enlarged", 230).Line((0, 0), (L, 0), Pen.Centre)
            .Polyline(Line(cambered), Pen.Dashed).Polyline(Line(permanent), Pen.Thin).Polyline(Line(total), Pen.Heavy)
            .Support((0, 0), support == BeamSupport.Simple ? SupportKind.Pinned : SupportKind.Fixed, support == BeamSupport.Simple ? -90 : 180);
        if (support != BeamSupport.Cantilever)
        {
            sketch.Support((L, 0), support == BeamSupport.Fixed ? SupportKind.Fixed : SupportKind.Roller, support == BeamSupport.Fixed ? 0 : -90);
        }

        var lowest = scale * Math.Min(0, Math.Min(permanent, total));
        var legend = lowest - 0.1 * L;
        (Pen Pen, string Text)[] lines =
        [
            (Pen.Dashed, $"unloaded, with w_c = {x.w_c}"), (Pen.Thin, $"after w_G = {w_G}"), (Pen.Heavy, $"after w_Q = {w_Q}, which leaves w_max = {w_max}"),
        ];
        foreach (var (pen, text) in lines)
        {
            sketch.Line((0, legend), (0.07 * L, legend), pen).Label((0.08 * L, legend), text, Side.Right);
            legend -= 0.04 * L;
        }

        return sketch.Dimension((0, lowest), (L, lowest), $"L = {x.L}", -1.2);

        IEnumerable<(double, double)> Line(double rise) => Enumerable.Range(0, 41).Select(i => (L * i / 40, scale * rise * Shape(support, i / 40.0)));
    }

    private static double Shape(BeamSupport support, double u) => support switch
    {
        BeamSupport.Simple => 3.2 * u * (1 - 2 * u * u + u * u * u),
        BeamSupport.Cantilever => u * u * (6 - 4 * u + u * u) / 3,
        BeamSupport.Fixed => 16 * u * u * (1 - u) * (1 - u),
        _ => u * u * (3 - 5 * u + 2 * u * u) / 0.26,
    };
}
