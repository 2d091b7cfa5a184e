using Point = (double X, double Y);

namespace CodeRules.Drawings;

// Dimensions and labels.
public sealed partial class Sketch
{
    /// <summary>
    /// Dimensions the distance between two points. Levels 1, 2, ... lie to the left of the way from the first to the second
    /// (above, if it runs to the right); levels -1, -2, ... lie to the right, and level 0 on the points themselves.
    /// </summary>
    public Sketch Dimension(Point from, Point to, LabelText label, double level = 1) => Add([from, to], (canvas, page) =>
    {
        var along = (page[1] - page[0]).Unit;
        var outward = along.Left * (level < 0 ? -1 : 1);
        var offset = outward * (Math.Abs(level) * 15);
        var (a, b) = (page[0] + offset, page[1] + offset);
        var tick = (along + along.Left) * 1.8;
        canvas.Line(Pen.Dimension, a - along * 3, b + along * 3);
        foreach (var point in page)
        {
            canvas.Line(Pen.Dimension, point + outward * (level == 0 ? -3 : 2.5), point + offset + outward * 3);
            canvas.Line(Pen.Outline, point + offset - tick, point + offset + tick);
        }

        // A label longer than its line must clear the ticks; beside an upright line it reads better level.
        var fits = label.Width(TextStyle.Small) + 4 < (b - a).Length;
        canvas.Text((a + b) * 0.5 + outward * (fits ? -0.5 : 2), outward, label, TextStyle.Small, fits && Math.Abs(along.X) < 0.1);
    });

    /// <summary>Marks the angle at a vertex between two directions.</summary>
    public Sketch Angle(Point vertex, double fromDegrees, double toDegrees, LabelText label) => Add([vertex], (canvas, page) =>
    {
        var middle = Vector.At((fromDegrees + toDegrees) / 2);
        canvas.Line(Pen.Thin, Vector.Arc(page[0], 24, fromDegrees, toDegrees));
        canvas.Text(page[0] + middle * 25, middle, label, TextStyle.Small);
    });

    /// <summary>Writes a text beside a point, at the end of a leader if that has a length in points.</summary>
    public Sketch Label(Point at, LabelText text, Side side = Side.Centre, double leader = 0, TextStyle style = TextStyle.Label) =>
        Add([at], (canvas, page) =>
        {
            var direction = Vector.Towards(side == Side.Centre && leader > 0 ? Side.AboveRight : side);
            if (leader > 0)
            {
                canvas.Line(Pen.Dimension, page[0], page[0] + direction * leader);
                canvas.Dot(page[0], 1, Pen.None, Fill.Solid);
            }

            canvas.Text(page[0] + direction * (leader > 0 ? leader : 2), direction, text, style);
        });
}
