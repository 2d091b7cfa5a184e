using CodeRules.Drawings;
using Point = (double X, double Y);

namespace CodeRules.Statics;

/// <summary>The diagrams of the internal forces, the displaced shape and the free movement of a mechanism.</summary>
internal static class Diagrams
{
    // In points on the page.
    private const double GreatestOrdinate = 28, LeastOrdinate = 0.4;

    public static Drawing AxialForce(Solution solution) =>
        Diagram(solution, "Axial force in kN: tension blue, compression red", curves => curves.N, solution.ForceNoise, side: 0.6);

    public static Drawing Shear(Solution solution) => Diagram(solution, "Shear force in kN", curves => curves.V, solution.ForceNoise, side: 1);

    public static Drawing Moment(Solution solution) =>
        Diagram(solution, "Bending moment in kN·m, on the tension side", curves => curves.M, solution.MomentNoise, side: -1);

    public static Drawing DisplacedShape(Solution solution)
    {
        var frame = solution.Frame;
        var view = new FrameView(frame, "").Members(Pen.Dashed).Supports();
        var shapes = Array.ConvertAll(solution.Members, curves => Array.ConvertAll(Stations(view, curves.Sag), u => Displaced(curves, u)));
        var peak = shapes.SelectMany(shape => shape).Aggregate((a, b) => Size(b.By) > Size(a.By) ? b : a);
        var scale = Size(peak.By) > 0 ? GreatestOrdinate * view.PagePoint / Size(peak.By) : 0;
        if (view.ShowsDetail)
        {
            Array.ForEach(shapes, shape => view.Sketch.Polyline(shape.Select(point => Sum(point.At, point.By, scale)), Pen.Accent));
        }
        else
        {
            view.Skeleton(node => Sum(frame.Nodes[node].Point, Translation(solution.Displacements, node), scale), Pen.Outline);
        }

        var side = FrameView.SideOf(FrameView.Degrees(peak.By.X, peak.By.Y));
        view.Sketch.Label(Sum(peak.At, peak.By, scale), mm.Format(Size(peak.By)), side, leader: 10, style: TextStyle.Accent);
        return Drawing.Stacked(scale > 0 ? $"Displaced shape, scaled by about {Numbers.Format(scale, 2)}" : "Displaced shape: nothing moves", view.Sketch);

        (Point At, Point By) Displaced(Curves curves, double u)
        {
            var (member, sag) = (curves.Member, curves.Sag.At(u));
            var (start, end) = (Translation(solution.Displacements, member.Start), Translation(solution.Displacements, member.End));
            return (view.At(member, u), Sum(Sum((-sag * member.Sin, sag * member.Cos), start, 1 - u), end, u));
        }
    }

    public static Drawing FreeMovement(Frame frame, Mechanism mechanism)
    {
        var view = new FrameView(frame, "The free movement of the mechanism").Members(Pen.Thin).Supports().Hinges();
        var greatest = Enumerable.Range(0, frame.Nodes.Length).Max(node => Size(Translation(mechanism.Movement, node)));
        var scale = greatest > 0 ? GreatestOrdinate * view.PagePoint / greatest : 0;
        view.Skeleton(Moved, Pen.Accent);
        foreach (var unknown in mechanism.Unknowns.Take(view.IsSmall ? 6 : 1))
        {
            var (at, name) = (Moved(unknown / 3), LabelText.Literal(frame.NameOf(unknown)));
            var degrees = 90 * (unknown % 3) + (mechanism.Movement[unknown] < 0 ? 180 : 0);
            _ = Frame.IsRotation(unknown)
                ? view.Sketch.Moment(at, clockwise: frame.NodalLoads[unknown] < 0, name)
                : view.Sketch.Arrow(at, degrees, pulls: true, length: 16).Label(at, name, FrameView.SideOf(degrees + 45), style: TextStyle.Action);
        }

        return view.Sketch;

        Point Moved(int node) => Sum(frame.Nodes[node].Point, Translation(mechanism.Movement, node), scale);
    }

