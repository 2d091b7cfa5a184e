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

        MemberLoadSketch.Draw(view, frame, x.member_loads.Unlogged);
        Actions(view, frame, freedom => loads.OnNode(freedom.Node, freedom.Direction), clearance: 3);
        view.Hinges();
        if (view.IsSmall)
        {
            Name(view, frame);
        }

        return Drawing.Stacked("Structure and loads", view.Sketch);
    }

    /// <summary>One of several load cases, without the names.</summary>
    public static Sketch Loads(Frame frame, string caption, LoadCase loads, IReadOnlyList<MemberLoad.Symbols> onMembers)
    {
        var view = new FrameView(frame, caption, 200).Members(Pen.Thin).Supports();
        MemberLoadSketch.Draw(view, frame, onMembers);
        Actions(view, frame, freedom => loads.OnNode(freedom.Node, freedom.Direction), clearance: 3);
        return view.Sketch;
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

    private static int Outside(double fromMiddle, Point away) =>
        (Math.Abs(away.X) > 0.1 ? away.X : fromMiddle) > 0 ? 0 : 180;
}
