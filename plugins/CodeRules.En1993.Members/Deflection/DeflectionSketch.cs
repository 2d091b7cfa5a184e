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
        var sketch = new Sketch("The span and its deflections, enlarged", 190).Line((0, 0), (L, 0), Pen.Centre)
            .Polyline(Line(cambered), Pen.Dashed).Polyline(Line(permanent), Pen.Thin).Polyline(Line(total), Pen.Heavy)
            .Support((0, 0), support == BeamSupport.Simple ? SupportKind.Pinned : SupportKind.Fixed, support == BeamSupport.Simple ? -90 : 180)
            .Dimension((0, scale * Math.Min(0, Math.Min(permanent, total))), (L, scale * Math.Min(0, Math.Min(permanent, total))), $"L = {x.L}", -1.5);
        if (support != BeamSupport.Cantilever)
        {
            sketch.Support((L, 0), support == BeamSupport.Fixed ? SupportKind.Fixed : SupportKind.Roller, support == BeamSupport.Fixed ? 0 : -90);
        }

        (double From, double To, string Name, Value Size)[] stages = [(0, cambered, "w_c", x.w_c), (cambered, permanent, "w_G", w_G), (permanent, total, "w_Q", w_Q), (0, total, "w_max", w_max)];
        var place = 1.06 * L;
        foreach (var (from, to, name, size) in stages.Where(stage => stage.From != stage.To))
        {
            place += 0.075 * L;
            var (low, high) = (scale * Math.Min(from, to), scale * Math.Max(from, to));
            sketch.Dimension((place, low), (place, high), $"{name} = {size}", 0.01);
        }

        foreach (var level in new[] { 0, cambered, permanent, total }.Distinct())
        {
            sketch.Line((support == BeamSupport.Cantilever || level == 0 ? L : L / 2, scale * level), (place, scale * level), Pen.Grid);
        }

        return sketch;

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
