using CodeRules.Drawings;
using Point = (double X, double Y);

namespace CodeRules.BoxGirders;

internal static class TorsionSketch
{
    public static Drawing Section(TorsionConstants k)
    {
        var section = new SectionSketch(k.Walls);
        var sketch = section.Dimensioned(section.Solid("Shear flow of positive torque"));
        Point centre = (0, section.Depth - k.z_S.SI);
        (Point From, Point To)[] clockwise =
        [
            ((section.Top(-1).X, section.Surface), (section.Top(1).X, section.Surface)), (section.Top(1), section.Bottom(1)),
            (section.Bottom(1), section.Bottom(-1)), (section.Bottom(-1), section.Top(-1)),
        ];
        foreach (var (from, to) in clockwise)
        {
            sketch.DistributedLoad(
                SectionSketch.Between(from, to, 0.15), SectionSketch.Between(from, to, 0.85),
                degrees: Math.Atan2(to.Y - from.Y, to.X - from.X) * 180 / Math.PI);
        }

        sketch.Hinge(centre).Label(centre, $"z_S = {k.z_S}", centre.Y > section.Depth / 2 ? Side.Below : Side.Above, style: TextStyle.Accent);
        return Drawing.Stacked(
            "The section with its shear centre, seen from the left end. Positive ordinates are drawn outwards", sketch,
            section.Diagram("Warping ordinate", k.omega, m2));
    }

    public static Drawing AlongSpan(TorsionStations stations) => Drawing.Stacked(
        "Along the span",
        new Plot("Torque", "x [m]", "T [kN·m]", height: 90).HorizontalLine(0, pen: Pen.Thin)
            .Line(stations.All().Select(at => (at.X, at.T / 1e3)), "T")
            .Line(stations.All().Select(at => (at.X, at.T_w / 1e3)), "T_w", dashed: true),
        new Plot("Bimoment", "x [m]", "B [kN·m²]", height: 90).HorizontalLine(0, pen: Pen.Thin).Line(stations.All().Select(at => (at.X, at.B / 1e3))));
}
