using CodeRules.Drawings;
using Symbols = CodeRules.En1993.Joints.BoltedLapJointInput.Symbols;

namespace CodeRules.En1993.Joints;

/// <summary>The plan of one ply with its weakest line, and the plies from the side. The ply ends at x = 0 and runs on to the right.</summary>
internal sealed class LapJointSketch(Symbols x, BoltLayout layout)
{
    private const int MostDrawn = 30;

    private readonly double[] _rows = Places(x.e_1, layout.p_1, x.n_1), _lines = Places(x.e_2, layout.p_2, x.n_2);
    private readonly double _width = layout.b.SI, _lap = 2 * x.e_1.SI + layout.L_j.SI;

    private double Tail => 0.3 * Math.Max(_lap, _width);

    private double LastRow => _rows[_rows.Length - 1];

    private double LastLine => _lines[_lines.Length - 1];

    public Drawing Of(Criterion? weakest) => Drawing.Stacked("The lap joint", Plan(weakest), Elevation());

    // Of a very large group, the first bolts and the last one.
    private static double[] Places(Value first, Value? pitch, Value count) =>
    [
        .. Enumerable.Range(0, (int)Math.Min(count.SI - 1, MostDrawn)).Select(i => (double)i).Append(count.SI - 1)
            .Select(i => first.SI + i * pitch.GetValueOrDefault().SI),
    ];

    private Sketch Plan(Criterion? weakest)
    {
        var (end, title) = (_lap + Tail, weakest is null ? "Plan" : $"Plan. Weakest: {weakest.Description.ToLowerInvariant()}");
        var plan = new Sketch(title, 200).Rectangle((0, 0), (end, _width)).BreakLine((end, 0), (end, _width));
        MarkWeakest(plan, weakest);
        foreach (var centre in _rows.SelectMany(row => _lines.Select(line => (row, line))))
        {
            plan.Circle(centre, layout.d_0.SI / 2, weakest == LapFailure.BoltGroup ? Fill.Fail : Fill.White);
        }

        plan.Dimension((0, 0), (_rows[0], 0), $"e_1 = {x.e_1}", -1).Dimension((0, 0), (0, _lines[0]), $"e_2 = {x.e_2}");
        if (layout.p_1 is { } p_1)
        {
            plan.Dimension((_rows[0], _width), (_rows[1], _width), $"p_1 = {p_1}");
        }

        if (layout.p_2 is { } p_2)
        {
            plan.Dimension((0, _lines[0]), (0, _lines[1]), $"p_2 = {p_2}");
        }

        var force = x.F_Ed.SI == 0 ? "F_Ed" : $"F_Ed = {x.F_Ed}";
        return plan.Arrow((end, _width / 2), x.F_Ed.SI < 0 ? 180 : 0, force, pulls: x.F_Ed.SI >= 0);
    }

    private void MarkWeakest(Sketch plan, Criterion? weakest)
    {
        if (weakest == LapFailure.NetSection || weakest == LapFailure.GrossSection)
        {
            var at = weakest == LapFailure.NetSection ? LastRow : _lap + Tail / 2;
            plan.Line((at, 0), (at, _width), Pen.Action);
        }
        else if (weakest == LapFailure.PlateBuckling)
        {
            plan.Rectangle((_rows[0], 0), (_rows[1], _width), Fill.Compression, Pen.Action);
        }
        else if (weakest == LapFailure.BlockTearing && LastLine - _lines[0] - (x.n_2.SI - 2) * layout.d_0.SI <= 2 * x.e_2.SI)
        {
            plan.Rectangle((0, _lines[0]), (LastRow, LastLine), Fill.Compression, Pen.Action);
        }
        else if (weakest == LapFailure.BlockTearing)
        {
            plan.Rectangle((0, 0), (LastRow, _lines[0]), Fill.Compression, Pen.Action)
                .Rectangle((0, LastLine), (LastRow, _width), Fill.Compression, Pen.Action);
        }
    }

    private Sketch Elevation()
    {
        var (t, t_2, t_p, d) = (x.t.SI, x.t_2.SI, x.t_p.SI, x.d.SI);
        var (top, bottom) = (x.n_s.SI == 2 ? t + t_2 : t, -t_p - t_2);
        var side = new Sketch("From the side", 110).Rectangle((0, 0), (_lap + Tail, t)).Rectangle((-Tail, bottom), (_lap, -t_p), Fill.Accent);
        if (top > t)
        {
            side.Rectangle((-Tail, t), (_lap, top), Fill.Accent);
        }

        if (t_p > 0)
        {
            side.Rectangle((0, -t_p), (_lap, 0), Fill.Hatched).Label((_lap, -t_p / 2), $"t_p = {x.t_p}", Side.BelowRight, leader: 16);
        }

        foreach (var row in _rows)
        {
            side.Rectangle((row - d / 2, bottom - 1.1 * d), (row + d / 2, top), Fill.White)
                .Rectangle((row - 0.8 * d, top), (row + 0.8 * d, top + 0.6 * d), Fill.White)
                .Rectangle((row - 0.8 * d, bottom - 0.8 * d), (row + 0.8 * d, bottom), Fill.White);
        }

        return side.Dimension((_lap + Tail, 0), (_lap + Tail, t), $"t = {x.t}", -1).Dimension((-Tail, bottom), (-Tail, -t_p), $"t_2 = {x.t_2}")
            .Label((_rows[0], top + 0.6 * d), $"d = {x.d}, d_0 = {layout.d_0}", Side.Above, style: TextStyle.Small);
    }
}
