using CodeRules.Drawings;

namespace CodeRules.Launching;

/// <summary>The bridge at one position, with its depth drawn larger.</summary>
internal static class StageSketch
{
    // With more than this many, the names would cover each other.
    private const int MostNamed = 14;

    /// <param name="bridge">The bridge.</param>
    /// <param name="stage">The position.</param>
    /// <param name="governing">The section that governs; null if the beam is out of balance.</param>
    public static Sketch Of(Bridge bridge, Stage stage, SectionRun? governing)
    {
        var tail = stage.Position - bridge.GirderLength;
        var tip = tail + bridge.Beam.Length;
        var from = Math.Min(tail, bridge.Supports[0].X);
        var to = Math.Max(tip, bridge.Supports[bridge.Supports.Count - 1].X);
        var depth = (to - from) / 32;
        var position = Overview.Moment(bridge, stage.Position);
        var caption = governing is null
            ? $"The beam is out of balance at the position {position}"
            : $"The governing position, {position}, with the design reactions in kN";
        var sketch = new Sketch(caption, 130);
        foreach (var segment in bridge.Segments)
        {
            var governs = segment.Row == governing?.Loading.Segment;
            sketch.Rectangle(
                (tail + segment.Rear, 0), (tail + segment.Front, depth), governs ? Fill.Accent : Fill.Steel);
            if (governs || bridge.Segments.Count <= MostNamed)
            {
                sketch.Label(
                    (tail + ((segment.Rear + segment.Front) / 2), depth), LabelText.Literal(segment.Id), Side.Above);
            }
        }

        if (bridge.Nose is not null)
        {
            sketch.Polygon([(stage.Position, 0), (tip, 0), (tip, depth / 3), (stage.Position, depth)], Fill.White)
                .Label(((stage.Position + tip) / 2, depth), "nose", Side.Above);
        }

        foreach (var support in bridge.Supports)
        {
            sketch.Support((support.X, 0), SupportKind.Pinned);
            if (bridge.Supports.Count <= MostNamed || support.Index == governing?.Site)
            {
                sketch.Label((support.X, -1.5 * depth), LabelText.Literal(support.Id), Side.Below);
                if (governing is not null && stage.IsOver(support))
                {
                    var reaction = (Value)Math.Round(stage.Reaction(support) / 1e3);
                    sketch.Label((support.X, -2.4 * depth), reaction.ToString(), Side.Below, style: TextStyle.Accent);
                }
            }
        }

        return governing is null
            ? sketch
            : sketch.Line((tail + governing.Place, 0), (tail + governing.Place, depth), Pen.Action);
    }
}
