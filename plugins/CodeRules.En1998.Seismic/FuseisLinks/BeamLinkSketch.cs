using CodeRules.Drawings;
using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>The link between its columns with its moment diagram, and the backbone of a hinge.</summary>
internal static class BeamLinkSketch
{
    public static Drawing Of(FuseisBeamLinkInput.Symbols x, BeamLinkSection hinge, Value M_pl, Curve<Angle, Torque>? backbone)
    {
        var link = Drawing.Stacked(
            backbone is null ? "The link, and its moments when both hinges have formed" : "", Elevation(x, hinge), Moments(x, hinge, M_pl));
        return backbone is null
            ? link
            : Drawing.Beside(
                "The link, its moments when both hinges have formed, and the backbone of a hinge",
                link,
                backbone.ToPlot("theta_pl_Ed", x.Actions.theta_pl_Ed.Magnitude()));
    }

    private static Sketch Elevation(FuseisBeamLinkInput.Symbols x, BeamLinkSection hinge)
    {
        var (face, top, at) = (x.l_b.SI / 2, x.h.SI / 2, hinge.l_h.SI / 2);
        var (reach, zone) = (top + 0.35 * face, x.l_cut?.SI / 2 ?? Math.Min(0.7 * top, Math.Min(at, face - at)));
        var sketch = FuseisLink.Columns(x.l_b.SI, x.System.L, reach).Rectangle((-face, -top), (face, top), Fill.White);
        foreach (var side in new[] { -1, 1 })
        {
            var (from, to, fill) = hinge.IsReduced ? (at - zone, at + zone, Fill.Accent) : (at, face, Fill.Steel);
            sketch.Rectangle((side * from, -top), (side * to, top), fill).Hinge((side * at, 0));
        }

        return sketch.Length(hinge.IsReduced ? "l_RBS" : "l_net", hinge.l_h, top, 0.6).Length("l_b", x.l_b, -top, -0.6);
    }

    private static Plot Moments(FuseisBeamLinkInput.Symbols x, BeamLinkSection hinge, Value M_pl)
    {
        var (l_b, l_h, M) = (x.l_b.SI / mm.Size, hinge.l_h.SI / mm.Size, M_pl.SI / kNm.Size);
        (double, double)[] diagram = [(0, 0), (0, M * l_b / l_h), (l_b, -M * l_b / l_h), (l_b, 0)];
        return new Plot("", "Along the link [mm]", "M [kN·m]", height: 70).Area(diagram).Line(diagram)
            .Mark(((l_b - l_h) / 2, M), Labels.Of("M_pl_RBS_Rd", M_pl), Side.AboveRight).Mark(((l_b + l_h) / 2, -M));
    }
}
