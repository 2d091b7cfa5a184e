using CodeRules.Drawings;
using Point = (double X, double Y);

namespace CodeRules.BoxGirders;

internal static class DistortionSketch
{
    private const int MostFrameLines = 60, MostArrows = 6;

    public static Drawing Unloaded(DistortionConstants k)
    {
        var section = new SectionSketch(k.Walls);
        return Drawing.Stacked(
            "The section and its mode of distortion", section.Dimensioned(section.Solid("")),
            Drawing.Beside("", Racked(section, k, 1, "gamma > 0"), section.Diagram("Warping ordinate", k.omega_D, m2)));
    }

    public static Drawing Section(DistortionConstants k, Loading loading, Extremes extremes)
    {
        var section = new SectionSketch(k.Walls);
        var (angle, bimoment) = (extremes.Angle.At, extremes.Bimoment.At);
        var stress = BoxUnits.kNm2.FromSI(bimoment.B) / k.I_D;
        return Drawing.Stacked(
            "The section, seen from the left end. The racking is exaggerated; stresses are in steel units, with tension positive and drawn outwards",
            Loaded(section, loading),
            Drawing.Beside(
                "",
                Racked(section, k, angle.Gamma > 0 ? 1 : angle.Gamma < 0 ? -1 : 0, $"gamma = {rad.Format(angle.Gamma)}", $" at {m.Format(angle.X)}"),
                section.Diagram(
                    $"Warping stress at {m.Format(bimoment.X)}", new(stress * k.omega_D.Tip, stress * k.omega_D.Top, stress * k.omega_D.Bottom), MPa)));
    }

    public static Drawing AlongSpan(string caption, SpanSolution solution, IReadOnlyList<Frame> frames)
    {
        var angle = new Plot("Distortion angle", "x [m]", "gamma [mrad]", height: 90).Line(solution.Stations().Select(at => (at.X, at.Gamma * 1e3)));
        var bimoment = new Plot("Bimoment", "x [m]", "B [kN·m²]", height: 90).Line(solution.Stations().Select(at => (at.X, at.B / 1e3)));
        foreach (var plot in new[] { angle, bimoment })
        {
            plot.HorizontalLine(0, pen: Pen.Thin).Scatter(frames.Select(frame => (frame.X, 0.0)), fill: Fill.Action);
            foreach (var frame in frames.Count <= MostFrameLines ? frames : [])
            {
                plot.VerticalLine(frame.X, pen: Pen.Dashed);
            }
        }

        return Drawing.Stacked(frames.Count > 0 ? caption + ". The dots mark the frames" : caption, angle, bimoment);
    }

    /// <summary>One numbered arrow for each eccentricity, up to a few, with a key beside the section.</summary>
    private static Drawing Loaded(SectionSketch section, Loading loading)
    {
        var loads = loading.Lines.Select(load => (load.e, Size: load.q)).Concat(loading.Points.Select(load => (load.e, Size: load.F)));
        var lines = loads.GroupBy(load => load.e.SI).OrderByDescending(line => Math.Abs(line.Key)).ToList();
        var sketch = section.Dimensioned(section.Solid("", 200));
        var key = new Sketch("", 20 * (Math.Min(lines.Count, MostArrows) + 1));
        for (var i = 0; i < Math.Min(lines.Count, MostArrows); i++)
        {
            var (line, upwards) = (lines[i], lines[i].All(load => load.Size.SI < 0));
            var sizes = string.Join(", ", line.Take(2).Select(load => load.Size.ToString())) + (line.Count() > 2 ? ", …" : "");
            sketch.Arrow((line.Key, section.Surface), upwards ? 90 : -90, Numbers.Format(i + 1), upwards);
            key.Label((0, -i), $"{Numbers.Format(i + 1)}: {sizes}; e = {line.First().e}", Side.Right, style: TextStyle.Small);
        }

        return Drawing.Beside("", sketch, lines.Count > MostArrows ? key.Label((0, -MostArrows), "and others", Side.Right, style: TextStyle.Small) : key);
    }

    /// <summary>The webs turn against the bottom flange, and the whole is turned back by half as much.</summary>
    private static Sketch Racked(SectionSketch section, DistortionConstants k, int sign, string label, string place = "")
    {
        var (h, c, b_t) = (section.Depth, k.Walls.c.SI, k.Walls.Given.b_t.SI);
        var gamma = sign * Math.Min(0.2, 0.8 * h / k.Walls.b_d.SI);
        var sketch = section.Outline(new Sketch("Racked shape" + place, 150), Pen.Dashed);
        return section.Outline(sketch, Pen.Accent, Move).Label(Move(section.Bottom(1)), label, Side.Below, style: TextStyle.Accent);

        Point Move(Point p) => (p.X - gamma * p.Y + gamma / 2 * (p.Y - h / 2), p.Y + gamma * (2 * c / b_t * p.X * p.Y / h - p.X / 2));
    }
}
