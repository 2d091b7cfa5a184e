using CodeRules.Drawings;
using Point = (double X, double Y);

namespace CodeRules.Statics;

/// <summary>A sketch of a frame, with what every view of it shows: members, hinges and supports.</summary>
internal sealed class FrameView(Frame frame, string caption, double height = 230)
{
    private static readonly Side[] _compass =
        [Side.Right, Side.AboveRight, Side.Above, Side.AboveLeft, Side.Left, Side.BelowLeft, Side.Below, Side.BelowRight];

    public Sketch Sketch { get; } = new(caption, height);

    /// <summary>Whether there is room to name every part and give every value.</summary>
    public bool IsSmall => frame.Members.Length <= 30;

    /// <summary>Whether symbols and curves within a member can be told apart.</summary>
    public bool ShowsDetail => frame.Members.Length <= 150;

    /// <summary>About the length in the model of one point on the page.</summary>
    public double PagePoint { get; } = Math.Max(frame.Model.Width / 380, frame.Model.Height / (height - 70));

    public static double Degrees(double dx, double dz) => Math.Atan2(dz, dx) * 180 / Math.PI;

    public static Side SideOf(double degrees) => _compass[(int)Math.Round(degrees / 45) & 7];

    public static Point Moved(Point from, double degrees, double distance) =>
        (from.X + distance * Math.Cos(degrees * Math.PI / 180), from.Y + distance * Math.Sin(degrees * Math.PI / 180));

    /// <summary>A point at u along a member, moved along its local z.</summary>
    public Point At(NamedMember member, double u, double across = 0)
    {
        var start = frame.Nodes[member.Start].Point;
        var along = u * member.Length;
        return (start.X + along * member.Cos - across * member.Sin, start.Z + along * member.Sin + across * member.Cos);
    }

    /// <summary>The square of the page that a point lies in, for squares of so many points a side.</summary>
    public Point Cell(Point at, double side) => (Math.Round(at.X / PagePoint / side), Math.Round(at.Y / PagePoint / side));

    public FrameView Members(Pen? pen = null)
    {
        if (!ShowsDetail)
        {
            return Skeleton(node => frame.Nodes[node].Point, Pen.Dimension);
        }

        foreach (var member in frame.Members)
        {
            Sketch.Line(At(member, 0), At(member, 1), pen ?? (member.IsBeam ? Pen.Heavy : Pen.Outline));
        }

        return this;
    }

    /// <summary>Draws every member straight, with its nodes at the given places.</summary>
    public FrameView Skeleton(Func<int, Point> placeOf, Pen pen)
    {
        frame.Strokes.ForEach(stroke => Sketch.Polyline(stroke.Select(placeOf), pen));
        return this;
    }

    /// <summary>One circle where only hinges meet; else one on each hinged member, just short of the node.</summary>
    public FrameView Hinges()
    {
        if (!ShowsDetail)
        {
            return this;
        }

        foreach (var member in frame.Members)
        {
            var inset = Math.Min(0.3, 6 * PagePoint / member.Length);
            Hinge(member.Member.IsRigidAtStart, member.Start, At(member, inset));
            Hinge(member.Member.IsRigidAtEnd, member.End, At(member, 1 - inset));
        }

        foreach (var node in frame.Nodes.Where(node => !frame.Model.HasRotation(node.Index)))
        {
            Sketch.Hinge(node.Point);
        }

        return this;

        void Hinge(bool isRigid, int node, Point at)
        {
            if (!isRigid && frame.Model.HasRotation(node))
            {
                Sketch.Hinge(at);
            }
        }
    }

    public FrameView Supports()
    {
        var (away, taken) = (AwayFromMembers(), new HashSet<Point>());
        for (var i = 0; i < frame.Nodes.Length; i++)
        {
            var (node, sideways) = (frame.Nodes[i], away[i].X > 0 ? 0 : 180);
            if (!ShowsDetail && node.Support != Statics.Support.Free && !taken.Add(Cell(node.Point, 8)))
            {
                continue;
            }

            Support(node, sideways, clamp: Math.Abs(away[i].X) > 1.5 * Math.Abs(away[i].Y) ? sideways : away[i].Y > 0 ? 90 : -90);
            Springs(node, sideways);
        }

        return this;
    }

    /// <summary>For each node, the direction opposite to the members that leave it.</summary>
    public Point[] AwayFromMembers()
    {
        var away = new Point[frame.Nodes.Length];
        foreach (var member in frame.Members)
        {
            away[member.Start] = (away[member.Start].X - member.Cos, away[member.Start].Y - member.Sin);
            away[member.End] = (away[member.End].X + member.Cos, away[member.End].Y + member.Sin);
        }

        return away;
    }

    private void Support(NamedNode node, double sideways, double clamp)
    {
        var ground = node.Support is Statics.Support.RollerZ or Statics.Support.SliderZ ? sideways : -90;
        switch (node.Support)
        {
            case Statics.Support.Fixed:
                Sketch.Support(node.Point, SupportKind.Fixed, clamp);
                break;
            case Statics.Support.Pinned:
                Sketch.Support(node.Point);
                break;
            case Statics.Support.RollerX or Statics.Support.RollerZ:
                Sketch.Support(node.Point, SupportKind.Roller, ground);
                break;
            case Statics.Support.SliderX or Statics.Support.SliderZ:
                Sketch.Line(Moved(node.Point, ground - 90, 8 * PagePoint), Moved(node.Point, ground + 90, 8 * PagePoint), Pen.Heavy)
                    .Support(Moved(node.Point, ground, 4 * PagePoint), SupportKind.Fixed, ground);
                break;
        }
    }

    private void Springs(NamedNode node, double sideways)
    {
        Linear(node.Node.AlongX.Stiffness, sideways);
        Linear(node.Node.AlongZ.Stiffness, -90);
        if (node.Node.Rotation.Stiffness > 0)
        {
            Sketch.Polyline(Enumerable.Range(0, 41).Select(i => Moved(node.Point, 18 * i - 90, (2 + i / 4.0) * PagePoint)), Pen.Outline);
        }

        void Linear(double stiffness, double degrees)
        {
            if (stiffness > 0)
            {
                var end = Moved(node.Point, degrees, 28 * PagePoint);
                Sketch.Spring(node.Point, end).Support(end, SupportKind.Fixed, degrees);
            }
        }
    }
}
