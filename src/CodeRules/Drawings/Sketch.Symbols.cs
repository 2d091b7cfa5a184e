using Point = (double X, double Y);

namespace CodeRules.Drawings;

// Actions, supports and other symbols.
public sealed partial class Sketch
{
    /// <summary>
    /// Draws a force that points in a direction (-90 is down), with its head at the point, or its tail if it pulls.
    /// Its length is in points.
    /// </summary>
    public Sketch Arrow(Point at, double degrees, LabelText label = default, bool pulls = false, double length = 28) =>
        Add([at], (canvas, page) =>
        {
            var direction = Vector.At(degrees);
            var outward = direction * (pulls ? 1 : -1);
            var far = page[0] + outward * length;
            Force(canvas, pulls ? far : page[0], direction, length, head: 7);
            canvas.Text(far, outward, label, TextStyle.Action);
        });

    /// <summary>Draws a moment round a point, with its arc and label on the given side.</summary>
    public Sketch Moment(Point at, bool clockwise, LabelText label = default, Side side = Side.Above) => Add([at], (canvas, page) =>
    {
        var (outward, turn) = (Vector.Towards(side).Unit, clockwise ? -1 : 1);
        var arc = Vector.Arc(page[0], 14, outward.Degrees - turn * 95, outward.Degrees + turn * 70);
        var tip = page[0] + Vector.At(outward.Degrees + turn * 98) * 14;
        canvas.Line(Pen.Action, arc);
        canvas.Head(tip, (tip - arc[arc.Length - 1]).Unit, 7, Fill.Action);
        canvas.Text(page[0] + outward * 15, outward, label, TextStyle.Action);
    });

    /// <summary>
    /// Draws a load on a line, pointing in a direction; one along the line is drawn as a shear flow on its left.
    /// The heights at its start and end are relative, 1 being the usual height.
    /// </summary>
    public Sketch DistributedLoad(
        Point from, Point to, LabelText label = default, double degrees = -90, double start = 1, double end = 1) =>
        Add([from, to], (canvas, page) =>
        {
            var (direction, line) = (Vector.At(degrees), page[1] - page[0]);
            var count = line.IsFinite ? Math.Max(1, (int)Math.Round(line.Length / 16)) : 0;
            if (Math.Abs(line.Unit.X * direction.Y - line.Unit.Y * direction.X) < 0.1)
            {
                for (var i = 0; i < count; i++)
                {
                    Force(canvas, page[0] + line * ((i + 0.5) / count) + line.Unit.Left * 5 + direction * 6, direction, 12, head: 4.5);
                }

                canvas.Text(page[0] + line * 0.5 + line.Unit.Left * 7, line.Unit.Left, label, TextStyle.Action);
                return;
            }

            for (var i = 0; i <= count; i++)
            {
                var size = 16 * (start + (end - start) * i / count);
                Force(canvas, page[0] + line * ((double)i / count), direction * (size < 0 ? -1 : 1), Math.Abs(size), head: 4.5);
            }

            canvas.Line(Pen.Action, page[0] - direction * (16 * start), page[1] - direction * (16 * end));
            var tallest = 16 * Math.Max(0, Math.Max(start, end));
            canvas.Text(page[0] + line * 0.5 - direction * tallest, direction * -1, label, TextStyle.Action);
        });

    /// <summary>Draws a support, with the ground in the given direction from the point (-90 is below).</summary>
    public Sketch Support(Point at, SupportKind kind = SupportKind.Pinned, double degrees = -90) => Add([at], (canvas, page) =>
    {
        var down = Vector.At(degrees);
        var across = down.Left;
        var ground = page[0] + down * (kind == SupportKind.Fixed ? 0 : kind == SupportKind.Pinned ? 10 : 13);
        if (kind != SupportKind.Fixed)
        {
            canvas.Shape(Pen.Outline, Fill.White, page[0], page[0] + down * 10 + across * 6, page[0] + down * 10 - across * 6);
        }

        canvas.Line(Pen.Outline, ground - across * 10, ground + across * 10);
        for (var offset = -6; offset <= 10; offset += 4)
        {
            canvas.Line(Pen.Thin, ground + across * offset, ground + across * (offset - 4) + down * 4);
        }
    });

    /// <summary>Draws a hinge.</summary>
    public Sketch Hinge(Point at) => Add([at], (canvas, page) => canvas.Dot(page[0], 2.6, Pen.Outline, Fill.White));

    /// <summary>Draws a spring between two points.</summary>
    public Sketch Spring(Point from, Point to, LabelText label = default) => Add([from, to], (canvas, page) =>
    {
        var left = (page[1] - page[0]).Unit.Left;
        canvas.Line(Pen.Outline, Zigzag(page[0], page[1], peaks: 8));
        canvas.Text((page[0] + page[1]) * 0.5 + left * 5, left, label, TextStyle.Label);
    });

    /// <summary>Draws the line at which a part is broken off.</summary>
    public Sketch BreakLine(Point from, Point to) => Add([from, to], (canvas, page) =>
    {
        var beyond = (page[1] - page[0]).Unit * 4;
        canvas.Line(Pen.Thin, Zigzag(page[0] - beyond, page[1] + beyond, peaks: 2));
    });

    private static Vector[] Zigzag(Vector a, Vector b, int peaks)
    {
        var along = (b - a).Unit;
        var pitch = Math.Min(3.5, (b - a).Length * 0.8 / peaks);
        var start = (a + b) * 0.5 - along * (pitch * peaks / 2);
        var teeth = Enumerable.Range(0, peaks).Select(i => start + along * (pitch * (i + 0.5)) + along.Left * (i % 2 == 0 ? 4 : -4));
        return [a, start, .. teeth, start + along * (pitch * peaks), b];
    }

    private static void Force(Canvas canvas, Vector tip, Vector direction, double length, double head)
    {
        head = Math.Min(head, length);
        canvas.Line(Pen.Action, tip - direction * length, tip - direction * (head * 0.8));
        canvas.Head(tip, direction, head, Fill.Action);
    }
}
