using CodeRules.Drawings;
using Point = (double X, double Y);

namespace CodeRules.Statics;

/// <summary>The displaced shape of a frame, and the free movement of a mechanism.</summary>
internal static class Movements
{
    public static Drawing DisplacedShape(SolvedFrame solved)
    {
        var frame = solved.Frame;
        var view = new FrameView(frame, "").Members(Pen.Dashed).Supports();
        var shapes = Array.ConvertAll(frame.Members, member => ShapeOf(view, solved, member));
        var peak = shapes.SelectMany(shape => shape).Aggregate((a, b) => Size(b.By) > Size(a.By) ? b : a);
        var scale = Scale(view, Size(peak.By));
        if (view.ShowsDetail)
        {
            foreach (var shape in shapes)
            {
                view.Sketch.Polyline(shape.Select(point => Sum(point.At, point.By, scale)), Pen.Accent);
            }
        }
        else
        {
            view.Skeleton(Moved, Pen.Outline);
        }

        var side = FrameView.SideOf(FrameView.Degrees(peak.By.X, peak.By.Y));
        var text = mm.Format(Size(peak.By));
        view.Sketch.Label(Sum(peak.At, peak.By, scale), text, side, leader: 10, style: TextStyle.Accent);
        var caption = scale > 0
            ? $"Displaced shape, scaled by about {Numbers.Format(scale, 2)}"
            : "Displaced shape: nothing moves";
        return Drawing.Stacked(caption, view.Sketch);

        Point Moved(int node) => Sum(frame.Nodes[node].Point, Translation(solved.Solution, node), scale);
    }

    public static Drawing FreeMovement(Frame frame, Mechanism mechanism)
    {
        var view = new FrameView(frame, "The free movement of the mechanism").Members(Pen.Thin).Supports().Hinges();
        var scale = Scale(view, frame.Nodes.Max(node => Size(Shift(node.Index))));
        view.Skeleton(Moved, Pen.Accent);
        foreach (var freedom in mechanism.Freedoms.Take(view.IsSmall ? 6 : 1))
        {
            var at = Moved(freedom.Node);
            var name = LabelText.Literal(frame.NameOf(freedom));
            var isNegative = mechanism.Movement(freedom.Node, freedom.Direction) < 0;
            if (freedom.Direction == Direction.Rotation)
            {
                view.Sketch.Moment(at, clockwise: isNegative, name);
                continue;
            }

            var degrees = (freedom.Direction == Direction.Z ? 90 : 0) + (isNegative ? 180 : 0);
            view.Sketch.Arrow(at, degrees, pulls: true, length: 16);
            view.Sketch.Label(at, name, FrameView.SideOf(degrees + 45), style: TextStyle.Action);
        }

        return view.Sketch;

        Point Shift(int node) => (mechanism.Movement(node, Direction.X), mechanism.Movement(node, Direction.Z));

        Point Moved(int node) => Sum(frame.Nodes[node].Point, Shift(node), scale);
    }

    /// <summary>Points of a member, each with its displacement.</summary>
    private static (Point At, Point By)[] ShapeOf(FrameView view, SolvedFrame solved, NamedMember member)
    {
        var start = Translation(solved.Solution, member.Start);
        var end = Translation(solved.Solution, member.End);
        var fromChord = solved.Curves[member.Index].DeflectionFromChord;
        return [.. Diagrams.Stations(view, member, fromChord).Select(Displaced)];

        (Point At, Point By) Displaced(Ordinate station)
        {
            var u = station.X / member.Length;
            Point sag = (-station.Value * member.Sin, station.Value * member.Cos);
            return (view.At(member, u), Sum(Sum(sag, start, 1 - u), end, u));
        }
    }

    private static double Scale(FrameView view, double greatest) =>
        greatest > 0 ? Diagrams.GreatestOrdinate * view.PagePoint / greatest : 0;

    private static Point Translation(Solution solution, int node) =>
        (solution.Displacement(node, Direction.X), solution.Displacement(node, Direction.Z));

    private static Point Sum(Point a, Point b, double factor) => (a.X + factor * b.X, a.Y + factor * b.Y);

    private static double Size(Point vector) => Math.Sqrt(vector.X * vector.X + vector.Y * vector.Y);
}
