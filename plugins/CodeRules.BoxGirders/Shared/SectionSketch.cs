using CodeRules.Drawings;
using Point = (double X, double Y);

namespace CodeRules.BoxGirders;

/// <summary>Draws on the section, whose bottom flange has its centre at the origin.</summary>
internal sealed class SectionSketch(Walls s)
{
    private readonly BoxSection.Symbols _x = s.Given;

    public double Depth => _x.h.SI;

    public double Surface => Depth + _x.t_t.SI / 2;

    public Point Tip(int side) => (side * s.b_d.SI / 2, Depth);

    public Point Top(int side) => (side * _x.b_t.SI / 2, Depth);

    public Point Bottom(int side) => (side * _x.b_b.SI / 2, 0);

    public static Point Between(Point a, Point b, double share) => (a.X + (b.X - a.X) * share, a.Y + (b.Y - a.Y) * share);

    /// <summary>The walls, with the deck at its real thickness.</summary>
    public Sketch Solid(string caption, double height = 170) => new Sketch(caption, height)
        .Polyline([Top(-1), Bottom(-1), Bottom(1), Top(1)], Pen.Heavy)
        .Rectangle((Tip(-1).X, Surface - _x.t_t.SI), (Tip(1).X, Surface), s.IsComposite ? Fill.Concrete : Fill.Solid);

    public Sketch Dimensioned(Sketch sketch)
    {
        sketch
            .Dimension(Bottom(-1), Bottom(1), $"b_b = {_x.b_b}", level: -1)
            .Dimension((Top(-1).X, 0), (Top(1).X, 0), $"b_t = {_x.b_t}", level: -2)
            .Dimension((Math.Min(Tip(-1).X, Bottom(-1).X), 0), (Math.Min(Tip(-1).X, Bottom(-1).X), Depth), $"h = {_x.h}");
        return _x.b_o.SI > 0 ? sketch.Dimension((Top(1).X, 0), (Tip(1).X, 0), $"b_o = {_x.b_o}", level: -2) : sketch;
    }

    /// <summary>The centre-lines of the walls, each point moved as given.</summary>
    public Sketch Outline(Sketch sketch, Pen pen, Func<Point, Point>? move = null)
    {
        Point[] deck = [Tip(-1), Tip(1)], trough = [Top(-1), Bottom(-1), Bottom(1), Top(1)];
        move ??= point => point;
        return sketch.Polyline(deck.Select(move), pen).Polyline(trough.Select(move), pen);
    }

    /// <summary>An antisymmetric quantity drawn across each wall, positive outwards, with its values on the right-hand side.</summary>
    public Sketch Diagram(string caption, Pattern values, Unit unit)
    {
        var (tip, top, bottom) = (values.Tip.SI, values.Top.SI, values.Bottom.SI);
        var greatest = Math.Max(Math.Abs(tip), Math.Max(Math.Abs(top), Math.Abs(bottom)));
        var scale = greatest > 0 ? 0.2 * Math.Min(Depth, _x.b_b.SI) / greatest : 0;
        var sketch = new Sketch(caption, 150);
        (Point At, double Value)[] deck = [(Tip(-1), -tip), (Top(-1), -top), (Top(1), top), (Tip(1), tip)];
        (Point At, double Value)[] trough = [(Top(1), top), (Bottom(1), bottom), (Bottom(-1), -bottom), (Top(-1), -top)];
        foreach (var walls in new[] { deck, trough })
        {
            for (var i = 0; i < 3; i++)
            {
                Ordinates(sketch, walls[i].At, walls[i + 1].At, walls[i].Value * scale, walls[i + 1].Value * scale);
            }
        }

        Outline(sketch, Pen.Outline)
            .Label((Top(1).X, Depth + Math.Max(0, top * scale)), unit.Format(top), Side.Above, style: TextStyle.Small)
            .Label((Bottom(1).X, -Math.Max(0, bottom * scale)), unit.Format(bottom), Side.BelowRight, style: TextStyle.Small);
        return _x.b_o.SI > 0 ? sketch.Label((Tip(1).X, Depth + tip * scale), unit.Format(tip), Side.Right, style: TextStyle.Small) : sketch;
    }

    /// <summary>Fills the diagram on one wall, positive to the left of the way from a to b.</summary>
    private static void Ordinates(Sketch sketch, Point a, Point b, double atA, double atB)
    {
        var length = Math.Sqrt(Math.Pow(b.X - a.X, 2) + Math.Pow(b.Y - a.Y, 2));
        if (atA * atB < 0)
        {
            var zero = Between(a, b, atA / (atA - atB));
            Ordinates(sketch, a, zero, atA, 0);
            Ordinates(sketch, zero, b, 0, atB);
        }
        else if (length > 0)
        {
            sketch.Polygon([a, Off(a, atA), Off(b, atB), b], atA + atB > 0 ? Fill.Tension : Fill.Compression, Pen.Thin);
        }

        Point Off(Point point, double by) => (point.X - (b.Y - a.Y) / length * by, point.Y + (b.X - a.X) / length * by);
    }
}
