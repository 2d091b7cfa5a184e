namespace CodeRules.Drawings;

/// <summary>Collects parts in page points and keeps their bounds. Texts are painted last.</summary>
internal sealed class Canvas
{
    private const double Margin = 3, HatchPitch = 5;
    private readonly List<FigurePart> parts = [];
    private readonly List<(Vector Min, Vector Max)> labels = [];
    private Vector min = new(double.MaxValue, double.MaxValue), max = new(double.MinValue, double.MinValue);

    public Vector Size => (parts.Count == 0 ? default : max - min) + new Vector(2 * Margin, 2 * Margin);

    public void Line(Pen pen, params IEnumerable<Vector> points) => Path(points, false, pen, Fill.None);

    public void Shape(Pen pen, Fill fill, params IEnumerable<Vector> points)
    {
        var corners = points.Where(point => point.IsFinite).ToArray();
        Path(corners, true, pen, fill);
        if (fill == Fill.Hatched && corners.Length > 2)
        {
            Hatch(corners);
        }
    }

    public void Dot(Vector at, double radius, Pen pen, Fill fill) => Shape(pen, fill, Vector.Arc(at, radius, 0, 360));

    public void Head(Vector tip, Vector direction, double size, Fill fill)
    {
        var (back, across) = (tip - direction * size, direction.Left * (size * 0.3));
        Shape(Pen.None, fill, tip, back + across, back - across);
    }

    /// <summary>Sets a text beside a point, in the given direction from it. A movable text steps aside from earlier ones.</summary>
    public void Text(Vector at, Vector direction, LabelText text, TextStyle style, bool vertical = false, bool movable = true)
    {
        if (text.IsEmpty || !at.IsFinite || !direction.IsFinite)
        {
            return;
        }

        var size = Palette.Of(style).Size;
        var half = vertical ? new Vector(size * 0.6, text.Width(style) / 2) : new Vector(text.Width(style) / 2, size * 0.6);
        var (sx, sy) = (Sign(direction.X), Sign(direction.Y));
        var centre = at + direction * 2 + new Vector(sx * half.X, sy * half.Y);
        var step = vertical ? new Vector(sx > 0 ? size : -size, 0) : new Vector(0, sy > 0 ? size : -size);
        for (var tries = 0; movable && tries < 6 && IsTaken(centre - half, centre + half); tries++)
        {
            centre += step * 0.6;
        }

        var along = vertical ? -sy : sx;
        var position = centre + (vertical ? new Vector(size * 0.3, along * half.Y) : new Vector(-along * half.X, size * 0.3));
        var anchor = along > 0 ? TextAnchor.Start : along < 0 ? TextAnchor.End : TextAnchor.Middle;
        parts.Add(new FigureText((position.X, position.Y), anchor, vertical, text.Runs, style));
        labels.Add((centre - half, centre + half));
        Cover(centre - half);
        Cover(centre + half);
    }

    public void Place(Figure figure, Vector corner)
    {
        parts.AddRange(figure.Parts.Select(part => Moved(part, corner)));
        Cover(corner + new Vector(Margin, Margin));
        Cover(corner + new Vector(figure.Width - Margin, figure.Height - Margin));
    }

    public Figure ToFigure(string caption)
    {
        var shift = new Vector(Margin, Margin) - min;
        var painted = parts.OrderBy(part => part is FigureText);
        return new(caption, Round(Size.X), Round(Size.Y), [.. painted.Select(part => Moved(part, shift))]);
    }

    private static int Sign(double component) => Math.Abs(component) < 0.35 ? 0 : Math.Sign(component);

    private static double Round(double value) => Math.Round(value, 1);

    private static FigurePart Moved(FigurePart part, Vector by)
    {
        (double X, double Y) Move((double X, double Y) point) => (Round(point.X + by.X), Round(point.Y + by.Y));
        return part switch
        {
            FigurePath path => path with { Points = [.. path.Points.Select(Move)] },
            FigureText text => text with { Position = Move(text.Position) },
            _ => part,
        };
    }

    private bool IsTaken(Vector from, Vector to) =>
        labels.Exists(box => from.X < box.Max.X && to.X > box.Min.X && from.Y + 1 < box.Max.Y && to.Y - 1 > box.Min.Y);

    private void Path(IEnumerable<Vector> points, bool closed, Pen pen, Fill fill)
    {
        var kept = points.Where(point => point.IsFinite).ToList();
        if (kept.Count > 1)
        {
            kept.ForEach(Cover);
            parts.Add(new FigurePath([.. kept.Select(point => (point.X, point.Y))], closed, pen, fill));
        }
    }

    private void Cover(Vector point)
    {
        min = new(Math.Min(min.X, point.X), Math.Min(min.Y, point.Y));
        max = new(Math.Max(max.X, point.X), Math.Max(max.Y, point.Y));
    }

    // Cuts the polygon with the lines x + y = level.
    private void Hatch(Vector[] corners)
    {
        var (first, last) = (corners.Min(point => point.X + point.Y), corners.Max(point => point.X + point.Y));
        for (var line = 0.5; line < Math.Min((last - first) / HatchPitch, 400); line++)
        {
            var level = first + line * HatchPitch;
            var cuts = corners.Select((a, i) => (a, b: corners[(i + 1) % corners.Length]))
                .Select(edge => (edge.a, edge.b, u: edge.a.X + edge.a.Y - level, v: edge.b.X + edge.b.Y - level))
                .Where(edge => edge.u < 0 != edge.v < 0)
                .Select(edge => edge.a + (edge.b - edge.a) * (edge.u / (edge.u - edge.v)))
                .OrderBy(cut => cut.X).ToList();
            for (var i = 1; i < cuts.Count; i += 2)
            {
                Line(Pen.Dimension, cuts[i - 1], cuts[i]);
            }
        }
    }
}
