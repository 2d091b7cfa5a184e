using CodeRules.Drawings;
using Symbols = CodeRules.En1993.Members.MemberInput.Symbols;

namespace CodeRules.En1993.Members;

/// <summary>The member with its restraints, its moment diagrams, and the height of the load on its section.</summary>
internal static class MemberSketch
{
    public static Drawing Of(Symbols x, SectionProperties section, Diagram y, Diagram z, Value? z_g)
    {
        var cut = SectionSketch.Of(section, "Section", height: 150);
        if (z_g is { } height && (y.M_0 is not null || height.SI != 0))
        {
            // A load far off the section would shrink it to nothing; the label has the true height.
            var h = section.Dimensions.h.SI;
            var (at, left) = (Math.Max(-h, Math.Min(h, height.SI)), -section.Dimensions.b.SI / 2);
            cut.Arrow((0, at), -90, length: 16).Label((left, -0.8 * h), $"load at z_g = {height}", Side.BelowRight, style: TextStyle.Action);
        }

        var top = Drawing.Beside("", Elevation(x, y), cut);
        Drawing[] moments = [.. new[] { y, z }.Where(diagram => diagram.M_max.SI > 0).Select(Moments)];
        return moments.Length == 0 ? Drawing.Stacked("The member", top) : Drawing.Stacked("The member and its moments", top, Drawing.Beside("", moments));
    }

    private static Sketch Elevation(Symbols x, Diagram y)
    {
        var L = x.L.SI;
        var sketch = new Sketch("Elevation", 150).Line((0, 0), (L, 0), Pen.Heavy).Support((0, 0)).Support((L, 0), SupportKind.Roller)
            .Dimension((0, 0), (L, 0), $"L = {x.L}", -2)
            .Label((L / 2, -0.2 * L), $"L_cr_y = {x.L_cr_y}, L_cr_z = {x.L_cr_z}", Side.Below, style: TextStyle.Small);
        if (y.M_0 is { } M_0)
        {
            var down = M_0.SI > 0 ? -90 : 90;
            _ = y.Load == SpanLoad.Uniform ? sketch.DistributedLoad((0, 0), (L, 0), degrees: down) : sketch.Arrow((L / 2, 0), down, pulls: down > 0);
        }

        if (x.N_Ed.SI != 0)
        {
            sketch.Arrow((L, 0), x.N_Ed.SI < 0 ? 180 : 0, "N_Ed", pulls: x.N_Ed.SI > 0, length: 20);
        }

        return Restraints(sketch, x, L);
    }

    private static Sketch Restraints(Sketch sketch, Symbols x, double L)
    {
        if (x.restrained.Unlogged)
        {
            return sketch.Line((0, 0.015 * L), (L, 0.015 * L), Pen.AccentDashed)
                .Label((L / 2, 0.17 * L), "held sideways all along", Side.Above, style: TextStyle.Accent);
        }

        var (L_LT, size) = (x.L_LT.SI, 0.02 * L);
        for (var i = 0; i <= 20 && i * L_LT <= L * (1 + 1e-6); i++)
        {
            var at = i * L_LT;
            sketch.Line((at - size, -size), (at + size, size), Pen.Accent).Line((at - size, size), (at + size, -size), Pen.Accent);
        }

        return sketch.Dimension((0, 0), (Math.Min(L, L_LT), 0), $"L_LT = {x.L_LT}", 2.2);
    }

    private static Plot Moments(Diagram diagram)
    {
        (double X, double Y)[] line = [.. Enumerable.Range(0, 101).Select(i => (i / 100.0, diagram.At(i / 100.0) / 1000))];
        var peak = diagram.Exists ? line.OrderByDescending(point => Math.Abs(point.Y)).First() : line[50];
        return new Plot(diagram.Exists ? "" : "No diagram: taken as uniform", "Fraction of the length", $"M_{diagram.Axis} [kN·m]", height: 110)
            .Area([(0, 0), .. line, (1, 0)]).Line(line).Mark(peak, $"M_{diagram.Axis}_max = {Numbers.Format(diagram.M_max.SI / 1000)} kN·m");
    }
}
