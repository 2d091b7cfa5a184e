using CodeRules.Drawings;
using static CodeRules.En1993.Joints.JointViews;

namespace CodeRules.En1993.Joints;

/// <summary>A T, Y or X joint in elevation and in section.</summary>
internal static class SingleBraceSketch
{
    public static Drawing Of(Joint joint, bool isCross, Value N_0_Ed, Plates? plates)
    {
        var face = joint.h_0.SI / 2 + (plates is { OnFlange: true } ? plates.t_p.SI : 0);
        var free = 0.8 * Math.Max(joint.h_0.SI, joint.Braces[0].h.SI);
        var moments = joint.Braces[0].Moments;
        var views = Drawing.Beside(
            "",
            Elevation(joint, isCross, plates, face, free, N_0_Ed, moments?.M_ip_Ed),
            Section(joint, isCross, plates, face, free, moments?.M_op_Ed));
        return Drawing.Stacked("The joint, to scale", views, SketchKey.Of(joint));
    }

    private static Sketch Elevation(Joint joint, bool isCross, Plates? plates, double face, double free, Value N_0_Ed, Value? moment)
    {
        var (sketch, brace, top) = (new Sketch("Elevation"), joint.Braces[0], joint.h_0.SI / 2);
        var view = new BraceView(brace, (face * brace.cos.SI / brace.sin.SI, face), brace.theta.SI * 180 / Math.PI, free);
        var reach = Math.Max(view.HalfFootprint + 0.7 * joint.h_0.SI, 0.6 * (plates?.l_p.SI ?? 0));
        var (left, right) = ((isCross ? -view.Foot.X : Math.Min(view.Foot.X, reach / 2)) - reach, view.Foot.X + reach);
        ChordInElevation(sketch, joint, left, right);
        if (plates is not null)
        {
            PlatesInElevation(sketch, plates, isCross, view.Foot.X, top, joint.t_0.SI);
        }

        view.Draw(sketch, (0, 0));
        view.DrawWelds(sketch, left: true, right: true);
        view.Annotate(sketch);
        if (isCross)
        {
            var opposite = view with { Foot = (-view.Foot.X, -face), Degrees = view.Degrees + 180 };
            opposite.Draw(sketch, (0, 0));
            if (brace.N_Ed is { } force)
            {
                Force(sketch, opposite.End, opposite.Degrees, "N_1_Ed", force);
            }
        }

        var (from, to) = view.Across(0.7);
        sketch.Dimension(from, to, "", 0).Label(from, Text(brace.IsCircular ? "d_1" : "h_1", brace.h), Side.Left, style: TextStyle.Small);
        sketch.Dimension((right, -top), (right, top), Text(joint.Chord.IsCircular ? "d_0" : "h_0", joint.h_0), -1);
        ChordForce(sketch, left, -1, "N_0_Ed", N_0_Ed);
        Moment(sketch, (view.Foot.X, face), "M_ip_1_Ed", moment, Side.Below);
        Moment(sketch, (left, -top), "M_0_Ed", joint.Chord.M_Ed, Side.Left);
        return sketch;
    }

    private static void PlatesInElevation(Sketch sketch, Plates plates, bool isCross, double foot, double top, double t_0)
    {
        var (half, label) = (plates.l_p.SI / 2, Text("l_p", plates.l_p));
        var centre = isCross && !plates.OnFlange ? 0 : foot;
        var (low, high) = plates.OnFlange ? (top, top + plates.t_p.SI) : (t_0 - top, top - t_0);
        sketch.Rectangle((centre - half, low), (centre + half, high), Fill.Accent);
        if (isCross && plates.OnFlange)
        {
            sketch.Rectangle((-centre - half, -low), (half - centre, -high), Fill.Accent);
        }

        var level = isCross ? -top / 3 : -top;
        sketch.Dimension((centre - half, level), (centre + half, level), label, isCross ? 0 : -1);
    }

    private static Sketch Section(Joint joint, bool isCross, Plates? plates, double face, double free, Value? moment)
    {
        var sketch = new Sketch("Section");
        var brace = joint.Braces[0];
        var (x_0, top, x_1, end) = (joint.b_0.SI / 2, joint.h_0.SI / 2, brace.b.SI / 2, face + 0.8 * free);
        var saddle = face - top + FaceAt(joint, x_1);
        foreach (var side in isCross ? [1, -1] : new[] { 1 })
        {
            Fillet(sketch, (-x_1, side * saddle), 180, 90 * side, brace.a_w);
            Fillet(sketch, (x_1, side * saddle), 0, 90 * side, brace.a_w);
            sketch.Rectangle((-x_1, side * saddle), (x_1, side * end))
                .Rectangle((brace.t.SI - x_1, side * saddle), (x_1 - brace.t.SI, side * end), Fill.White, Pen.Thin);
            if (plates is { OnFlange: true })
            {
                sketch.Rectangle((-plates.b_p.SI / 2, side * top), (plates.b_p.SI / 2, side * face), Fill.Accent);
            }
        }

        ChordInSection(sketch, joint);
        if (plates is { OnFlange: true })
        {
            sketch.Dimension((-plates.b_p.SI / 2, end), (plates.b_p.SI / 2, end), Text("b_p", plates.b_p), 2);
            sketch.Label((plates.b_p.SI / 2, (top + face) / 2), Text("t_p", plates.t_p), Side.Right, 12, TextStyle.Small);
        }
        else if (plates is not null)
        {
            var (outer, y) = (x_0 + plates.t_p.SI, top - joint.t_0.SI);
            sketch.Rectangle((x_0, -y), (outer, y), Fill.Accent).Rectangle((-outer, -y), (-x_0, y), Fill.Accent);
            sketch.Label((outer, y / 2), Text("t_p", plates.t_p), Side.Right, 10, TextStyle.Small);
        }

        Moment(sketch, (0, face), "M_op_1_Ed", moment, Side.Below);
        var bottom = isCross ? -end : -top;
        return DimensionChord(sketch, joint, bottom)
            .Dimension((-x_1, end), (x_1, end), Text(brace.IsCircular ? "d_1" : "b_1", brace.b))
            .Label((x_1 - brace.t.SI / 2, (face + 2 * end) / 3), Text("t_1", brace.t), Side.Right, 14, TextStyle.Small);
    }
}
