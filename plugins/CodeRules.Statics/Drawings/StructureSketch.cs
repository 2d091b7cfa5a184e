using CodeRules.Drawings;
using Point = (double X, double Y);
using Symbols = CodeRules.Statics.PlaneFrameInput.Symbols;

namespace CodeRules.Statics;

/// <summary>The structure with its loads, and with its reactions.</summary>
internal static class StructureSketch
{
    /// <summary>More arrows than this leave no room for their values.</summary>
    public const int MostLabelled = 24;

    public static Drawing Of(Symbols x, Frame frame, LoadCase loads)
    {
        var view = new FrameView(frame, "", 280).Members().Supports();
        if (!view.ShowsDetail)
        {
            return Drawing.Stacked("Structure", view.Sketch);
        }

        MemberLoads(view, x, frame);
        Actions(view, frame, freedom => loads.OnNode(freedom.Node, freedom.Direction), clearance: 3);
        view.Hinges();
        if (view.IsSmall)
        {
            Name(view, frame);
        }

        return Drawing.Stacked("Structure and loads", view.Sketch);
    }

    public static Drawing Reactions(SolvedFrame solved)
    {
        var view = new FrameView(solved.Frame, "Reactions").Members(Pen.Thin).Supports();
        Actions(view, solved.Frame, solved.Reaction, clearance: 18);
        return view.Sketch;
    }

    private static void Name(FrameView view, Frame frame)
    {
        foreach (var node in frame.Nodes)
        {
            var at = node.IsSupported ? FrameView.Moved(node.Point, 0, 8 * view.PagePoint) : node.Point;
            view.Sketch.Label(at, LabelText.Literal(node.Id), Side.BelowRight);
        }

        foreach (var member in frame.Members)
        {
            var side = Math.Abs(member.Cos) < 0.3 ? Side.Right : Math.Abs(member.Sin) < 0.3 ? Side.Below
                : member.Cos * member.Sin > 0 ? Side.AboveLeft : Side.AboveRight;
            view.Sketch.Label(view.At(member, 0.5), LabelText.Literal(member.Id), side, style: TextStyle.Accent);
        }
    }

    /// <summary>Draws a force or moment for each freedom that has one, so many points clear of its node.</summary>
    private static void Actions(FrameView view, Frame frame, Func<Freedom, double> sizeOf, double clearance)
    {
        var acting = frame.Freedoms.Where(freedom => sizeOf(freedom) != 0).ToList();
        var awayFromMembers = view.AwayFromMembers();
        var middle = frame.Model.Nodes.Min(node => node.X) + frame.Model.Width / 2;
        foreach (var freedom in acting)
        {
            var size = sizeOf(freedom);
            var at = frame.Nodes[freedom.Node].Point;
            var away = awayFromMembers[freedom.Node];
            var isMoment = freedom.Direction == Direction.Rotation;
            var text = LabelText.WithPrintedUnits((isMoment ? kNm : kN).Format(Math.Abs(size)));
            var label = acting.Count > MostLabelled ? default : LabelText.Literal(text);
            if (isMoment)
            {
                view.Sketch.Moment(at, clockwise: size < 0, label, away.X > 0.1 ? Side.AboveRight : Side.AboveLeft);
                continue;
            }

            var restraint = frame.RestraintOf(freedom);
            var isVertical = freedom.Direction == Direction.Z;
            var degrees = (isVertical ? 90 : 0) + (size < 0 ? 180 : 0);
            var side = isVertical ? BelowOrAbove(restraint, away) : Outside(at.X - middle, away);
            var gap = restraint.Stiffness > 0 ? 34 : clearance;
            view.Sketch.Arrow(FrameView.Moved(at, side, gap * view.PagePoint), degrees, label, pulls: side == degrees);
        }
    }

    private static int BelowOrAbove(Restraint restraint, Point away) => restraint.Reacts || away.Y < -1.2 ? 270 : 90;

    private static int Outside(double fromMiddle, Point away) => (Math.Abs(away.X) > 0.1 ? away.X : fromMiddle) > 0 ? 0 : 180;

    private static void MemberLoads(FrameView view, Symbols x, Frame frame)
    {
        var loads = x.member_loads.Unlogged.Where(load => load.q.SI != 0 || load.q_end.SI != 0).ToList();
        var greatest = loads.Select(Peak).DefaultIfEmpty().Max(Math.Abs);
        var stacks = new Dictionary<NamedMember, int>();
        foreach (var load in loads)
        {
            var (member, peak) = (frame.MemberOf(load.member), Peak(load));
            var level = stacks[member] = stacks.TryGetValue(member, out var below) ? below + 1 : 0;
            var degrees = DirectionOf(load.direction.Value, member) + (peak < 0 ? 180 : 0);
            var (height, gap) = ((0.6 + 0.6 * Math.Abs(peak) / greatest) / peak, -(3 + 32 * level) * view.PagePoint);
            var text = Intensity(load.q, peak) + (load.q.SI == load.q_end.SI ? "" : " to " + Intensity(load.q_end, peak));
            var projected = load.direction.Value is LoadDirection.ZProjected or LoadDirection.XProjected ? ", projected" : "";
            var label = view.IsSmall ? LabelText.Literal($"{text} kN/m{projected}") : default;
            var (from, to) = (FrameView.Moved(view.At(member, 0), degrees, gap), FrameView.Moved(view.At(member, 1), degrees, gap));
            view.Sketch.DistributedLoad(from, to, label, degrees, load.q.SI * height, load.q_end.SI * height);
        }

        // The arrows show the direction of the greater end.
        static string Intensity(Value q, double peak) => Numbers.Format(Math.Sign(peak) * q.SI / 1000);

        static double Peak(MemberLoad.Symbols load) => Math.Abs(load.q.SI) >= Math.Abs(load.q_end.SI) ? load.q.SI : load.q_end.SI;
    }

    private static double DirectionOf(LoadDirection direction, NamedMember member) => direction switch
    {
        LoadDirection.Z or LoadDirection.ZProjected => 90,
        LoadDirection.X or LoadDirection.XProjected => 0,
        LoadDirection.Normal => FrameView.Degrees(-member.Sin, member.Cos),
        _ => FrameView.Degrees(member.Cos, member.Sin),
    };
}
