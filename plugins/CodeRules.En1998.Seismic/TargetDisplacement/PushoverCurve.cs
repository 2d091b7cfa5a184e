using System.Diagnostics.CodeAnalysis;

namespace CodeRules.En1998.Seismic;

/// <summary>A pushover curve from the origin, which is point 0. Only the points that a formula takes enter the log.</summary>
internal sealed class PushoverCurve
{
    private const int MostLoggedSegments = 10;

    private readonly Rows<PushoverPoint.Symbols> _rows;
    private readonly int _added;

    public PushoverCurve(Rows<PushoverPoint.Symbols> rows)
    {
        (_rows, _added) = (rows, rows.Unlogged[0].d.SI == 0 ? 0 : 1);
        Points = [(0, 0), .. rows.Unlogged.Skip(1 - _added).Select(row => (row.d.SI, row.F.SI))];
    }

    private PushoverCurve(PushoverCurve logged) => (_rows, _added, Points) = (logged._rows.Unlogged, logged._added, logged.Points);

    /// <summary>The points in SI units.</summary>
    public (double d, double F)[] Points { get; }

    public PushoverCurve Unlogged => new(this);

    public Value End => d(Points.Length - 1);

    /// <summary>The displacement at which the base shear is first at its greatest.</summary>
    public Value AtPeak => d(PeakBefore(Points.Length));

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

    private Value d(int point) => _rows[point - _added].d;

    private Value F(int point) => _rows[point - _added].F;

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
