using CodeRules.Catalogue;
using CodeRules.Drawings;
using Point = (double X, double Y);

namespace CodeRules.En1993.Joints;

/// <summary>The parts that the sketches of joints share. The origin is on the chord's axis, and the braces stand above it.</summary>
internal static class JointViews
{
    public static string Text(string name, Value value) => $"{name} = {value}";

    /// <summary>The chord in elevation, broken off at two values of x.</summary>
    public static void ChordInElevation(Sketch sketch, Joint joint, double left, double right)
    {
        var (top, t) = (joint.h_0.SI / 2, joint.t_0.SI);
        sketch.Rectangle((left, -top), (right, top))
            .Line((left, top - t), (right, top - t), Pen.Dashed).Line((left, t - top), (right, t - top), Pen.Dashed)
            .Line((left, 0), (right, 0), Pen.Centre);
    }

    /// <summary>A force at the end of the chord; the side is -1 for the left end and 1 for the right.</summary>
    public static void ChordForce(Sketch sketch, double x, int side, string name, Value force)
    {
        if (force.SI != 0)
        {
            Force(sketch, (x, 0), side < 0 ? 180 : 0, name, force);
        }
    }

    /// <summary>An axial force on the end of a member that points outwards in a direction.</summary>
    public static void Force(Sketch sketch, Point end, double degrees, string name, Value force) =>
        sketch.Arrow(end, force.SI > 0 ? degrees : degrees + 180, Text(name, force), pulls: force.SI > 0, length: 20);

    /// <summary>A moment, if there is one. Its sign does not count.</summary>
    public static void Moment(Sketch sketch, Point at, string name, Value? moment, Side side)
    {
        if (moment is { SI: not 0 } acting)
        {
            sketch.Moment(at, clockwise: true, Text(name, acting), side);
        }
    }

    /// <summary>The chord in section.</summary>
    public static Sketch ChordInSection(Sketch sketch, Joint joint)
    {
        var x = joint.b_0.SI / 2;
        var y = joint.h_0.SI / 2;
        var t = joint.t_0.SI;
        if (joint.Chord.IsCircular)
        {
            return sketch.Circle((0, 0), x, Fill.Steel).Circle((0, 0), x - t);
        }

        var radius = (joint.Chord.finish.Value == Finish.Hot ? 1.5 : 2) * t;
        return sketch.Rectangle((-x, -y), (x, y), radius: radius)
            .Rectangle((t - x, t - y), (x - t, y - t), Fill.White, radius: t);
    }

    /// <summary>The width and the wall of the chord in section. The width is marked at a level below it.</summary>
    public static Sketch DimensionChord(Sketch sketch, Joint joint, double level)
    {
        var x = joint.b_0.SI / 2;
        var middle = x - joint.t_0.SI / 2;
        var wall = joint.Chord.IsCircular ? Step((0, 0), -20, middle) : (middle, -joint.h_0.SI / 4);
        return sketch.Dimension((-x, level), (x, level), Text(joint.Chord.IsCircular ? "d_0" : "b_0", joint.b_0), -1)
            .Label(wall, Text("t_0", joint.t_0), Side.Right, 14, TextStyle.Small);
    }

    /// <summary>The level of the chord's face in section, at a distance from its middle.</summary>
    public static double FaceAt(Joint joint, double x)
    {
        var top = joint.h_0.SI / 2;
        return joint.Chord.IsCircular ? Math.Sqrt(Math.Max(0, top * top - x * x)) : top;
    }

    public static double Degrees(Value angle) => angle.SI * 180 / Math.PI;

    public static Point Step(Point from, double degrees, double distance) => (
        from.X + distance * Math.Cos(degrees * Math.PI / 180), from.Y + distance * Math.Sin(degrees * Math.PI / 180));

