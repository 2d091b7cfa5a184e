namespace CodeRules.Analysis;

/// <summary>A value at a place on a member.</summary>
/// <param name="X">The distance from the member's start, in m.</param>
/// <param name="Value">The value there.</param>
public readonly record struct Ordinate(double X, double Value);

/// <summary>A force or deflection along a member, exact at every place. Round-off is given as 0.</summary>
public sealed class Curve
{
    private readonly double[] _cuts;
    private readonly Polynomial[] _pieces;
    private readonly double _noise;

    /// <param name="cuts">Where the pieces start and end, from 0 to the member's length.</param>
    /// <param name="pieces">The curve between each cut and the next.</param>
    /// <param name="noise">The greatest value that counts as round-off.</param>
    internal Curve(double[] cuts, Polynomial[] pieces, double noise)
    {
        _cuts = cuts;
        _pieces = pieces;
        _noise = noise;
    }

    /// <summary>The value at the member's start.</summary>
    public double Start => At(0);

    /// <summary>The value at the member's end.</summary>
    public double End => At(Length);

    /// <summary>
    /// In order: the member's ends, its point loads, the ends of its partial loads, and every peak or trough. A jump
    /// has two points at one place. Between two points the curve only rises or falls.
    /// </summary>
    public IReadOnlyList<Ordinate> KeyPoints => field ??= FindKeyPoints();

    /// <summary>The greatest value with its sign, at the first place that has it.</summary>
    public Ordinate Greatest => Extreme(sign: 1);

    /// <summary>The least value with its sign, at the first place that has it.</summary>
    public Ordinate Least => Extreme(sign: -1);

    /// <summary>The value of greatest magnitude, with its sign. Of two that are equal, the positive one.</summary>
    public Ordinate Peak => -Least.Value > Greatest.Value + _noise ? Least : Greatest;

    /// <summary>Whether it has one value everywhere.</summary>
    public bool IsConstant => Greatest.Value - Least.Value <= _noise;

    /// <summary>Whether straight lines between its key points draw it exactly.</summary>
    public bool IsPolygon => Array.TrueForAll(_pieces, piece => piece.IsStraight);

    private double Length => _cuts[_pieces.Length];

    /// <summary>The value at a distance from the member's start. At a jump, the value just after it.</summary>
    public double At(double x) => ValueOf(PieceAt(x + SpanPieces.SamePlace * Length), x);

    /// <summary>The same, but at a jump the value just before it.</summary>
    public double Before(double x) => ValueOf(PieceAt(x - SpanPieces.SamePlace * Length), x);

    /// <summary>This curve, plus the straight line between two values at the member's ends.</summary>
    public Curve PlusLine(double start, double end)
    {
        return new(
            _cuts, [.. _pieces.Select((piece, i) => piece.PlusLine(Line(_cuts[i]), Line(_cuts[i + 1])))], _noise);

        double Line(double x) => start + (end - start) * x / Length;
    }

    /// <summary>The curve with a given value at the start whose slope is this one times a factor.</summary>
    internal Curve Integral(double factor, double start, double noise)
    {
        var pieces = new Polynomial[_pieces.Length];
        var value = start;
        for (var i = 0; i < pieces.Length; i++)
        {
            pieces[i] = _pieces[i].Integral(factor * (_cuts[i + 1] - _cuts[i]), value);
            value = pieces[i].At(1);
        }

        return new(_cuts, pieces, noise);
    }

    /// <summary>The curve with the given end values whose second derivative is this one times a factor.</summary>
    internal Curve IntegratedTwice(double factor, double start, double end, double noise)
    {
        var riseFromLevel = Integral(factor, 0, 0).Integral(1, 0, 0).End;
        var slopeAtStart = (end - start - riseFromLevel) / Length;
        return Integral(factor, slopeAtStart, 0).Integral(1, start, noise);
    }

    /// <summary>This curve, plus another with the same cuts times a factor.</summary>
    internal Curve Plus(double factor, Curve other) =>
        new(_cuts, [.. _pieces.Select((piece, i) => piece.Plus(factor, other._pieces[i]))], _noise);

    /// <summary>The curves of a member's pieces, end to end.</summary>
    internal static Curve Join(Curve[] curves, double length)
    {
        List<double> cuts = [0];
        foreach (var curve in curves)
        {
            var start = cuts[cuts.Count - 1];
            cuts.AddRange(curve._cuts.Skip(1).Select(cut => start + cut));
        }

        cuts[cuts.Count - 1] = length;

        // Where two pieces meet, their values agree only as far as the iteration of the axial forces went.
        const double Looser = 1e3;
        return new([.. cuts], [.. curves.SelectMany(curve => curve._pieces)], Looser * curves[0]._noise);
    }

    /// <summary>The piece that holds a place; beyond the member, the nearest.</summary>
    private int PieceAt(double x)
    {
        var found = Array.BinarySearch(_cuts, 1, _pieces.Length - 1, x);
        return found >= 0 ? found : ~found - 1;
    }

    private double ValueOf(int piece, double x)
    {
        var u = (x - _cuts[piece]) / (_cuts[piece + 1] - _cuts[piece]);
        return Magnitudes.Cleared(_pieces[piece].At(u), _noise);
    }

    private List<Ordinate> FindKeyPoints()
    {
        var points = new List<Ordinate>();
        for (var i = 0; i < _pieces.Length; i++)
        {
            foreach (var u in _pieces[i].TurningPoints())
            {
                var value = Magnitudes.Cleared(_pieces[i].At(u), _noise);
                var repeatsLast = i > 0 && u == 0 && Math.Abs(value - points[points.Count - 1].Value) <= _noise;
                if (!repeatsLast)
                {
                    points.Add(new((1 - u) * _cuts[i] + u * _cuts[i + 1], value));
                }
            }
        }

        return points;
    }

    private Ordinate Extreme(int sign)
    {
        var points = KeyPoints;
        var place = points[0].X;
        var most = sign * points[0].Value;
        for (var i = 1; i < points.Count; i++)
        {
            var value = sign * points[i].Value;
            if (value > most + _noise)
            {
                place = points[i].X;
            }

            most = Math.Max(most, value);
        }

        return new(place, sign * most);
    }
}
