using CodeRules.Drawings;
using Point = (double X, double Y);

namespace CodeRules.Structures;

/// <summary>The envelopes of the design forces.</summary>
internal static class EnvelopeSketch
{
    /// <summary>The greatest tension to one side of each member, and the greatest compression to the other.</summary>
    public static Sketch? AxialForce(Structure structure, FrameScan scan)
    {
        var view = new View(structure, "Greatest axial forces in kN: tension blue, compression red");
        if (Scale(view, scan.Members.Select(member => member.N), 12) is not { } scale)
        {
            return null;
        }

        foreach (var member in view.Members)
        {
            var N = scan.Members[member].N;
            view.Strip(member, 0, scale * Math.Max(0, N.Greatest), Fill.Tension, Pen.Thin);
            view.Strip(member, 0, scale * Math.Min(0, N.Least), Fill.Compression, Pen.Thin);
        }

        view.Lines(Pen.Outline);
        var pulled = view.Members.FirstGreatest(member => scan.Members[member].N.Greatest);
        var pushed = view.Members.FirstGreatest(member => -scan.Members[member].N.Least);
        Mark(view, pulled, 0.5, Math.Max(0, scan.Members[pulled].N.Greatest), scale);
        Mark(view, pushed, 0.5, Math.Min(0, scan.Members[pushed].N.Least), scale);
        return view.Sketch;
    }

    public static Sketch? Moment(Structure structure, FrameScan scan, MomentEnvelope[] envelopes)
    {
        var view = new View(structure, "Bending moments in kN*m, on the tension side");
        if (Scale(view, scan.Members.Select(member => member.M_y), -26) is not { } scale)
        {
            return null;
        }

        var beams = view.Members.Where(member => envelopes[member].Places.Count > 0).ToList();
        foreach (var member in beams)
        {
            var L = structure.Members[member].L;
            Shade(view, member, L, envelopes[member], M => scale * Math.Max(0, M.Greatest), Fill.Tension);
            Shade(view, member, L, envelopes[member], M => scale * Math.Min(0, M.Least), Fill.Compression);
        }

        view.Lines(Pen.Outline);
        foreach (var sign in (int[])[1, -1])
        {
            var member = beams.FirstGreatest(beam => Reach(scan.Members[beam].M_y, sign));
            var envelope = envelopes[member];
            var at = Enumerable.Range(0, envelope.Places.Count).FirstGreatest(i => Reach(envelope.Moments[i], sign));
            var size = sign * Reach(scan.Members[member].M_y, sign);
            Mark(view, member, envelope.Places[at] / structure.Members[member].L, size, scale);
        }

        return view.Sketch;
    }

    /// <summary>How far an envelope reaches in one sense; 0 if it does not.</summary>
    private static double Reach(Extent extent, int sign) => Math.Max(0, sign > 0 ? extent.Greatest : -extent.Least);

    /// <summary>The scale that draws the greatest value so many points long; null if all are 0.</summary>
    private static double? Scale(View view, IEnumerable<Extent> extents, double points)
    {
        var greatest = extents.Max(extent => Math.Max(Reach(extent, 1), Reach(extent, -1)));
        return greatest > 0 ? points * view.PagePoint / greatest : null;
    }

    private static void Shade(
        View view, int member, double L, MomentEnvelope envelope, Func<Extent, double> ordinate, Fill fill)
    {
        var curve = envelope.Places.Select((x, i) => view.On(member, x / L, ordinate(envelope.Moments[i])));
        Point[] outline = [view.On(member, 0), .. curve, view.On(member, 1)];
        view.Sketch.Polygon(outline, fill, Pen.Thin);
    }

    private static void Mark(View view, int member, double share, double size, double scale)
    {
        if (size != 0)
        {
            var clear = size * scale + Math.Sign(size * scale) * 7 * view.PagePoint;
            view.Tag(view.On(member, share, clear), Numbers.Format(size / 1000).Replace('-', '−'));
        }
    }
}
