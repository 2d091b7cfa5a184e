using Point = (double X, double Y);

namespace CodeRules.Drawings;

/// <summary>An x-y chart. Points that are not finite, or not positive on a log axis, are skipped.</summary>
/// <param name="caption">The caption, or the title among other views.</param>
/// <param name="xTitle">The title of the horizontal axis, with its unit.</param>
/// <param name="yTitle">The title of the vertical axis, with its unit.</param>
/// <param name="logX">Whether the horizontal axis is logarithmic.</param>
/// <param name="logY">Whether the vertical axis is logarithmic.</param>
/// <param name="height">The height of the area within the axes, in points.</param>
public sealed partial class Plot(
    string caption, LabelText xTitle, LabelText yTitle, bool logX = false, bool logY = false, double height = 160) : Drawing(caption)
{
    private readonly Axis x = new(logX), y = new(logY);
    private readonly List<(Layer Layer, Action<Canvas> Draw)> steps = [];
    private readonly List<(LabelText Label, Pen Pen, Fill Fill)> legend = [];
    private int curves, clouds;

    private enum Layer { Ground, Data, Notes }

    /// <summary>Draws a curve, in the next colour unless a pen is given.</summary>
    public Plot Line(IEnumerable<Point> points, LabelText legend = default, bool dashed = false, Pen? pen = null)
    {
        var data = Cover(points);
        var style = pen ?? (dashed ? Pen.Series1Dashed : Pen.Series1) + curves++ % 4;
        Name(legend, style, Fill.None);
        return data.Count == 1
            ? Add(Layer.Data, canvas => canvas.Dot(Page(data[0]), 1.5, style, Fill.None))
            : Add(Layer.Data, canvas => canvas.Line(style, Thinning.Line(data.ConvertAll(Page))));
    }

    /// <summary>Draws a dot at each point, in the next colour unless a fill is given.</summary>
    public Plot Scatter(IEnumerable<Point> points, LabelText legend = default, Fill? fill = null)
    {
        var (data, style) = (Cover(points), fill ?? Category(clouds++));
        Name(legend, Pen.None, style);
        return Add(Layer.Data, canvas =>
            Thinning.Cloud(data.ConvertAll(Page)).ToList().ForEach(at => canvas.Dot(at, 2, Pen.Dimension, style)));
    }

    /// <summary>Fills a polygon, such as the area under a curve.</summary>
    public Plot Area(IEnumerable<Point> points, Fill fill = Fill.Accent, LabelText legend = default)
    {
        var data = Cover(points);
        Name(legend, Pen.None, fill);
        return Add(Layer.Ground, canvas => canvas.Shape(Pen.None, fill, Thinning.Line(data.ConvertAll(Page))));
    }

    /// <summary>Marks a point. Unless a side is given, its label goes above it, towards the middle of the plot.</summary>
    public Plot Mark(Point at, LabelText label = default, Side? side = null, Fill fill = Fill.Action) =>
        Cover([at]).Count == 0 ? this : Add(Layer.Notes, canvas =>
        {
            var direction = Vector.Towards(side ?? (x.Fraction(at.X) > 0.7 ? Side.AboveLeft : Side.AboveRight));
            canvas.Dot(Page(at), 2.5, Pen.Thin, fill);
            canvas.Text(Page(at) + direction * 2, direction, label, TextStyle.Label);
        });

    /// <summary>Draws a limit across the plot at a value of y.</summary>
    public Plot HorizontalLine(double at, LabelText label = default, Pen pen = Pen.Limit) => Across(y, at, at, label, pen, Fill.None);

    /// <summary>Draws a limit across the plot at a value of x.</summary>
    public Plot VerticalLine(double at, LabelText label = default, Pen pen = Pen.Limit) => Across(x, at, at, label, pen, Fill.None);

    /// <summary>Shades the plot between two values of y.</summary>
    public Plot HorizontalBand(double from, double to, LabelText label = default, Fill fill = Fill.Pass) =>
        Across(y, from, to, label, Pen.None, fill);

    /// <summary>Shades the plot between two values of x.</summary>
    public Plot VerticalBand(double from, double to, LabelText label = default, Fill fill = Fill.Pass) =>
        Across(x, from, to, label, Pen.None, fill);

    /// <summary>Adds a bar to the right of the last, at x = 1, 2, and so on.</summary>
    public Plot Bar(LabelText category, double value, Fill fill = Fill.Category1) => Stack(category, [(value, default, fill)]);

    /// <summary>Adds a bar of several parts, coloured in their order. Negative parts stack downwards.</summary>
    public Plot StackedBar(LabelText category, params (double Value, LabelText Legend)[] parts) =>
        Stack(category, parts.Select((part, i) => (part.Value, part.Legend, Category(i))));

    /// <summary>Colours a cell of a map between two opposite corners. The axes then end at the data.</summary>
    public Plot Cell(Point corner, Point opposite, Fill fill, LabelText legend = default)
    {
        x.Tight = y.Tight = true;
        Name(legend, Pen.None, fill);
        return Cover([corner, opposite]).Count < 2
            ? this
            : Add(Layer.Ground, canvas => canvas.Shape(Pen.None, fill, Vector.Box(Page(corner), Page(opposite))));
    }

    /// <summary>Puts names in place of the numbers on the horizontal axis.</summary>
    public Plot NameX(IEnumerable<(double At, LabelText Label)> ticks)
    {
        x.Categories.AddRange(ticks);
        return this;
    }

    /// <summary>Puts names in place of the numbers on the vertical axis.</summary>
    public Plot NameY(IEnumerable<(double At, LabelText Label)> ticks)
    {
        y.Categories.AddRange(ticks);
        return this;
    }

    /// <summary>Makes the axes reach a point, such as the origin.</summary>
    public Plot Include(Point point)
    {
        x.Cover(point.X);
        y.Cover(point.Y);
        return this;
    }

    private static Fill Category(int index) => Fill.Category1 + index % 6;

    private Plot Stack(LabelText category, IEnumerable<(double Value, LabelText Legend, Fill Fill)> parts)
    {
        double place = x.Categories.Count + 1, up = 0, down = 0;
        x.Categories.Add((place, category));
        Include((place - 0.6, 0)).Include((place + 0.6, 0));
        foreach (var (value, label, fill) in parts.Where(part => Vector.Finite(part.Value)))
        {
            var foot = value < 0 ? down : up;
            (up, down) = (up + Math.Max(value, 0), down + Math.Min(value, 0));
            y.Cover(foot + value);
            Name(label, Pen.None, fill);
            Add(Layer.Data, canvas =>
                canvas.Shape(Pen.Dimension, fill, Vector.Box(Page((place - 0.3, foot)), Page((place + 0.3, foot + value)))));
        }

        return this;
    }

    private Plot Across(Axis axis, double from, double to, LabelText label, Pen pen, Fill fill)
    {
        if (!axis.Accepts(from) || !axis.Accepts(to))
        {
            return this;
        }

        axis.Cover(from);
        axis.Cover(to);
        var upright = axis == x;
        Vector At(double value, double across) =>
            upright ? new(x.Fraction(value) * size.X, -across * size.Y) : new(across * size.X, -y.Fraction(value) * size.Y);
        if (fill == Fill.None)
        {
            Add(Layer.Notes, canvas => canvas.Line(pen, At(from, 0), At(from, 1)));
        }
        else
        {
            Add(Layer.Ground, canvas => canvas.Shape(pen, fill, Vector.Box(At(from, 0), At(to, 1))));
        }

        var (edge, direction) = (Math.Max(from, to), Vector.At(135));
        return Add(Layer.Notes, canvas => canvas.Text(At(edge, upright ? 0 : 1), direction, label, TextStyle.Small, upright));
    }

    private List<Point> Cover(IEnumerable<Point> points)
    {
        var data = points.Where(point => x.Accepts(point.X) && y.Accepts(point.Y)).ToList();
        data.ForEach(point => Include(point));
        return data;
    }

    private void Name(LabelText label, Pen pen, Fill fill)
    {
        if (!label.IsEmpty && !legend.Exists(key => key.Pen == pen && key.Fill == fill && key.Label.Runs.SequenceEqual(label.Runs)))
        {
            legend.Add((label, pen, fill));
        }
    }

    private Plot Add(Layer layer, Action<Canvas> draw)
    {
        steps.Add((layer, draw));
        return this;
    }
}
