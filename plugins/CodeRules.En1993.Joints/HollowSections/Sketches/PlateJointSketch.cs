using CodeRules.Drawings;
using static CodeRules.En1993.Joints.JointViews;

namespace CodeRules.En1993.Joints;

/// <summary>A plate on a hollow chord, in elevation and in section.</summary>
internal static class PlateJointSketch
{
    public static Drawing Of(Joint joint, HollowPlateJointInput.Symbols x, bool isTransverse)
    {
        var plate = joint.Braces[0];
        var weld = plate.a_w is { } throat ? $"two fillet welds, throat {throat}" : "butt weld";
        var size = $"{SketchKey.Millimetres(plate.b)} × {SketchKey.Millimetres(plate.t)}";
        var key = SketchKey.Of([SketchKey.ChordLine(joint.Chord), $"Plate: {size}; {weld}"]);
        var views = Drawing.Beside("", Elevation(joint, x, isTransverse), Section(joint, x, isTransverse));
        return Drawing.Stacked("The joint, to scale", views, key);
    }

    private static Sketch Elevation(Joint joint, HollowPlateJointInput.Symbols x, bool isTransverse)
    {
        var sketch = new Sketch("Elevation");
        var plate = joint.Braces[0];
        var top = joint.h_0.SI / 2;
        var half = (isTransverse ? plate.t : plate.b).SI / 2;
        var reach = half + 0.9 * joint.h_0.SI;
        ChordInElevation(sketch, joint, -reach, reach);
        var foot = isTransverse ? FaceAt(joint, plate.b.SI / 2) : top;
        var end = DrawPlate(sketch, joint, half, foot, showsWelds: isTransverse);
        if (x.N_1_Ed is { SI: not 0 } force)
        {
            Force(sketch, (0, end), 90, "N_1_Ed", force);
        }

        if (x.V_1_Ed is { SI: not 0 } shear)
        {
            sketch.Arrow((-half, (top + end) / 2), 0, Text("V_1_Ed", shear), length: 20);
        }

        ChordForce(sketch, -reach, -1, "N_0_Ed", x.Chord.N_0_Ed);
        Moment(sketch, (-reach, -top), "M_0_Ed", joint.Chord.M_Ed, Side.Left);
        Moment(sketch, (0, top), "M_1_Ed", isTransverse ? null : x.M_1_Ed, Side.Below);
        return sketch.Dimension(
            (-half, -top), (half, -top), isTransverse ? Text("t_1", plate.t) : Text("h_1", plate.b), -1);
    }

    private static Sketch Section(Joint joint, HollowPlateJointInput.Symbols x, bool isTransverse)
    {
        var sketch = new Sketch("Section");
        var plate = joint.Braces[0];
        var top = joint.h_0.SI / 2;
        var half = (isTransverse ? plate.b : plate.t).SI / 2;
        var end = DrawPlate(sketch, joint, half, FaceAt(joint, half), showsWelds: !isTransverse);
        ChordInSection(sketch, joint);
        Moment(sketch, (0, top), "M_1_Ed", isTransverse ? x.M_1_Ed : null, Side.Below);
        sketch.Dimension((-half, end), (half, end), isTransverse ? Text("b_1", plate.b) : Text("t_1", plate.t));
        return DimensionChord(sketch, joint, -top);
    }

    /// <returns>The level of its free end.</returns>
    private static double DrawPlate(Sketch sketch, Joint joint, double half, double foot, bool showsWelds)
    {
        var top = joint.h_0.SI / 2;
        var end = top + 0.6 * joint.h_0.SI;
        sketch.Rectangle((-half, foot), (half, end), Fill.Accent);
        if (showsWelds)
        {
            Fillet(sketch, (-half, top), 180, 90, joint.Braces[0].a_w);
            Fillet(sketch, (half, top), 0, 90, joint.Braces[0].a_w);
        }

        return end;
    }
}
