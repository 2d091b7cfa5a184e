using CodeRules.Drawings;

namespace CodeRules.En1993.Plates;

/// <summary>A girder's section to scale, except that thin plates are drawn thicker.</summary>
internal static class SectionSketch
{
    /// <summary>The section with its dimensions.</summary>
    public static Sketch Of(PlateGirder.Symbols x)
    {
        var plates = x.Plates;
        var h = plates.h_w.SI;
        var left = -Math.Max(plates.b_top.SI, plates.b_bottom.SI) / 2;
        var sketch = Outline(new("Section", 190), x)
            .Dimension((left, 0), (left, h), $"{plates.h_w} × {plates.t_w}")
            .Label((0, h + Drawn(plates.t_top, h)), $"{plates.b_top} × {plates.t_top}", Side.Above)
            .Label((0, -Drawn(plates.t_bottom, h)), $"{plates.b_bottom} × {plates.t_bottom}", Side.Below);
        for (var row = 0; row < x.stiffeners.Count; row++)
        {
            var stiffener = x.stiffeners.Unlogged[row].Stiffener;
            var place = (stiffener.h.SI + Drawn(plates.t_w, h), stiffener.z.SI);
            sketch.Label(place, LabelText.Literal(x.stiffeners.KeyOf(row)), Side.Right);
        }

        return sketch;
    }

    /// <summary>The effective sections that were worked out, each beside its stresses.</summary>
    public static Drawing OfStates(
        GrossSection gross, CompressedSection? compressed, BentSection? sagging, BentSection? hogging)
    {
        Sketch?[] views =
        [
            compressed is null ? null : Uniform(gross, compressed),
            sagging is null ? null : Bent("Sagging", gross, sagging, 1),
            hogging is null ? null : Bent("Hogging", gross, hogging, -1),
        ];
        return Drawing.Beside(
            "The effective section. Hatched parts are lost; coloured ones are thinned. Plates are drawn thicker",
            [.. views.OfType<Drawing>()]);
    }

    private static Sketch Uniform(GrossSection gross, CompressedSection section)
    {
        var sketch = Reduced("Compression", gross, section.Losses);
        AddStresses(sketch, gross, 1, 1, $"N_c_Rd = {section.N_c_Rd}");
        return sketch;
    }

    private static Sketch Bent(string caption, GrossSection gross, BentSection section, double sign)
    {
        var axis = section.z_eff.SI;
        var above = gross.h_w.SI - axis;
        var farther = Math.Max(above, axis);
        var sketch = Reduced(caption, gross, section.Losses);
        AddStresses(sketch, gross, -sign * axis / farther, sign * above / farther, $"M_Rd = {section.M_Rd}");
        return sketch.Line((-HalfWidth(gross), axis), (StressAxis(gross), axis), Pen.Centre);
    }

    private static Sketch Reduced(string caption, GrossSection gross, IReadOnlyList<Piece> losses)
    {
        var x = gross.Girder;
        var h = gross.h_w.SI;
        var w = Drawn(gross.t_w, h) / 2;
        var sketch = Outline(new(caption, 190), x);
        foreach (var loss in losses.Where(loss => loss.A.SI > 1e-6 * gross.A.SI))
        {
            var z = loss.z.SI;
            var half = (loss.Depth?.SI ?? 0) / 2;
            switch (loss.Kind)
            {
                case PieceKind.Strip:
                    sketch.Rectangle((-w, z - half), (w, z + half), Fill.White, Pen.None)
                        .Rectangle((-2 * w, z - half), (2 * w, z + half), Fill.Hatched, Pen.Thin);
                    break;
                case PieceKind.Thinning:
                    sketch.Rectangle((-w, z - half), (w, z + half), Fill.Accent, Pen.Accent);
                    break;
                case PieceKind.Stiffener:
                    var stiffener = gross.Stiffening.Stiffeners.First(one => one.z.SI == z);
                    AddStiffener(sketch, stiffener.Given, w, Pen.Accent);
                    break;
                default:
                    AddLostTips(sketch, gross, loss);
                    break;
            }
        }

        return sketch;
    }

