using CodeRules.Drawings;
using static CodeRules.En1993.Joints.JointViews;

namespace CodeRules.En1993.Joints;

/// <summary>A knee joint in elevation, with its mitre upright.</summary>
internal static class KneeSketch
{
    public static Drawing Of(RhsKneeJointInput.Symbols x)
    {
        var sketch = new Sketch("Elevation", 190);
        var h = x.h_0.SI;
        var half = Degrees(x.theta) / 2;
        var mitre = h / (2 * Math.Sin(x.theta.SI / 2));
        var length = mitre + 1.5 * h;
        Band(sketch, (0, 0), -90 - half, h, length, cut: 90);
        Band(sketch, (0, 0), -90 + half, h, length, cut: 90);
        sketch.Line((0, -mitre), (0, mitre), Pen.Heavy);
        if (x.t_p is { } t_p)
        {
            sketch.Rectangle((-t_p.SI / 2, -1.12 * mitre), (t_p.SI / 2, 1.12 * mitre), Fill.Accent)
                .Label((0, 1.12 * mitre), Text("t_p", t_p), Side.Above, style: TextStyle.Small);
        }

        sketch.Angle((0, -mitre), -90 - half, -90 + half, $"theta = {x.theta.ToString(deg)}");
        var right = Step((0, 0), -90 + half, length);
        var left = Step((0, 0), -90 - half, length);
        if (x.N_Ed is { SI: not 0 } force)
        {
            Force(sketch, right, -90 + half, "N_Ed", force);
        }

        if (x.V_Ed is { SI: not 0 } shear)
        {
            var edge = Step(Step((0, 0), -90 + half, 0.8 * length), half, h / 2);
            sketch.Arrow(edge, half + 180, Text("V_Ed", shear), length: 20);
        }

        Moment(sketch, left, "M_Ed", x.M_Ed, Side.Left);
        var size = SketchKey.Size(isCircular: false, x.h_0, x.b_0, x.t_0);
        return Drawing.Stacked("The knee, to scale", sketch, SketchKey.Of([$"Both members: {size}", "Butt welds"]));
    }
}
