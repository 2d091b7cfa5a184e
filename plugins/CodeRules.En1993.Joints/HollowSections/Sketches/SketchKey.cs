using CodeRules.Drawings;

namespace CodeRules.En1993.Joints;

/// <summary>The lines under a sketch that give the size and the weld of each member.</summary>
internal static class SketchKey
{
    public static string Size(bool isCircular, Value h, Value b, Value t) => isCircular
        ? $"CHS {Millimetres(h)} × {Millimetres(t)}"
        : $"RHS {Millimetres(h)} × {Millimetres(b)} × {Millimetres(t)}";

    public static string Size(Brace brace) => Size(brace.IsCircular, brace.h, brace.b, brace.t);

    public static string Millimetres(Value length) => Numbers.Format(length.SI * 1000, 4);

    public static string Weld(Value? a_w) => a_w is { } throat ? $"fillet weld, throat {throat}" : "butt weld";

    public static string ChordLine(Chord chord) => "Chord: " + Size(chord.IsCircular, chord.h, chord.b, chord.t);

    public static Sketch Of(Joint joint)
    {
        var braces = joint.Braces.Select(brace => $"Brace {brace.Number}: {Size(brace)}; {Weld(brace.a_w)}");
        return Of([ChordLine(joint.Chord), .. braces]);
    }

    public static Sketch Of(IReadOnlyList<LabelText> lines)
    {
        var key = new Sketch("", 12 * lines.Count + 6);
        for (var i = 0; i < lines.Count; i++)
        {
            key.Label((0, -i), lines[i], Side.Right, style: TextStyle.Small);
        }

        return key;
    }
}
