using CodeRules.Drawings;

namespace CodeRules.En1998.Seismic;

/// <summary>What the drawings of the two dampers share.</summary>
internal static class DamperSketch
{
    /// <summary>The bay, beside the element if its dimensions are known.</summary>
    public static Drawing Of(Sketch bay, Sketch? element) => element is null ? bay : Drawing.Beside("The damper in its bay, and one element", bay, element);

    /// <summary>A frame of unit height. The braces' slope is kept within what can be drawn.</summary>
    public static (Sketch Frame, double Half) Bay(Value? alpha)
    {
        var slope = Math.Max(15 * Math.PI / 180, Math.Min(70 * Math.PI / 180, alpha?.SI ?? Math.PI / 4));
        var half = 1 / Math.Tan(slope);
        var frame = new Sketch("Braced bay", 150).Polyline([(-half, 0), (-half, 1), (half, 1), (half, 0)], Pen.Heavy).Support((-half, 0)).Support((half, 0));
        if (alpha is { } angle)
        {
            frame.Line((-half, 0), (-half / 2, 0), Pen.Thin).Angle((-half, 0), 0, slope * 180 / Math.PI, Labels.Of("alpha", angle, deg));
        }

        return (frame, half);
    }

    /// <summary>The backbone with the loop and its secant.</summary>
    public static Plot Curves(DamperResult device, DamperElement element, Value? s_Ed)
    {
        var (backbone, peak) = (device.Backbone, device.Loop.Shown.First());
        var secant = Value.FromSI(device.EffectiveStiffness.NewtonsPerMeter, kN_per_mm.Dimension);
        var plot = backbone.EmptyPlot("Backbone and loop of the device")
            .Line(backbone.Shown, $"backbone; each element has k_1 = {element.k_1.ToString(kN_per_mm)}, k_2 = {element.k_2.ToString(kN_per_mm)}")
            .Line(device.Loop.Shown, "loop").Line([(-peak.X, -peak.Y), peak], Labels.Of("k_eff", secant, kN_per_mm), dashed: true)
            .VerticalLine(backbone.At(element.s_u, 0).X, "s_u");
        return s_Ed is { } s ? plot.VerticalLine(backbone.At(s, 0).X, "s_Ed", Pen.Action) : plot;
    }
}