    /// <summary>A fillet weld in the corner between two directions. A butt weld has no throat to draw.</summary>
    public static void Fillet(Sketch sketch, Point root, double one, double other, Value? throat)
    {
        if (throat is { } a_w)
        {
            var leg = a_w.SI / Math.Max(0.5, Math.Abs(Math.Cos((one - other) * Math.PI / 360)));
            sketch.Polygon([root, Step(root, one, leg), Step(root, other, leg)], Fill.Solid, Pen.Thin);
        }
    }

    /// <summary>A member of depth h that starts at a point, where it is cut along the direction of a line.</summary>
    public static void Band(Sketch sketch, Point start, double degrees, double h, double length, double cut)
    {
        var sine = Math.Sin((cut - degrees) * Math.PI / 180);
        var isAskew = Math.Abs(sine) > 0.2;
        var across = isAskew ? cut : degrees + 90;
        var reach = isAskew ? h / (2 * sine) : h / 2;
        var end = Step(start, degrees, length);
        Point[] outline =
        [
            Step(start, across, reach), Step(end, degrees + 90, h / 2),
            Step(end, degrees - 90, h / 2), Step(start, across, -reach),
        ];
        sketch.Polygon(outline).Line(start, end, Pen.Centre);
    }
}

/// <summary>A brace in elevation.</summary>
/// <param name="Brace">The brace.</param>
/// <param name="Foot">Where its axis meets the face that it stands on.</param>
/// <param name="Degrees">The direction of its axis, away from the chord.</param>
/// <param name="Free">The length to draw of its shorter edge.</param>
internal readonly record struct BraceView(Brace Brace, Point Foot, double Degrees, double Free)
{
    private Point Along => (Math.Cos(Degrees * Math.PI / 180), Math.Sin(Degrees * Math.PI / 180));

    /// <summary>Half of its length on the face.</summary>
    public double HalfFootprint => Brace.h.SI / (2 * Brace.sin.SI);

    /// <summary>The middle of the end at which it is broken off.</summary>
    public Point End => At(1, 0);

    /// <summary>Its edges, left and right as seen from the chord, at a share of the free length.</summary>
    public (Point Left, Point Right) Across(double share) => (At(share, Brace.h.SI / 2), At(share, -Brace.h.SI / 2));

    /// <summary>Draws its outline, and its axis from a point inside the chord.</summary>
    public void Draw(Sketch sketch, Point node)
    {
        var half = Along.Y > 0 ? HalfFootprint : -HalfFootprint;
        sketch.Polygon([(Foot.X - half, Foot.Y), Across(1).Left, Across(1).Right, (Foot.X + half, Foot.Y)]).Line(node, End, Pen.Centre);
    }

    /// <summary>Draws the fillet welds on its left and right, where it stands on the upper face.</summary>
    public void DrawWelds(Sketch sketch, bool left, bool right)
    {
        JointViews.Fillet(sketch, (Foot.X - HalfFootprint, Foot.Y), 180, Degrees, left ? Brace.a_w : null);
        JointViews.Fillet(sketch, (Foot.X + HalfFootprint, Foot.Y), 0, Degrees, right ? Brace.a_w : null);
    }

    /// <summary>Marks the angle at its heel, and its force if that is known.</summary>
    public void Annotate(Sketch sketch, bool leansLeft = false)
    {
        var heel = (Foot.X + (leansLeft ? -HalfFootprint : HalfFootprint), Foot.Y);
        sketch.Angle(heel, leansLeft ? 180 : 0, Degrees, $"{Brace.Name("theta_#")} = {Brace.theta.ToString(deg)}");
        if (Brace.N_Ed is { } force)
        {
            JointViews.Force(sketch, End, Degrees, Brace.Name("N_#_Ed"), force);
        }
    }

    private Point At(double share, double left)
    {
        var along = share * Free + HalfFootprint * Brace.cos.SI;
        return (Foot.X + along * Along.X - left * Along.Y, Foot.Y + along * Along.Y + left * Along.X);
    }
}
