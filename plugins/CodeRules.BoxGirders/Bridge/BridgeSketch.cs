using CodeRules.Drawings;
using static CodeRules.BoxGirders.Quantity;
using Symbols = CodeRules.BoxGirders.BridgeInput.Symbols;

namespace CodeRules.BoxGirders;

/// <summary>The pictures of a bridge.</summary>
internal static class BridgeSketch
{
    // Beyond this many spans there is no room for a label on each.
    private const int MostLabels = 6;

    public static Drawing Elevation(Symbols x, SpanEnvelope[] spans)
    {
        var length = spans[^1].Mesh.End;
        var depth = length / 20;
        var hasRoom = spans.Length <= MostLabels;
        var sketch = new Sketch("Elevation with the segments and frames. Its depth is not to scale", 130)
            .Rectangle((0, 0), (length, depth), Fill.White);
        foreach (var segment in x.segments.Unlogged)
        {
            sketch.Rectangle((segment.x_1.SI, 0), (segment.x_2.SI, depth), Fill.Steel, Pen.Thin);
            if (x.segments.Count <= 2 * MostLabels)
            {
                var middle = (segment.x_1.SI + segment.x_2.SI) / 2;
                sketch.Label((middle, depth), LabelText.Literal(segment.id), Side.Above, style: TextStyle.Small);
            }
        }

        sketch.Line((0, 0), (0, depth), Pen.Heavy).Support((0, 0));
        for (var i = 0; i < spans.Length; i++)
        {
            var mesh = spans[i].Mesh;
            var frames = spans[i].Frames.ToList();
            frames.ForEach(frame => sketch.Line((frame.X, 0), (frame.X, depth), Pen.Accent));
            sketch.Line((mesh.End, 0), (mesh.End, depth), Pen.Heavy).Support((mesh.End, 0), SupportKind.Roller);
            if (hasRoom)
            {
                var name = LabelText.Literal(x.spans.KeyOf(i));
                var count = frames.Count == 1 ? "1 frame" : $"{frames.Count} frames";
                sketch
                    .Dimension((mesh.Start, 0), (mesh.End, 0), name + $": {m.Format(mesh.Length)}", level: -2)
                    .Label(((mesh.Start + mesh.End) / 2, 0), count, Side.Below, style: TextStyle.Accent);
            }
        }

        return hasRoom ? sketch : sketch.Dimension((0, 0), (length, 0), m.Format(length), level: -2);
    }

    public static Drawing Deck(Symbols x, DeckStrip[] strips, string placing)
    {
        var top = x.Section.b_t.SI / 2;
        var bottom = x.Section.b_b.SI / 2;
        var edge = top + x.Section.b_o.SI;
        var h = x.Section.h.SI;
        var half = x.Section.t_t.SI / 2;
        var fill = x.Section.deck.Value == BoxGirders.Deck.Concrete ? Fill.Concrete : Fill.Solid;
        var sketch = new Sketch($"The deck from the left end, with the lanes, pressures and axle loads {placing}", 240)
            .Polyline([(-top, h), (-bottom, 0), (bottom, 0), (top, h)], Pen.Heavy)
            .Rectangle((-edge, h - half), (edge, h + half), fill)
            .Dimension((-bottom, 0), (bottom, 0), $"b_b = {x.Section.b_b}", level: -1)
            .Dimension((-edge, 0), (-edge, h), $"h = {x.Section.h}");
        return DeckSketch.AddLoads(sketch, strips, h + half);
    }

    public static Drawing Forces(SpanEnvelope[] spans) => Drawing.Stacked(
        "Envelopes of the design forces",
        Along(spans, "Bending moment, sagging positive", "M [MN·m]", 1e6, M_max, M_min),
        Along(spans, "Vertical shear", "V_max [MN]", 1e6, V_max),
        Along(spans, "Torque", "T_max [MN·m]", 1e6, T_max));

    public static Drawing Stresses(SpanEnvelope[] spans, Criterion warping)
    {
        var allowed =
            from span in spans
            from cut in span.Stations
            select (cut.X, warping.Compare(new(span, cut)).Resistance.SI / 1e6);
        var againstBending = Along(spans, "Warping at the bottom corner", "sigma_w_b [MPa]", 1e6, sigma_w_b)
            .Line(allowed, "allowed", pen: Pen.Limit)
            .Scatter(spans.SelectMany(span => span.Frames).Select(cut => (cut.X, 0.0)), "frame", Fill.Action);
        return Drawing.Stacked(
            "Envelopes of the design stresses",
            Along(spans, "Bending with warping", "sigma_x [MPa]", 1e6, sigma_x_b, sigma_x_t),
            againstBending,
            Along(spans, "Transverse bending, and its range in fatigue", "sigma [MPa]", 1e6, sigma_tr, Delta_sigma_tr));
    }

    /// <summary>The influence line along the strip that adds most, with its tandem.</summary>
    public static Drawing Influence(Quantity quantity, Cut cut, DesignValue design, List<LoadedStrip> strips)
    {
        const double Load = 100e3;
        var heaviest = strips.OrderByDescending(strip => strip.Effect).First();
        var scale = design.Sense * Load / quantity.Unit.Size;
        var line = design.Effect.Along(heaviest.Strip.Centre).Select(point => (point.X, point.Effect * scale));
        var caption = $"Influence of 100 kN that moves along the centre of {heaviest.Strip.Name}; positive is adverse";
        var plot = new Plot(caption, "x [m]", $"{quantity.Name} [{quantity.Unit}]", height: 110)
            .HorizontalLine(0, pen: Pen.Thin)
            .VerticalLine(cut.X, pen: Pen.Dashed)
            .Line(line);
        var first = heaviest.UnderTandem.X;
        return heaviest.UnderTandem.Effect > 0
            ? plot.Scatter([(first, 0), (first + LaneLoads.Wheelbase, 0)], "axles", Fill.Action)
            : plot;
    }

    private static Plot Along(SpanEnvelope[] spans, string caption, string axis, double unit, params Quantity[] shown)
    {
        var plot = new Plot(caption, "x [m]", axis, height: 100).HorizontalLine(0, pen: Pen.Thin);
        foreach (var span in spans.Skip(1))
        {
            plot.VerticalLine(span.Mesh.Start, pen: Pen.Dashed);
        }

        foreach (var quantity in shown)
        {
            var stations = spans.SelectMany(span => span.Stations);
            var points = stations.Select(cut => (cut.X, quantity.Sign * cut[quantity] / unit));
            plot.Line(points, shown.Length > 1 ? quantity.Name : default(LabelText));
        }

        return plot;
    }
}
