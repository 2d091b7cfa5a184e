using CodeRules.Drawings;
using Point = (double X, double Y);

namespace CodeRules.Statics;

/// <summary>Draws the loads on the members. One that overlaps an earlier one stands a level above it.</summary>
internal sealed class MemberLoadSketch(FrameView view, NamedMember member)
{
    // In points on the page.
    private const double Clearance = 3, LevelHeight = 32;

    private readonly List<(double From, double To, int Level)> _drawn = [];

    public static void Draw(FrameView view, Frame frame, IReadOnlyList<MemberLoad.Symbols> loads)
    {
        var greatest = loads.Select(Peak).DefaultIfEmpty().Max(Math.Abs);
        foreach (var onMember in loads.GroupBy(load => load.member))
        {
            var sketch = new MemberLoadSketch(view, frame.MemberOf(onMember.Key));
            foreach (var load in onMember.Where(load => Peak(load) != 0))
            {
                sketch.Distributed(load, greatest);
            }

            foreach (var load in onMember.Where(load => load.F.OrZero().SI != 0))
            {
                sketch.Force(load.direction.Value, load.x.OrZero().SI, load.F.OrZero().SI);
            }
        }
    }

    /// <summary>The intensity at the greater end, whose direction the arrows show; 0 for a force.</summary>
    private static double Peak(MemberLoad.Symbols load)
    {
        var start = load.q.OrZero().SI;
        var end = load.q_end.OrZero().SI;
        return Math.Abs(start) >= Math.Abs(end) ? start : end;
    }

    private void Distributed(MemberLoad.Symbols load, double greatest)
    {
        var (from, to) = FrameLoads.Stretch(member, load);
        var peak = Peak(load);
        var degrees = Degrees(load.direction.Value, peak);
        var height = (0.6 + 0.6 * Math.Abs(peak) / greatest) / peak;
        var level = LevelOver(from.X, to.X);
        _drawn.Add((from.X, to.X, level));

        var text = from.Value == to.Value ? Intensity(from) : $"{Intensity(from)} to {Intensity(to)}";
        var isProjected = load.direction.Value is LoadDirection.ZProjected or LoadDirection.XProjected;
        var unit = isProjected ? "kN/m, projected" : "kN/m";
        var label = view.IsSmall ? LabelText.Literal($"{text} {unit}") : default;
        var start = Lifted(from.X, degrees, level);
        var end = Lifted(to.X, degrees, level);
        view.Sketch.DistributedLoad(start, end, label, degrees, from.Value * height, to.Value * height);

        string Intensity(Ordinate at) => Numbers.Format(Math.Sign(peak) * at.Value / 1000);
    }

    private void Force(LoadDirection direction, double x, double size)
    {
        var degrees = Degrees(direction, size);
        var label = view.IsSmall ? LabelText.Literal(LabelText.WithPrintedUnits(kN.Format(Math.Abs(size)))) : default;

        var axis = FrameView.Degrees(member.Cos, member.Sin);
        var isAlong = Math.Abs(Math.Sin((degrees - axis) * Math.PI / 180)) < 0.1;
        if (!isAlong)
        {
            view.Sketch.Arrow(Lifted(x, degrees, LevelOver(x, x)), degrees, label);
            return;
        }

        // An arrow along the member stands beside it, where it can be seen.
        var tip = view.At(member, x / member.Length, across: 6 * view.PagePoint);
        view.Sketch.Arrow(tip, degrees).Label(tip, label, FrameView.SideOf(axis + 90), style: TextStyle.Action);
    }

    private int LevelOver(double from, double to) =>
        _drawn.Where(other => other.From < to && from < other.To)
            .Select(other => other.Level + 1)
            .DefaultIfEmpty()
            .Max();

    /// <summary>A place on the member, moved back against the arrows.</summary>
    private Point Lifted(double x, double degrees, int level)
    {
        var gap = (Clearance + LevelHeight * level) * view.PagePoint;
        return FrameView.Moved(view.At(member, x / member.Length), degrees, -gap);
    }

    private double Degrees(LoadDirection direction, double size)
    {
        var ofPositive = direction switch
        {
            LoadDirection.Z or LoadDirection.ZProjected => 90,
            LoadDirection.X or LoadDirection.XProjected => 0,
            LoadDirection.Normal => FrameView.Degrees(-member.Sin, member.Cos),
            _ => FrameView.Degrees(member.Cos, member.Sin),
        };
        return size < 0 ? ofPositive + 180 : ofPositive;
    }
}
