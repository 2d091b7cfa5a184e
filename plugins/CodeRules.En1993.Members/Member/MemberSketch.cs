using CodeRules.Drawings;
using Symbols = CodeRules.En1993.Members.MemberInput.Symbols;

namespace CodeRules.En1993.Members;

/// <summary>The member with its restraints, its moment diagrams, and the height of the load on its section.</summary>
internal static class MemberSketch
{
    private const int MostRestraints = 20;

    public static void Draw(Calc calc, Symbols x, in SteelSection s, in Diagram major, in Diagram minor, Value? z_g)
    {
        if (!calc.IsTraced)
        {
            return;
        }

        var top = Drawing.Beside("", Elevation(x, major), Section(s, major, z_g));
        Drawing[] moments = [.. new[] { major, minor }.Where(diagram => diagram.Acts).Select(Moments)];
        calc.Draw(moments.Length == 0
            ? Drawing.Stacked("The member", top)
            : Drawing.Stacked("The member and its moments", top, Drawing.Beside("", moments)));
    }

    private static Sketch Section(in SteelSection s, in Diagram major, Value? z_g)
    {
        var sketch = SectionSketch.Of(s.Gross, "Section", height: 150);
        if (z_g is not { } height || (major.IsStraight && height.Is(0).Unlogged))
        {
            return sketch;
        }

        // A load far off the section would shrink it to nothing; the label has the true height.
        var at = Clamp(height, -s.h, s.h).SI + (s.IsDoublySymmetric ? 0 : s.Gross.ShearCentre().z_0.SI);
        return sketch.Arrow((0, at), -90, length: 16)
            .Label((-s.b.SI / 2, -0.8 * s.h.SI), $"load at z_g = {height}", Side.BelowRight, style: TextStyle.Action);
    }

    private static Sketch Elevation(Symbols x, in Diagram major)
    {
        var L = x.L.SI;
        var sketch = new Sketch("Elevation", 150)
            .Line((0, 0), (L, 0), Pen.Heavy)
            .Support((0, 0))
            .Support((L, 0), SupportKind.Roller)
            .Dimension((0, 0), (L, 0), $"L = {x.L}", -2)
            .Label((L / 2, -0.2 * L), $"L_cr_y = {x.L_cr_y}, L_cr_z = {x.L_cr_z}", Side.Below, style: TextStyle.Small);
        if (major.M_0 is { } M_0)
        {
            var direction = (M_0 > 0).Unlogged ? -90 : 90;
            sketch = major.Load == SpanLoad.Uniform
                ? sketch.DistributedLoad((0, 0), (L, 0), degrees: direction)
                : sketch.Arrow((L / 2, 0), direction, pulls: direction > 0);
        }

        if (!x.N_Ed.Is(0).Unlogged)
        {
            var pulls = (x.N_Ed > 0).Unlogged;
            sketch.Arrow((L, 0), pulls ? 0 : 180, "N_Ed", pulls: pulls, length: 20);
        }

        return Restraints(sketch, x, L);
    }

    private static Sketch Restraints(Sketch sketch, Symbols x, double L)
    {
        if ((x.restrained | x.twist_restrained).Unlogged)
        {
            return sketch.Line((0, 0.015 * L), (L, 0.015 * L), Pen.AccentDashed)
                .Label((L / 2, 0.17 * L), "held sideways all along", Side.Above, style: TextStyle.Accent);
        }

        var L_LT = x.L_LT.SI;
        var size = 0.02 * L;
        var last = Math.Min(MostRestraints, Math.Floor(L / L_LT + 1e-6));
        for (var i = 0; i <= last; i++)
        {
            var at = i * L_LT;
            sketch.Line((at - size, -size), (at + size, size), Pen.Accent)
                .Line((at - size, size), (at + size, -size), Pen.Accent);
        }

        return sketch.Dimension((0, 0), (Math.Min(L, L_LT), 0), $"L_LT = {x.L_LT}", 2.2);
    }

    private static Plot Moments(Diagram diagram)
    {
        var pieces = diagram.IsStraight || diagram.Load == SpanLoad.Point ? 2 : 40;
        var line = new (double X, double Y)[pieces + 1];
        for (var i = 0; i <= pieces; i++)
        {
            var u = (double)i / pieces;
            line[i] = (u, diagram.At(u) / 1000);
        }

        var peak = diagram.Exists ? line.OrderByDescending(point => Math.Abs(point.Y)).First() : line[pieces / 2];
        var title = diagram.Exists ? "" : "No diagram: taken as uniform";
        return new Plot(title, "Fraction of the length", $"M_{diagram.Names.Axis} [kN·m]", height: 110)
            .Area([(0, 0), .. line, (1, 0)])
            .Line(line)
            .Mark(peak, $"{diagram.Names.M_max} = {Numbers.Format(diagram.M_max.SI / 1000)} kN·m");
    }
}
