namespace CodeRules.En1998.Seismic;

/// <summary>
/// Finds, in the points that an analysis program has written, the curve of a push that only goes forwards.
/// </summary>
internal sealed class PushoverPath
{
    private const double RoundOff = 1e-6;

    // A share of the curve's length. More than this is slack in the structure, and no sway under gravity.
    private const double GreatestOffset = 0.1;

    private readonly (double d, double F)[] _given;
    private readonly List<Point> _points = [];

    private PushoverPath((double d, double F)[] given) => _given = given;

    /// <summary>The last of the first rows with no base shear, or -1. The push starts there.</summary>
    public int Start { get; private set; }

    /// <summary>The displacement at the start, in metres. Gravity leaves it.</summary>
    public double Offset => Start < 0 ? 0 : _given[Start].d;

    public bool IsPushedLeft { get; private set; }

    public bool HasNegativeShear { get; private set; }

    public bool StepsBack { get; private set; }

    /// <summary>Whether the curve is cut where the base shear changes its sign.</summary>
    public bool IsCut { get; private set; }

    /// <summary>The points after the start.</summary>
    public IReadOnlyList<Point> Points => _points;

    /// <summary>The row and the field that make it no pushover curve, and why.</summary>
    public (int Row, string Field, string Text)? Fault { get; private set; }

    public static PushoverPath Of(Rows<PushoverPoint.Symbols> rows)
    {
        var path = new PushoverPath([.. rows.Unlogged.Select(row => (row.d.SI, row.F.SI))]);
        path.FindStartAndSigns();
        path.Follow();
        return path;
    }

    private static double Extreme(IEnumerable<double> values) =>
        values.Aggregate(0.0, (extreme, value) => Math.Abs(value) > Math.Abs(extreme) ? value : extreme);

    private double d(int row) => (IsPushedLeft ? -1 : 1) * (_given[row].d - Offset);

    private double F(int row) => (HasNegativeShear ? -1 : 1) * _given[row].F;

    private void FindStartAndSigns()
    {
        var peak = Extreme(_given.Select(point => point.F));
        Start = _given.TakeWhile(point => Math.Abs(point.F) <= RoundOff * Math.Abs(peak)).Count() - 1;
        HasNegativeShear = peak < 0;
        IsPushedLeft = Extreme(_given.Select(point => point.d - Offset)) < 0;
    }

    private void Follow()
    {
        var furthest = Start + 1;
        if (furthest == _given.Length)
        {
            return;
        }

        if (Math.Abs(Offset) > GreatestOffset * Enumerable.Range(0, _given.Length).Max(d))
        {
            Fault = (Start, "F", "must not be zero so far from the origin: measure d from the start of the push");
            return;
        }

        if (d(furthest) <= 0 || F(furthest) <= 0)
        {
            var text = d(furthest) == 0
                ? "must be zero where d is zero"
                : "must rise from the origin, in the direction of the push";
            Fault = (furthest, "F", text);
            return;
        }

        _points.Add(new(furthest));
        for (var row = furthest + 1; row < _given.Length && Fault is null && !IsCut; row++)
        {
            if (d(row) <= d(furthest))
            {
                StepBack(row, furthest);
            }
            else
            {
                StepForwards(row, furthest);
                furthest = row;
            }
        }
    }

    /// <summary>
    /// A structure that snaps back unloads. A point that gains force on the way back is out of order.
    /// </summary>
    private void StepBack(int row, int furthest)
    {
        StepsBack = true;
        if (d(row) < d(furthest) && F(row) > F(furthest) * (1 + RoundOff))
        {
            Fault = (row, "d", "steps back while the base shear rises: give the points in the order of the analysis");
        }
    }

    private void StepForwards(int row, int furthest)
    {
        var share = (d(furthest) - d(row - 1)) / (d(row) - d(row - 1));
        var afterDrop = F(row - 1) + (share * (F(row) - F(row - 1)));
        IsCut = F(row) < 0 || afterDrop < 0;
        if (IsCut)
        {
            return;
        }

        if (row - 1 != furthest)
        {
            _points.Add(new(furthest, Regained: row));
        }

        _points.Add(new(row));
    }

    /// <summary>A point of the curve.</summary>
    /// <param name="Row">The row that gives its displacement.</param>
    /// <param name="Regained">
    /// At the foot of a drop: the first row beyond that displacement. The base shear lies between it and the row
    /// before.
    /// </param>
    public readonly record struct Point(int Row, int? Regained = null);
}
