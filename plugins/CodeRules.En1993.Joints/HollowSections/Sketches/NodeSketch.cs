using CodeRules.Drawings;
using static CodeRules.En1993.Joints.JointViews;

namespace CodeRules.En1993.Joints;

/// <summary>A node of a truss with the names and forces of its members.</summary>
internal static class NodeSketch
{
    public static Drawing Of(TrussNodeInput.Symbols x, NodeLayout node, TrussNodeResult result)
    {
        var sketch = new Sketch("", 200);
        var axis = Degrees(node.Chord.phi_0);
        var length = 2.4 * node.Members.Max(static member => member.h.SI);
        var e_0 = result.Eccentricity?.Meters ?? 0;
        foreach (var brace in node.Braces)
        {
            // An eccentric brace crosses the chord's axis beside the node.
            var foot = e_0 == 0 ? (0, 0) : Step((0, 0), axis, e_0 / Math.Tan(brace.alpha.SI));
            Draw(sketch, brace.Member, foot, length, cut: axis);
        }

        foreach (var member in node.Members.Except(node.Braces.Select(static brace => brace.Member)))
        {
            if (node.Chord.SideB is null)
            {
                Band(sketch, (0, 0), axis + 180, member.h.SI, 0.4 * length, cut: axis + 90);
            }

            Draw(sketch, member, (0, 0), length, cut: axis + 90);
        }

        var bracesRise = node.Braces.Sum(static brace => Math.Sin(brace.Member.phi.SI)) > 0;
        DrawLoad(sketch, x, node.Chord.Section.h.SI / 2, isBelow: bracesRise);
        var key = SketchKey.Of([.. node.Members.Select(member => Line(node, member))]);
        return Drawing.Stacked("The node, to scale", sketch.Hinge((0, 0)), key);
    }

    private static void Draw(Sketch sketch, NodeMember member, (double X, double Y) foot, double length, double cut)
    {
        var direction = Degrees(member.phi);
        var pulls = member.N_Ed.SI > 0;
        var label = LabelText.Literal(member.Id) + $": {member.N_Ed.ToString(kN)}";
        Band(sketch, foot, direction, member.h.SI, length, cut);
        sketch.Arrow(Step(foot, direction, length), pulls ? direction : direction + 180, label, pulls, length: 18);
    }

    /// <summary>The load stands on the side that the braces leave free.</summary>
    private static void DrawLoad(Sketch sketch, TrussNodeInput.Symbols x, double half, bool isBelow)
    {
        var F_x = x.F_x.SI;
        var F_z = x.F_z.SI;
        var size = Sqrt(Square(x.F_x) + Square(x.F_z));
        if (size.SI > 1)
        {
            var pulls = F_z != 0 && isBelow == F_z < 0;
            var direction = Math.Atan2(F_z, F_x) * 180 / Math.PI;
            sketch.Arrow((0, isBelow ? -half : half), direction, Text("F", size), pulls);
        }
    }

    private static LabelText Line(NodeLayout node, NodeMember member)
    {
        var size = SketchKey.Size(member.IsCircular, member.h, member.b, member.t);
        var role = node.Braces.Any(brace => brace.Member == member)
            ? $"brace, {size}; {SketchKey.Weld(member.Given.a_w)}"
            : $"chord, {size}";
        return LabelText.Literal($"{member.Id}: {role}");
    }
}
