using CodeRules.Drawings;

namespace CodeRules.En1993.Plates;

/// <summary>For rules: the elevation and the section of a web under a transverse force, to scale.</summary>
/// <param name="h_w">Depth of the web.</param>
/// <param name="t_w">Thickness of the web.</param>
/// <param name="b_f">Width of the flanges.</param>
/// <param name="t_f">Thickness of the flanges.</param>
/// <param name="f_yw">Yield strength of the web, which sets the strips that act with a stiffener.</param>
/// <param name="s_s">Length of the bearing.</param>
public sealed class PatchLoadingSketch(Value h_w, Value t_w, Value b_f, Value t_f, Value f_yw, Value s_s)
{
    private readonly double _h = h_w.SI;
    private readonly double _t = t_f.SI;

    /// <summary>The design force.</summary>
    public Value? Force { get; init; }

    /// <summary>The spacing of the transverse stiffeners.</summary>
    public Value? PanelLength { get; init; }

    /// <summary>The longitudinal stiffener; with no outstand, only its position is drawn.</summary>
    public FlatStiffener? Stiffener { get; init; }

    internal LoadType LoadType { get; init; }

    internal Value? EndDistance { get; init; }

    internal Value? LoadedLength { get; init; }

    internal Value? EffectiveFlange { get; init; }

    /// <summary>The drawing.</summary>
    public Drawing ToDrawing() => Drawing.Beside($"The web under a force of type {LoadType.ToWord()}", Elevation(), Section());

    private Sketch Elevation()
    {
        var end = LoadType == LoadType.C ? EndDistance?.SI : null;
        var loaded = Math.Max(s_s.SI, LoadedLength?.SI ?? 0);
        var length = Math.Max(PanelLength?.SI ?? Math.Max(2 * _h, 1.5 * loaded), (end ?? 0) + s_s.SI);
        var middle = end + (s_s.SI / 2) ?? length / 2;
        var sketch = new Sketch("Elevation")
            .Rectangle((0, 0), (length, _h), Fill.White)
            .Rectangle((0, _h), (length, _h + _t))
            .Rectangle((0, -_t), (length, 0))
            .Dimension((0, 0), (0, _h), $"h_w = {h_w}");
        double[] cuts = end is null ? [0, length] : [length];
        foreach (var at in cuts)
        {
            _ = PanelLength is null ? sketch.BreakLine((at, -2 * _t), (at, _h + (2 * _t))) : sketch.Line((at, 0), (at, _h), Pen.Heavy);
        }

        if (PanelLength is { } a)
        {
            sketch.Dimension((0, -_t), (a.SI, -_t), $"a = {a}", LoadType switch { LoadType.B => -4, LoadType.C => -2.5, _ => -1 });
        }

        if (Stiffener is { } flat)
        {
            sketch.Line((0, _h - flat.b_1.SI), (length, _h - flat.b_1.SI), Pen.Heavy).Dimension((length, _h), (length, _h - flat.b_1.SI), $"b_1 = {flat.b_1}");
        }

        if (LoadedLength is { } l_y)
        {
            AddLoadedLength(sketch, Math.Max(0, middle - (l_y.SI / 2)), l_y);
        }

        return AddForces(sketch, middle, length);
    }

    // At the girder's end, a centred label would cross the end and the line of c.
    private void AddLoadedLength(Sketch sketch, double from, Value l_y)
    {
        var level = Stiffener is { } flat && flat.b_1.SI < 0.25 * _h ? Math.Min(0.94 * _h, _h - flat.b_1.SI) : 0.94 * _h;
        var (at, side) = LoadType == LoadType.C ? (from + l_y.SI, Side.BelowRight) : (from + (l_y.SI / 2), Side.Below);
        sketch.Rectangle((from, 0.94 * _h), (from + l_y.SI, _h), Fill.Accent, Pen.Accent).Label((at, level), $"l_y = {l_y}", side, style: TextStyle.Accent);
    }

    private Sketch AddForces(Sketch sketch, double middle, double length)
    {
        var (left, right, top) = (middle - (s_s.SI / 2), middle + (s_s.SI / 2), _h + _t + (0.05 * _h));
        sketch.Rectangle((left, _h + _t), (right, top), Fill.Solid)
            .Arrow((middle, top), -90, Force is { } F_Ed ? $"F_Ed = {F_Ed}" : "F")
            .Label((right, top), $"s_s = {s_s}", Side.AboveRight);
        return LoadType switch
        {
            LoadType.B => sketch.Rectangle((left, _h - top), (right, -_t), Fill.Solid).Arrow((middle, _h - top), 90),
            LoadType.C => sketch.Arrow((0.95 * length, 0.6 * _h), 90).Line((left, 0), (left, _h), Pen.Dashed)
                .Dimension((0, -_t), (left, -_t), "", -1).Label((left, -_t), $"c = {EndDistance}", Side.BelowRight, style: TextStyle.Small),
            _ => sketch.Arrow((0.05 * length, 0.6 * _h), 90).Arrow((0.95 * length, 0.6 * _h), 90),
        };
    }

    private Sketch Section()
    {
        var (b, w) = (b_f.SI / 2, t_w.SI / 2);
        var sketch = new Sketch("Section")
            .Rectangle((-w, 0), (w, _h))
            .Rectangle((-b, _h), (b, _h + _t))
            .Rectangle((-b, -_t), (b, 0))
            .Dimension((-b, -_t), (b, -_t), $"b_f = {b_f}", -1)
            .Label((w, 0.4 * _h), $"t_w = {t_w}", Side.Right, 10)
            .Label((b, 0), $"t_f = {t_f}", Side.AboveRight, 6);
        if (EffectiveFlange is { } counted)
        {
            sketch.Rectangle((-counted.SI / 2, _h), (counted.SI / 2, _h + _t), Fill.Accent)
                .Dimension((-counted.SI / 2, _h + _t), (counted.SI / 2, _h + _t), $"b_f_eff = {counted}");
        }

        if (Stiffener is { b_sl.SI: > 0 } flat)
        {
            var upper = _h - flat.b_1.SI;
            var lower = upper - flat.t_sl.SI;
            var strip = (15 * StrainFactor.Of(f_yw) * t_w).SI;
            sketch.Rectangle((-w, Math.Max(0, lower - strip)), (w, Math.Min(_h, upper + strip)), Fill.Accent, Pen.Accent)
                .Rectangle((flat.Sides.Value == StiffenerSides.Both ? -w - flat.b_sl.SI : w, lower), (w + flat.b_sl.SI, upper), Fill.Accent)
                .Label((w + flat.b_sl.SI, lower), $"{flat.b_sl} × {flat.t_sl}", Side.Right);
        }

        return sketch;
    }
}
