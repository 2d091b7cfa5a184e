using CodeRules.Drawings;
using Point = (double X, double Y);

namespace CodeRules.Statics;

/// <summary>The diagrams of the internal forces.</summary>
internal static class Diagrams
{
    /// <summary>In points on the page.</summary>
    public const double GreatestOrdinate = 28;

    private const double LeastOrdinate = 0.4;
    private const int MostMarks = 10;

    public static Drawing AxialForce(SolvedFrame solved) =>
        Diagram(solved, "Axial force in kN: tension blue, compression red", curves => curves.N, side: 0.6);

    public static Drawing Shear(SolvedFrame solved) =>
        Diagram(solved, "Shear force in kN", curves => curves.V, side: 1);

    public static Drawing Moment(SolvedFrame solved) =>
        Diagram(solved, "Bending moment in kN·m, on the tension side", curves => curves.M, side: -1);

    /// <summary>Enough points of a curve to draw it.</summary>
    public static IReadOnlyList<Ordinate> Stations(FrameView view, NamedMember member, Curve curve)
    {
        if (!view.ShowsDetail || curve.IsPolygon)
        {
            return curve.KeyPoints;
        }

        var between = Enumerable.Range(1, 15)
            .Select(i => i / 16.0 * member.Length)
            .Where(x => !curve.KeyPoints.Any(point => Tolerance.Equal(point.X, x)))
            .Select(x => new Ordinate(x, curve.At(x)));
        return [.. curve.KeyPoints.Concat(between).OrderBy(point => point.X)];
    }

    // A positive value is drawn along local z times the side.
    private static Sketch Diagram(SolvedFrame solved, string caption, Func<MemberCurves, Curve> curveOf, double side)
    {
        var view = new FrameView(solved.Frame, caption);
        var drawn = solved.Frame.Members.Where(member => Peak(member) != 0).ToList();
        var marks = drawn.SelectMany(member => Marks(member, CurveOf(member))).ToList();
        var reach = Math.Min(GreatestOrdinate * view.PagePoint, view.IsSmall ? double.MaxValue : Room(solved.Frame));
        var scale = marks.Count == 0 ? 0 : side * reach / marks.Max(mark => Math.Abs(mark.Size));
        foreach (var member in drawn.Where(member => Math.Abs(Peak(member) * scale) > LeastOrdinate * view.PagePoint))
        {
            Shade(view, member, CurveOf(member), scale);
        }

        view.Members(Pen.Outline).Hinges();
        Label(view, view.IsSmall || marks.Count == 0 ? marks : LeastAndGreatest(marks), scale);
        return view.Sketch;

        Curve CurveOf(NamedMember member) => curveOf(solved.Curves[member.Index]);

        double Peak(NamedMember member) => CurveOf(member).Peak.Value;
    }

    // The members of a grid leave each other half a length. A line of members has all the page.
    private static double Room(Frame frame) => frame.Members.Length < frame.Nodes.Length
        ? Math.Max(frame.Model.Width, frame.Model.Height)
        : frame.Members.Average(member => member.Length) / 2;

    /// <summary>What is worth a label: the key points that are not zero, and of a level stretch its middle.</summary>
    private static List<Mark> Marks(NamedMember member, Curve curve)
    {
        if (curve.IsConstant)
        {
            return [new(member, 0.5, curve.Peak.Value)];
        }

        var marks = new List<Mark>();
        var points = curve.KeyPoints;
        for (var i = 0; i < points.Count; i++)
        {
            var first = points[i];
            while (i + 1 < points.Count && Tolerance.Equal(points[i + 1].Value, first.Value))
            {
                i++;
            }

            marks.Add(new(member, (first.X + points[i].X) / 2 / member.Length, first.Value));
        }

        marks.RemoveAll(mark => mark.Size == 0);
        return marks.Count > MostMarks ? LeastAndGreatest(marks) : marks;
    }

    private static List<Mark> LeastAndGreatest(List<Mark> marks) =>
        [marks.Aggregate((a, b) => b.Size < a.Size ? b : a), marks.Aggregate((a, b) => b.Size > a.Size ? b : a)];

    private static void Label(FrameView view, List<Mark> marks, double scale)
    {
        var spots = marks.GroupBy(mark => (view.Cell(view.At(mark.Member, mark.Place), 0.1), Text(mark.Size)));
        foreach (var (member, place, size) in spots.Select(same => same.First()))
        {
            var outward = FrameView.Degrees(-member.Sin, member.Cos) + (size * scale < 0 ? 180 : 0);
            var at = view.At(member, place, size * scale);
            view.Sketch.Label(at, Text(size), FrameView.SideOf(outward), view.IsSmall ? 0 : 24, TextStyle.Small);
        }

        static string Text(double size) => Numbers.Format(size / 1000).Replace('-', '−');
    }

    /// <summary>Fills the area under a curve, in one colour for each sign.</summary>
    private static void Shade(FrameView view, NamedMember member, Curve curve, double scale)
    {
        List<Point> outline = [At(0, 0)];
        var last = new Ordinate(0, 0);
        var sign = 0;
        foreach (var next in Stations(view, member, curve))
        {
            if (sign * next.Value < 0)
            {
                Close(last.X + (next.X - last.X) * last.Value / (last.Value - next.Value));
            }

            outline.Add(At(next.X, next.Value));
            sign = next.Value == 0 ? sign : Math.Sign(next.Value);
            last = next;
        }

        Close(member.Length);

        void Close(double x)
        {
            var fill = sign < 0 ? Fill.Compression : Fill.Tension;
            view.Sketch.Polygon([.. outline, At(x, 0)], fill, view.ShowsDetail ? Pen.Thin : Pen.None);
            outline = [At(x, 0)];
        }

        Point At(double x, double value) => view.At(member, x / member.Length, value * scale);
    }

    /// <summary>A value to label, at a place from 0 to 1 along its member.</summary>
    private readonly record struct Mark(NamedMember Member, double Place, double Size);
}
