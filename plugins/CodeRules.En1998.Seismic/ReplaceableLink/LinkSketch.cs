using CodeRules.Drawings;
using Symbols = CodeRules.En1998.Seismic.ReplaceableLinkInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>The link, its bay and its curves.</summary>
internal static class LinkSketch
{
    private const int MostStiffeners = 40;

    public static Drawing Of(Symbols x, bool replaceable) => x is { L: { } L, H: { } H }
        ? Drawing.Beside("The link in its frame", Bay(x, L, H), Link(x, replaceable, "Link"))
        : Link(x, replaceable, "The link");

    public static Drawing Plots(Plot backbone, DualFrame? frame) =>
        frame is { } dual ? Drawing.Stacked("Non-linear behaviour", backbone, Drifts(dual)) : backbone;

    private static Sketch Bay(Symbols x, Value L, Value H)
    {
        var (span, height) = (L.SI, H.SI);
        var (left, right) = ((span - x.e.SI) / 2, (span + x.e.SI) / 2);
        var sketch = new Sketch("Storey", 140);
        if (x is { A_br: not null, L_MRF: { SI: var bay } })
        {
            sketch.Polyline([(-bay, 0), (-bay, height), (0, height)], Pen.Dashed).Label((-bay / 2, height / 2), "MRF");
            if (x.n_MRF.SI > 1)
            {
                sketch.Polyline([(span, height), (span + bay, height), (span + bay, 0)], Pen.Dashed).Label((span + bay / 2, height / 2), "MRF");
            }
        }

        var edge = x.A_br is null ? 0 : -x.L_MRF.GetValueOrDefault().SI;
        return sketch.Polyline([(0, 0), (0, height), (span, height), (span, 0)], Pen.Heavy).Line((0, 0), (left, height)).Line((span, 0), (right, height))
            .Rectangle((left, height - x.d.SI / 2), (right, height + x.d.SI / 2), Fill.Accent, Pen.Accent).Support((0, 0)).Support((span, 0))
            .Dimension((left, height), (right, height), Labels.Of("e", x.e)).Dimension((0, 0), (span, 0), Labels.Of("L", L, m), -1.6)
            .Dimension((edge, 0), (edge, height), Labels.Of("H", H, m));
    }

    private static Sketch Link(Symbols x, bool replaceable, string caption)
    {
        var (e, d, t_f) = (x.e.SI, x.d.SI, x.t_f.SI);
        var sketch = new Sketch(caption, 140).Rectangle((0, 0), (e, d), Fill.Accent).Rectangle((0, 0), (e, t_f)).Rectangle((0, d - t_f), (e, d));
        var (plate, inset) = replaceable ? (1.5 * t_f, 0) : (x.t_st_end?.SI ?? x.t_w.SI, t_f);
        sketch.Rectangle((-plate, inset), (0, d - inset), Fill.Solid).Rectangle((e, inset), (e + plate, d - inset), Fill.Solid);
        if (x.a_st is { } a_st && Math.Ceiling(e / a_st.SI - 1e-6) is > 1 and <= MostStiffeners and var panels)
        {
            var half = (x.t_st ?? x.t_w).SI / 2;
            for (var i = 1; i < panels; i++)
            {
                sketch.Rectangle((i * a_st.SI - half, t_f), (i * a_st.SI + half, d - t_f));
            }

            sketch.Dimension((0, d), (a_st.SI, d), Labels.Of("a_st", a_st));
        }

        return sketch.Dimension((0, 0), (e, 0), Labels.Of("e", x.e), -1).Dimension((e + plate, 0), (e + plate, d), Labels.Of("d", x.d), -1);
    }

    private static Plot Drifts(DualFrame frame)
    {
        var braced = Curves.ForceDisplacement("", "delta", "F")
            .Through(0, 0).Through(frame.F_y_EBF / frame.K_EBF, frame.F_y_EBF).Through(frame.delta_u_EBF, frame.F_y_EBF);
        var moment = Curves.ForceDisplacement("", "delta", "F")
            .Through(0, 0).Through(frame.delta_y_MRF, frame.F_y_MRF).Through(1.2 * Max(frame.delta_y_MRF, frame.delta_u_EBF), frame.F_y_MRF);
        return braced.EmptyPlot("Storey shear and drift").Line(braced.Shown, "EBF").Line(moment.Shown, "MRF")
            .Mark(braced.At(frame.delta_u_EBF, frame.F_y_EBF), "delta_u_EBF", Side.Below)
            .Mark(moment.At(frame.delta_y_MRF, frame.F_y_MRF), "delta_y_MRF", Side.Above);
    }
}
