using CodeRules.Drawings;
using static CodeRules.En1993.Joints.JointViews;

namespace CodeRules.En1993.Joints;

/// <summary>A K, N or KT joint in elevation, with brace 1 on the left, and its chord in section.</summary>
internal static class KJointSketch
{
    /// <param name="joint">The joint.</param>
    /// <param name="node">Its geometry and forces.</param>
    /// <param name="A_v">The shear area of an RHS chord in a gap.</param>
    /// <param name="three">The place of the middle brace, in a KT joint.</param>
    public static Drawing Of(Joint joint, KNode node, Value? A_v, KtGeometry? three = null) => Drawing.Stacked(
        "The joint, to scale", Elevation(joint, node, three), Drawing.Beside(
            "", Section(joint, A_v), SketchKey.Of(joint)));

    private static Sketch Elevation(Joint joint, KNode node, KtGeometry? three)
    {
        var sketch = new Sketch("Elevation");
        var top = joint.h_0.SI / 2;
        var toe = node.g.SI / 2;
        var free = 0.9 * Math.Max(joint.h_0.SI, Math.Max(node.First.h.SI, node.Second.h.SI)) + Math.Max(0, -toe);
        var one = View(node.First, -1);
        var two = View(node.Second, 1);
        var meeting = (X: two.Foot.X - (top + node.e_0.SI) / Math.Tan(node.Second.theta.SI), Y: -node.e_0.SI);
        var left = one.Foot.X - one.HalfFootprint - free;
        var right = two.Foot.X + two.HalfFootprint + free;
        ChordInElevation(sketch, joint, left, right);

        // An overlapping brace is cut to fit, so the brace beneath it is drawn later.
        if (three is not null)
        {
            DrawMiddle(sketch, three, top, 1.4 * free, meeting.Y);
        }

        one.Draw(sketch, meeting);
        two.Draw(sketch, meeting);
        if (toe < 0)
        {
            sketch.Line((-toe, top), one.Across(1).Right, Pen.Dashed).Line(meeting, one.End, Pen.Centre);
        }

        one.DrawWelds(sketch, left: true, right: toe >= 0 && three is not { g_1.SI: < 0 });
        two.DrawWelds(sketch, left: toe >= 0 && three is not { g_2.SI: < 0 }, right: true);
        one.Annotate(sketch, leansLeft: true);
        two.Annotate(sketch);
        ChordForce(sketch, left, -1, "N_0a_Ed", node.N_0a_Ed);
        ChordForce(sketch, right, 1, "N_0b_Ed", node.N_0b_Ed);
        Moment(sketch, (left, -top), "M_0_Ed", joint.Chord.M_Ed, Side.Left);

        var span = Math.Abs(toe);
        var bottom = Math.Min(-top, meeting.Y);
        var beside = (two.Foot.X + right) / 2;
        var gap = toe < 0 ? Text("overlap q", -node.g) : Text("g", node.g);
        if (three is not null)
        {
            sketch.Dimension(
                (-span, bottom), (span, bottom), $"{Text("g_1", three.g_1)}, {Text("g_2", three.g_2)}", -2);
        }

        return sketch
            .Line((-span, top), (-span, bottom), Pen.Dimension).Line((span, top), (span, bottom), Pen.Dimension)
            .Dimension((-span, bottom), (span, bottom), gap, -1)
            .Line(meeting, (beside, meeting.Y), Pen.Dimension).Hinge(meeting)
            .Dimension((beside, Math.Min(0, meeting.Y)), (beside, Math.Max(0, meeting.Y)), "", 0)
            .Label((beside, Math.Min(0, meeting.Y)), Text("e_0", node.e_0), Side.Below, style: TextStyle.Small);

        BraceView View(Brace brace, int side) => new(
            brace, (side * (toe + brace.h.SI / (2 * brace.sin.SI)), top), 90 - side * (90 - Degrees(brace.theta)),
            free);
    }

    private static void DrawMiddle(Sketch sketch, KtGeometry three, double top, double free, double level)
    {
        var brace = three.Node.Braces[2];
        var foot = (three.g_1.SI - three.g_2.SI) / 2;
        var view = new BraceView(brace, (foot, top), 180 - Degrees(three.theta_3), free);
        view.Draw(sketch, (foot + (top - level) / Math.Tan(three.theta_3.SI), level));
        view.DrawWelds(sketch, left: three.g_1.SI >= 0, right: three.g_2.SI >= 0);
        if (brace.N_Ed is { } force)
        {
            Force(sketch, view.End, view.Degrees, "N_3_Ed", force);
        }
    }

    private static Sketch Section(Joint joint, Value? A_v)
    {
        var sketch = ChordInSection(new Sketch("Section of the chord", 120), joint);
        var x = joint.b_0.SI / 2;
        var y = joint.h_0.SI / 2;
        var t = joint.t_0.SI;
        if (A_v is { } area)
        {
            var ofFace = Math.Max(0, area.SI / t - 4 * y) / 2;
            foreach (var side in new[] { -1, 1 })
            {
                sketch.Rectangle((side * x, -y), (side * (x - t), y), Fill.Accent, Pen.Accent)
                    .Rectangle((side * (x - t), y - t), (side * (x - t - ofFace), y), Fill.Accent, Pen.Accent);
            }

            sketch.Label((x - t / 2, y / 2), Text("A_v", area), Side.Right, 14, TextStyle.Accent);
        }

        if (!joint.Chord.IsCircular)
        {
            sketch.Dimension((-x, -y), (-x, y), Text("h_0", joint.h_0));
        }

        return DimensionChord(sketch, joint, -y);
    }
}
