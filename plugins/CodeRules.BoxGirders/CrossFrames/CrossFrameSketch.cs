using CodeRules.Drawings;
using Point = (double X, double Y);

namespace CodeRules.BoxGirders;

internal static class CrossFrameSketch
{
    public static Drawing Of(Walls s, FrameType type, CrossFrameResult forces)
    {
        var section = new SectionSketch(s);
        var sketch = section.Dimensioned(section.Solid("The frame in the section", 220));
        Point topLeft = section.Top(-1), topRight = section.Top(1), bottomLeft = section.Bottom(-1), bottomRight = section.Bottom(1);
        var under = section.Depth - Math.Min(s.Given.t_t.SI / 2, section.Depth / 4);
        Point[] cell = [bottomLeft, bottomRight, Beneath(bottomRight, topRight), Beneath(bottomLeft, topLeft)];
        return type switch
        {
            FrameType.Plate => sketch.Polygon(cell, Fill.Accent)
                .Label((0, under / 2), Force("tau_max", forces.PlateShearStress?.Pascals, MPa), style: TextStyle.Accent),
            FrameType.X => Bar(sketch.Line(topLeft, bottomRight, Pen.Accent), bottomLeft, topRight),
            FrameType.Diagonal => Bar(sketch, bottomLeft, topRight),
            FrameType.K => Apex(bottomLeft, (0, section.Depth), bottomRight, topLeft, topRight),
            FrameType.V => Apex(topLeft, (0, 0), topRight, bottomLeft, bottomRight),
            _ => Ring(),
        };

        Point Beneath(Point foot, Point head) => SectionSketch.Between(foot, head, under / section.Depth);

        Sketch Bar(Sketch on, Point from, Point to) =>
            Tag(on.Line(from, to, Pen.Accent), SectionSketch.Between(from, to, 0.8), Force("N_d", forces.DiagonalForce?.Newtons, kN), Side.Right);

        Sketch Apex(Point left, Point apex, Point right, Point strutLeft, Point strutRight)
        {
            sketch.Line(left, apex, Pen.Accent).Line(strutLeft, strutRight, Pen.Accent);
            Tag(sketch, SectionSketch.Between(apex, strutRight, 0.6), Force("N_ch", forces.StrutForce?.Newtons, kN), apex.Y > 0 ? Side.AboveRight : Side.Right);
            return Bar(sketch, apex, right);
        }

        Sketch Ring()
        {
            sketch.Polygon(cell, Fill.Accent).Polygon(cell.Select(corner => SectionSketch.Between(corner, (0, under / 2), 0.22)), Fill.White);
            Tag(sketch, cell[2], Force("M_r_t", forces.RingTopMoment?.NewtonMeters, kNm), Side.BelowRight);
            return Tag(sketch, cell[1], Force("M_r_b", forces.RingBottomMoment?.NewtonMeters, kNm), Side.Right);
        }
    }

    private static string Force(string name, double? size, Unit unit) => size is { } si ? $"{name} = ±{unit.Format(si)}" : "";

    private static Sketch Tag(Sketch sketch, Point at, string text, Side side) =>
        text.Length == 0 ? sketch : sketch.Label(at, text, side, 40, TextStyle.Accent);
}
