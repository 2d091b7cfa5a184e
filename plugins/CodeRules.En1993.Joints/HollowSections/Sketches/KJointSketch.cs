using CodeRules.Drawings;
using static CodeRules.En1993.Joints.JointViews;

namespace CodeRules.En1993.Joints;

/// <summary>A K or N joint in elevation, with brace 1 on the left, and its chord in section.</summary>
internal static class KJointSketch
{
    /// <param name="joint">The joint.</param>
    /// <param name="node">Its geometry and forces.</param>
    /// <param name="A_v">The shear area; null for an overlap joint.</param>
    public static Drawing Of(Joint joint, KNode node, Value? A_v) =>
        Drawing.Stacked(A_v is null ? "Overlap joint, to scale" : "Gap joint, to scale", Elevation(joint, node), Section(joint, A_v));

    private static Sketch Elevation(Joint joint, KNode node)
    {
        var (sketch, top, toe) = (new Sketch("Elevation"), joint.h_0.SI / 2, node.g.SI / 2);
        var free = 0.9 * Math.Max(joint.h_0.SI, Math.Max(node.First.h.SI, node.Second.h.SI)) + Math.Max(0, -toe);
        var (one, two) = (View(node.First, -1), View(node.Second, 1));
        var meeting = (X: two.Foot.X - (top + node.e_0.SI) * node.Second.cos.SI / node.Second.sin.SI, Y: -node.e_0.SI);
        var (left, right) = (one.Foot.X - one.HalfFootprint - free, two.Foot.X + two.HalfFootprint + free);
        Chord(sketch, joint, left, right);
        one.Draw(sketch, meeting);
        two.Draw(sketch, meeting);
        if (toe < 0)
        {
            // Brace 1 is cut to fit brace 2. The overlap is measured to where its toe would be.
            sketch.Line((-toe, top), one.Across(1).Right, Pen.Dashed).Line(meeting, one.End, Pen.Centre);
        }

        one.Annotate(sketch, leansLeft: true);
        two.Annotate(sketch);
        ChordForce(sketch, left, -1, "N_0a_Ed", node.N_0a_Ed);
        ChordForce(sketch, right, 1, "N_0b_Ed", node.N_0b_Ed);
        Moment(sketch, (left, -top), "M_0_Ed", joint.Chord.M_0_Ed, Side.Left);
        var (span, bottom, beside) = (Math.Abs(toe), Math.Min(-top, meeting.Y), (two.Foot.X + right) / 2);
        return sketch.Line((-span, top), (-span, bottom), Pen.Dimension).Line((span, top), (span, bottom), Pen.Dimension)
            .Dimension((-span, bottom), (span, bottom), toe < 0 ? Text("overlap q", -node.g) : Text("g", node.g), -1)
            .Line(meeting, (beside, meeting.Y), Pen.Dimension).Hinge(meeting)
            .Dimension((beside, Math.Min(0, meeting.Y)), (beside, Math.Max(0, meeting.Y)), "", 0)
            .Label((beside, Math.Min(0, meeting.Y)), Text("e_0", node.e_0), Side.Below, style: TextStyle.Small);

        BraceView View(Brace brace, int side) =>
            new(brace, (side * (toe + brace.h.SI / (2 * brace.sin.SI)), top), 90 - side * (90 - brace.theta.SI * 180 / Math.PI), free);
    }

    private static Sketch Section(Joint joint, Value? A_v)
    {
        var sketch = ChordSection(new Sketch("Section of the chord", 120), joint);
        var (x, y, t) = (joint.b_0.SI / 2, joint.h_0.SI / 2, joint.t_0.SI);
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

        return sketch.Dimension((-x, -y), (x, -y), Text("b_0", joint.b_0), -1).Dimension((-x, -y), (-x, y), Text("h_0", joint.h_0))
            .Label((x - t / 2, -y / 2), Text("t_0", joint.t_0), Side.Right, 14, TextStyle.Small);
    }
}
