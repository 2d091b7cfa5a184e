using CodeRules.Drawings;
using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>The pin in its receptacles between the columns, and its backbones. Parts whose size is not given are schematic.</summary>
internal static class PinLinkSketch
{
    public static Drawing Of(FuseisPinLinkInput.Symbols x, Curve<Angle, Torque> backbone, Curve<Angle, Torque> cyclic) => Drawing.Stacked(
        "The pin between its receptacles and columns, and the backbones of its hinges. What has no dimension is schematic",
        Elevation(x),
        Drawing.Beside("", backbone.ToPlot("theta_pl_Ed", x.Actions.theta_pl_Ed.Magnitude()), cyclic.ToPlot()));

    private static Sketch Elevation(FuseisPinLinkInput.Symbols x)
    {
        var (symbol, depth, fullDepth) = x.shape.Value == PinLinkShape.Circular ? ("d", x.d, x.d_full) : ("h", x.h, x.h_full);
        var (weak, thin) = (x.l_pin.SI / 2, depth!.Value.SI / 2);
        var face = x.L_net?.SI / 2 ?? Math.Max((x.l_full ?? x.l_pin).SI / 2, 0.4 * x.System.L?.SI ?? 5 * weak);
        var (plate, thick) = (x.l_full?.SI / 2 ?? Math.Min(1.5 * weak, face), fullDepth?.SI / 2 ?? 1.3 * thin);
        var (beam, reach) = (2 * thick, 2 * thick + 0.22 * face);
        var sketch = FuseisLink.Columns(2 * face, x.System.L, reach);
        foreach (var side in new[] { -1, 1 })
        {
            sketch.Rectangle((side * plate, -beam), (side * face, beam), Fill.White).Rectangle((side * weak, -thick), (side * plate, thick));
        }

        return sketch.Rectangle((-weak, -thin), (weak, thin), Fill.Accent)
            .Label((0, 0), Labels.Of(symbol, depth), Side.Right, leader: 50)
            .Length("l_pin", x.l_pin, beam, 0.5).Length("l_full", x.l_full, -beam, -0.5).Length("L_net", x.L_net, -reach, -1);
    }
}
