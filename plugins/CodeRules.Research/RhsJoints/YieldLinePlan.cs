using CodeRules.Drawings;
using CodeRules.En1993.Joints;

namespace CodeRules.Research;

/// <summary>The chord face from above, with the mechanism that takes the least work.</summary>
internal static class YieldLinePlan
{
    /// <param name="members">The chord and the brace.</param>
    /// <param name="leg">How far the inner yield lines lie outside the brace, in metres.</param>
    /// <param name="inset">How far the outer ones lie inside the chord's edges.</param>
    public static Sketch Of(RhsJointMembers.Symbols members, double leg, double inset)
    {
        var (brace, edge) = (members.Brace, members.Chord.b_0.SI / 2);
        var (x_1, y_1, t_1) = (brace.h_.GetValueOrDefault().SI / (2 * Math.Sin(brace.theta_.SI)), brace.b_.GetValueOrDefault().SI / 2, brace.t_.SI);
        var (innerX, innerY, outerY) = (x_1 + leg, y_1 + leg, edge - inset);
        var outerX = innerX + outerY * Math.Sqrt(Math.Max(0, 1 - innerY / outerY));
        var sketch = new Sketch("Plan of the chord face", 130)
            .Rectangle((-outerX - edge, -edge), (outerX + edge, edge))
            .Rectangle((-innerX, -innerY), (innerX, innerY), Fill.Accent, Pen.None)
            .Rectangle((-x_1, -y_1), (x_1, y_1)).Rectangle((t_1 - x_1, t_1 - y_1), (x_1 - t_1, y_1 - t_1), Fill.White, Pen.Thin)
            .Dimension((-outerX - edge, -edge), (-outerX - edge, edge), $"b_0 = {members.Chord.b_0}");
        if (innerY >= outerY)
        {
            return sketch.Label((0, -edge), "no room for yield lines", Side.Below, style: TextStyle.Accent);
        }

        foreach (var (sx, sy) in new[] { (1, 1), (1, -1), (-1, 1), (-1, -1) })
        {
            sketch.Line((sx * innerX, sy * innerY), (sx * outerX, sy * outerY), Pen.AccentDashed);
        }

        return sketch.Rectangle((-innerX, -innerY), (innerX, innerY), Fill.None, Pen.AccentDashed)
            .Rectangle((-outerX, -outerY), (outerX, outerY), Fill.None, Pen.AccentDashed)
            .Label((outerX, 0), "yield lines", Side.Right, 10, TextStyle.Accent);
    }
}
