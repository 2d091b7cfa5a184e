using System.Diagnostics.CodeAnalysis;

namespace CodeRules.En1998.Seismic;

/// <summary>A pushover curve from the origin, which is point 0. Only the points that a formula takes enter the log.</summary>
internal sealed class PushoverCurve
{
    private const int MostLoggedSegments = 10;

    private readonly Rows<PushoverPoint.Symbols> _rows;
    private readonly PushoverPath _path;

    private PushoverCurve(Rows<PushoverPoint.Symbols> rows, PushoverPath path, (double d, double F)[] points)
    {
        _rows = rows;
        _path = path;
        Points = points;
    }

    /// <summary>The points in SI units.</summary>
    public (double d, double F)[] Points { get; }

    public PushoverCurve Unlogged => new(_rows.Unlogged, _path, Points);

    public Value End => d(Points.Length - 1);

    /// <summary>The displacement at which the base shear is first at its greatest.</summary>
    public Value AtPeak => d(PeakBefore(Points.Length));

    /// <summary>The slope of its first segment.</summary>
    public Value InitialStiffness => F(1) / d(1);

    public static PushoverCurve Of(Rows<PushoverPoint.Symbols> rows, PushoverPath path)
    {
        var plain = new PushoverCurve(rows.Unlogged, path, []);
        var points = Enumerable.Range(1, path.Points.Count).Select(point => (plain.d(point).SI, plain.F(point).SI));
        return new(rows, path, [(0, 0), .. points]);
    }

    /// <summary>Says in the report what was done to the points as given.</summary>
    public void NoteChanges(Calc calc)
    {
        (bool IsDone, string Text)[] changes =
        [
            (_path.IsPushedLeft, "The push is in the negative direction: the sign of the displacements is turned."),
            (_path.HasNegativeShear, "The base shears are negative: their sign is turned."),
            (_path.Offset != 0, $"The curve starts at {mm.Format(_path.Offset)} with no base shear. All displacements, "
                + "also d_m and d_cap, are measured from there."),
            (_path.StepsBack, "Where the displacement stands still or steps back, the base shear is taken to drop "
                + "at the greatest displacement so far. The points behind it are left out."),
            (_path.IsCut, "The curve is cut before the base shear changes its sign."),
        ];
        foreach (var change in changes.Where(change => change.IsDone))
        {
            calc.Note(change.Text);
        }
    }

    /// <summary>The size of a displacement of the control node, measured from the start of the push.</summary>
    public Value FromStart(Value size)
    {
        if (_path.Offset == 0)
        {
            return size;
        }

        return _path.IsPushedLeft ? size + _rows[_path.Start].d : size - _rows[_path.Start].d;
    }

    [SuppressMessage("CodeRules", "CR101", Justification = "It finds a place on a curve, and the formula names it.")]
    public Value ShearAt(Value displacement)
    {
        var k = SegmentEnd(displacement);
        return Points[k].d == displacement.SI ? F(k)
            : k == 1 ? F(k) * displacement / d(k)
            : F(k - 1) + (F(k) - F(k - 1)) * (displacement - d(k - 1)) / (d(k) - d(k - 1));
    }

    /// <summary>The greatest base shear up to a point (d_m, F_m) of the curve.</summary>
    public Value PeakUpTo(Value d_m, Value F_m) => PeakBefore(SegmentEnd(d_m)) is > 0 and var peak ? Max(F(peak), F_m) : F_m;

    /// <summary>Names the area under the curve up to a point (d_m, F_m) of it.</summary>
    public Value AreaUpTo(Calc? calc, string name, Value d_m, Value F_m, string description)
    {
        var k = SegmentEnd(d_m);
        if (k <= MostLoggedSegments)
        {
            var areas = Enumerable.Range(1, k).Select(i => i < k ? Trapezium(i - 1, d(i), F(i)) : Trapezium(i - 1, d_m, F_m));
            return calc?.Step(name, Sum(areas), "B.3", description) ?? Sum(areas);
        }

        var area = (Points[k - 1].F + F_m.SI) / 2 * (d_m.SI - Points[k - 1].d);
        for (var i = 1; i < k; i++)
        {
            area += (Points[i - 1].F + Points[i].F) / 2 * (Points[i].d - Points[i - 1].d);
        }

        var energy = Value.FromSI(area, kNm.Dimension);
        return calc?.Solved(name, energy, "trapezoidal rule", description) ?? energy;
    }

    private Value Trapezium(int from, Value d_end, Value F_end) => from == 0 ? F_end * d_end / 2 : (F(from) + F_end) * (d_end - d(from)) / 2;

    private Value d(int point) => DisplacementIn(_path.Points[point - 1].Row);

    private Value F(int point)
    {
        if (_path.Points[point - 1].Regained is not { } after)
        {
            return ShearIn(_path.Points[point - 1].Row);
        }

        var share = (d(point) - DisplacementIn(after - 1)) / (DisplacementIn(after) - DisplacementIn(after - 1));
        return ShearIn(after - 1) + (ShearIn(after) - ShearIn(after - 1)) * share;
    }

    private Value DisplacementIn(int row) => FromStart(_path.IsPushedLeft ? -_rows[row].d : _rows[row].d);

    private Value ShearIn(int row) => _path.HasNegativeShear ? -_rows[row].F : _rows[row].F;

    /// <summary>The first point at or beyond a displacement; the last, if none is.</summary>
    private int SegmentEnd(Value displacement)
    {
        var k = 1;
        while (k < Points.Length - 1 && Points[k].d < displacement.SI)
        {
            k++;
        }

        return k;
    }

    private int PeakBefore(int end) => Enumerable.Range(0, end).Aggregate((peak, i) => Points[i].F > Points[peak].F ? i : peak);
}
