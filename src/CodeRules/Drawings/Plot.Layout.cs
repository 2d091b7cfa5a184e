namespace CodeRules.Drawings;

// The frame, ticks and legend. The origin of the page is the lower left corner of the frame.
public sealed partial class Plot
{
    private Vector size;

    private protected override Canvas Draw(double width)
    {
        var canvas = new Canvas();
        var yTicks = y.Fit(Math.Max(2, height / 30));
        var inset = Widest(yTicks) + 7;
        size = new(Math.Max(40, Math.Min(width - inset - 36, 360)), height);
        var xTicks = x.Fit(Math.Max(2, size.X / 55));

        Paint(canvas, Layer.Ground);
        DrawYTicks(canvas, yTicks);
        var depth = DrawXTicks(canvas, xTicks);
        canvas.Shape(Pen.Thin, Fill.None, Vector.Box(default, new(size.X, -size.Y)));
        canvas.Text(new(-inset, -size.Y / 2), Vector.At(180), yTitle, TextStyle.Label, vertical: true, movable: false);
        canvas.Text(new(size.X / 2, depth), Vector.At(270), xTitle, TextStyle.Label, movable: false);
        Paint(canvas, Layer.Data);
        Paint(canvas, Layer.Notes);
        DrawLegend(canvas, depth + (xTitle.IsEmpty ? 9 : 23));
        return canvas;
    }

    private static double Widest(List<(double Value, LabelText Label)> ticks) =>
        ticks.Select(tick => tick.Label.Width(TextStyle.Small)).DefaultIfEmpty().Max();

    private Vector Page((double X, double Y) point) => new(x.Fraction(point.X) * size.X, -y.Fraction(point.Y) * size.Y);

    private void Paint(Canvas canvas, Layer layer) => steps.FindAll(step => step.Layer == layer).ForEach(step => step.Draw(canvas));

    private void DrawYTicks(Canvas canvas, List<(double Value, LabelText Label)> ticks)
    {
        foreach (var (value, label) in ticks)
        {
            var at = new Vector(0, -y.Fraction(value) * size.Y);
            canvas.Line(value == 0 ? Pen.Thin : Pen.Grid, at, at + new Vector(size.X, 0));
            canvas.Text(at - new Vector(2, 0), Vector.At(180), label, TextStyle.Small, movable: false);
        }
    }

    // Crowded category names are turned upright, and then thinned. Returns the depth of the labels.
    private double DrawXTicks(Canvas canvas, List<(double Value, LabelText Label)> ticks)
    {
        var bars = x.Categories.Count;
        var upright = bars > 0 && Widest(ticks) + 3 > size.X / bars;
        var every = upright ? (int)Math.Ceiling(10 * bars / size.X) : 1;
        foreach (var (value, label) in ticks.Where((_, i) => i % every == 0))
        {
            var at = new Vector(x.Fraction(value) * size.X, 0);
            canvas.Line(value == 0 ? Pen.Thin : Pen.Grid, at, at - new Vector(0, bars > 0 ? 0 : size.Y));
            canvas.Text(at + new Vector(0, 2), Vector.At(270), label, TextStyle.Small, upright, movable: false);
        }

        return 5 + (upright ? Widest(ticks) : 10);
    }

    private void DrawLegend(Canvas canvas, double top)
    {
        var at = new Vector(0, top);
        foreach (var (label, pen, fill) in legend)
        {
            var width = 20 + label.Width(TextStyle.Small);
            at = at.X > 0 && at.X + width > size.X ? new(0, at.Y + 12) : at;
            if (fill == Fill.None)
            {
                canvas.Line(pen, at, at + new Vector(16, 0));
            }
            else
            {
                canvas.Shape(Pen.Dimension, fill, Vector.Box(at + new Vector(8, -3.5), at + new Vector(16, 3.5)));
            }

            canvas.Text(at + new Vector(18, 0), Vector.At(0), label, TextStyle.Small, movable: false);
            at += new Vector(width + 10, 0);
        }
    }
}
