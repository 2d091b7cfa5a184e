using Point = (double X, double Y);

namespace CodeRules.Drawings;

/// <summary>
/// A drawing to scale, in metres with y upwards and angles in degrees anticlockwise from x. Later shapes cover earlier ones.
/// Texts, arrows and symbols have a fixed size on the page.
/// </summary>
/// <param name="caption">The caption, or the title among other views.</param>
/// <param name="height">The greatest height on the page, in points.</param>
public sealed partial class Sketch(string caption = "", double height = 230) : Drawing(caption)
{
    private readonly List<Action<Canvas, double>> steps = [];
    private readonly List<Vector> extent = [];

    /// <summary>Draws a straight line.</summary>
    public Sketch Line(Point from, Point to, Pen pen = Pen.Outline) => Polyline([from, to], pen);

    /// <summary>Draws straight lines through points.</summary>
    public Sketch Polyline(IEnumerable<Point> points, Pen pen = Pen.Outline) => Add(points, (canvas, page) => canvas.Line(pen, page));

    /// <summary>Draws a closed shape.</summary>
    public Sketch Polygon(IEnumerable<Point> points, Fill fill = Fill.Steel, Pen pen = Pen.Outline) =>
        Add(points, (canvas, page) => canvas.Shape(pen, fill, page));

    /// <summary>Draws a rectangle between two opposite corners, rounded if a radius is given.</summary>
    public Sketch Rectangle(Point corner, Point opposite, Fill fill = Fill.Steel, Pen pen = Pen.Outline, double radius = 0)
    {
        var (left, right) = (Math.Min(corner.X, opposite.X), Math.Max(corner.X, opposite.X));
        var (bottom, top) = (Math.Min(corner.Y, opposite.Y), Math.Max(corner.Y, opposite.Y));
        var r = Math.Max(0, Math.Min(radius, Math.Min(right - left, top - bottom) / 2));
        Point[] centres = [(right - r, top - r), (left + r, top - r), (left + r, bottom + r), (right - r, bottom + r)];
        return Polygon(r > 0 ? centres.SelectMany((centre, i) => ArcPoints(centre, r, 90 * i, 90 * i + 90)) : centres, fill, pen);
    }

    /// <summary>Draws a circle.</summary>
    public Sketch Circle(Point centre, double radius, Fill fill = Fill.White, Pen pen = Pen.Outline) =>
        Polygon(ArcPoints(centre, radius, 0, 360), fill, pen);

    /// <summary>Draws an arc from one angle to another.</summary>
    public Sketch Arc(Point centre, double radius, double fromDegrees, double toDegrees, Pen pen = Pen.Outline) =>
        Polyline(ArcPoints(centre, radius, fromDegrees, toDegrees), pen);

    /// <summary>The points of an arc, to be used as a part of a polygon.</summary>
    public static IReadOnlyList<Point> ArcPoints(Point centre, double radius, double fromDegrees, double toDegrees) =>
        [.. Vector.Arc(default, 100, fromDegrees, toDegrees).Select(p => (centre.X + p.X * radius / 100, centre.Y - p.Y * radius / 100))];

    // Labels do not shrink with the model, so the largest scale that fits is found by bisection.
    private protected override Canvas Draw(double width)
    {
        var span = extent.Count == 0
            ? default
            : new Vector(extent.Max(p => p.X) - extent.Min(p => p.X), extent.Max(p => p.Y) - extent.Min(p => p.Y));
        var high = Math.Min(Math.Max(width, 40) / span.X, Math.Max(height, 40) / span.Y);
        if (!Vector.Finite(high))
        {
            return DrawAt(1);
        }

        var low = high / 8;
        var best = DrawAt(low);
        var room = new Vector(Math.Max(width, best.Size.X), Math.Max(height, best.Size.Y));
        for (var i = 0; i < 6; i++)
        {
            var scale = (low + high) / 2;
            var trial = DrawAt(scale);
            (low, high, best) = trial.Size.X <= room.X && trial.Size.Y <= room.Y ? (scale, high, trial) : (low, scale, best);
        }

        return best;
    }

    private Canvas DrawAt(double scale)
    {
        var canvas = new Canvas();
        steps.ForEach(step => step(canvas, scale));
        return canvas;
    }

    private Sketch Add(IEnumerable<Point> points, Action<Canvas, Vector[]> draw)
    {
        var model = points.Select(point => new Vector(point.X, -point.Y)).ToArray();
        extent.AddRange(model.Where(point => point.IsFinite));
        steps.Add((canvas, scale) => draw(canvas, Array.ConvertAll(model, point => point * scale)));
        return this;
    }
}