    // A positive value is drawn along local z times the side.
    private static Sketch Diagram(Solution solution, string caption, Func<Curves, Polynomial> curveOf, double noise, double side)
    {
        var view = new FrameView(solution.Frame, caption);
        var drawn = solution.Members.Select(curves => (curves.Member, Curve: curveOf(curves))).Where(item => Math.Abs(item.Curve.Peak()) > noise).ToList();
        var peaks = drawn.SelectMany(item => Peaks(item.Curve, noise).Select(u => (item.Member, Place: u, Size: item.Curve.At(u)))).ToList();
        var reach = Math.Min(GreatestOrdinate * view.PagePoint, view.IsSmall ? double.MaxValue : Room(solution.Frame));
        var scale = peaks.Count == 0 ? 0 : side * reach / peaks.Max(peak => Math.Abs(peak.Size));
        foreach (var (member, curve) in drawn.Where(item => Math.Abs(item.Curve.Peak() * scale) > LeastOrdinate * view.PagePoint))
        {
            Shade(view, member, curve, scale);
        }

        view.Members(Pen.Outline).Hinges();
        var labelled = view.IsSmall || peaks.Count == 0
            ? peaks
            : [peaks.Aggregate((a, b) => b.Size < a.Size ? b : a), peaks.Aggregate((a, b) => b.Size > a.Size ? b : a)];
        var spots = labelled.GroupBy(peak => (view.Cell(view.At(peak.Member, peak.Place), 0.1), Text(peak.Size)));
        foreach (var (member, place, size) in spots.Select(same => same.First()))
        {
            var outward = FrameView.Degrees(-member.Sin, member.Cos) + (size * scale < 0 ? 180 : 0);
            view.Sketch.Label(view.At(member, place, size * scale), Text(size), FrameView.SideOf(outward), view.IsSmall ? 0 : 24, TextStyle.Small);
        }

        return view.Sketch;

        static string Text(double size) => Numbers.Format(size / 1000).Replace('-', '−');
    }

    // The members of a grid leave each other half a length. A line of members has all the page.
    private static double Room(Frame frame) => frame.Members.Length < frame.Nodes.Length ? frame.Size : frame.MeanLength / 2;

    /// <summary>Where a curve is worth a label: the middle of a constant one, else its ends and peaks that are not zero.</summary>
    private static IEnumerable<double> Peaks(Polynomial curve, double noise)
    {
        var (least, greatest, _) = curve.Extremes();
        return greatest - least <= noise ? [0.5] : curve.TurningPoints().Where(u => Math.Abs(curve.At(u)) > noise);
    }

    /// <summary>Fills the area under a curve, in one colour for each sign.</summary>
    private static void Shade(FrameView view, Member member, Polynomial curve, double scale)
    {
        var stations = Stations(view, curve);
        List<Point> outline = [view.At(member, 0)];
        for (var i = 0; i < stations.Length; i++)
        {
            var (here, next) = (curve.At(stations[i]), i + 1 < stations.Length ? curve.At(stations[i + 1]) : 0);
            outline.Add(view.At(member, stations[i], here * scale));
            var isLast = i + 1 == stations.Length;
            if (isLast || here < 0 != next < 0)
            {
                var zero = view.At(member, isLast ? 1 : stations[i] + (stations[i + 1] - stations[i]) * here / (here - next));
                view.Sketch.Polygon([.. outline, zero], here < 0 ? Fill.Compression : Fill.Tension, view.ShowsDetail ? Pen.Thin : Pen.None);
                outline = [zero];
            }
        }
    }

    private static double[] Stations(FrameView view, Polynomial curve) => view.ShowsDetail && !curve.IsStraight
        ? [.. Enumerable.Range(1, 15).Select(i => i / 16.0).Union(curve.TurningPoints()).OrderBy(u => u)]
        : [.. curve.TurningPoints()];

    private static Point Translation(double[] u, int node) => (u[3 * node], u[3 * node + 1]);

    private static Point Sum(Point a, Point b, double factor) => (a.X + factor * b.X, a.Y + factor * b.Y);

    private static double Size(Point vector) => Math.Sqrt(vector.X * vector.X + vector.Y * vector.Y);
}