    private static void AddLostTips(Sketch sketch, GrossSection gross, Piece loss)
    {
        var x = gross.Girder.Plates;
        var h = gross.h_w.SI;
        var isTop = loss.z.SI > 0;
        var tip = (isTop ? x.b_top : x.b_bottom).SI / 2;
        var inner = tip - (loss.A.SI / (isTop ? x.t_top : x.t_bottom).SI / 2);
        var from = isTop ? h : 0;
        var to = isTop ? h + Drawn(x.t_top, h) : -Drawn(x.t_bottom, h);
        foreach (var side in (double[])[-1, 1])
        {
            sketch.Rectangle((side * inner, from), (side * tip, to), Fill.White, Pen.None)
                .Rectangle((side * inner, from), (side * tip, to), Fill.Hatched, Pen.Thin);
        }
    }

    /// <summary>The stresses at the web's edges are compression positive, and at most 1.</summary>
    private static void AddStresses(Sketch sketch, GrossSection gross, double bottom, double top, string resistance)
    {
        var h = gross.h_w.SI;
        var axis = StressAxis(gross);
        var scale = 0.1 * h;
        if (bottom * top >= 0)
        {
            sketch.Polygon(
                [(axis, 0), (axis + (scale * bottom), 0), (axis + (scale * top), h), (axis, h)], FillOf(top), Pen.Thin);
        }
        else
        {
            var zero = h * bottom / (bottom - top);
            sketch.Polygon([(axis, 0), (axis + (scale * bottom), 0), (axis, zero)], FillOf(bottom), Pen.Thin)
                .Polygon([(axis, h), (axis + (scale * top), h), (axis, zero)], FillOf(top), Pen.Thin);
        }

        sketch.Label((axis / 3, -0.05 * h), resistance, Side.Below);

        static Fill FillOf(double stress) => stress > 0 ? Fill.Compression : Fill.Tension;
    }

    private static Sketch Outline(Sketch sketch, PlateGirder.Symbols x)
    {
        var plates = x.Plates;
        var h = plates.h_w.SI;
        var w = Drawn(plates.t_w, h) / 2;
        sketch.Rectangle((-w, 0), (w, h))
            .Rectangle((-plates.b_top.SI / 2, h), (plates.b_top.SI / 2, h + Drawn(plates.t_top, h)))
            .Rectangle((-plates.b_bottom.SI / 2, -Drawn(plates.t_bottom, h)), (plates.b_bottom.SI / 2, 0));
        foreach (var row in x.stiffeners.Unlogged)
        {
            AddStiffener(sketch, row.Stiffener, w, Pen.Heavy);
        }

        return sketch;
    }

    private static void AddStiffener(Sketch sketch, WebStiffener.Symbols x, double face, Pen pen)
    {
        var z = x.z.SI;
        var tip = face + x.h.SI;
        var b = x.b.OrZero().SI / 2;
        if (x.shape.Value == StiffenerShape.Trapezoid)
        {
            var root = x.b_root.OrZero().SI / 2;
            sketch.Polyline([(face, z - root), (tip, z - b), (tip, z + b), (face, z + root)], pen);
            return;
        }

        sketch.Line((face, z), (tip, z), pen);
        if (x.shape.Value == StiffenerShape.Tee)
        {
            sketch.Line((tip, z - b), (tip, z + b), pen);
        }
    }

    private static double HalfWidth(GrossSection gross) =>
        Math.Max(gross.Girder.Plates.b_top.SI, gross.Girder.Plates.b_bottom.SI) / 2;

    private static double StressAxis(GrossSection gross) => HalfWidth(gross) + (0.14 * gross.h_w.SI);

    private static double Drawn(Value thickness, double h_w) => Math.Max(thickness.SI, h_w / 55);
}
