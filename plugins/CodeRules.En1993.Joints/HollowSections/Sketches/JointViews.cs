using CodeRules.Catalogue;
using CodeRules.Drawings;
using Point = (double X, double Y);

namespace CodeRules.En1993.Joints;

/// <summary>The parts that the sketches of joints share. The origin is on the chord's axis, and the braces stand above it.</summary>
internal static class JointViews
{
    public static string Text(string name, Value value) => $"{name} = {value}";

    /// <summary>The chord in elevation, broken off at two values of x.</summary>
    public static void Chord(Sketch sketch, Joint joint, double left, double right)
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
    public static Sketch ChordSection(Sketch sketch, Joint joint)
    {
        var (x, y, t) = (joint.b_0.SI / 2, joint.h_0.SI / 2, joint.t_0.SI);
        var radius = (joint.Chord.finish.Value == Finish.Hot ? 1.5 : 2) * t;
        return sketch.Rectangle((-x, -y), (x, y), radius: radius).Rectangle((t - x, t - y), (x - t, y - t), Fill.White, radius: t);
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
