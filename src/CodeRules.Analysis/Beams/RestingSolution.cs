namespace CodeRules.Analysis;

/// <summary>A <see cref="RestingBeam"/> on its bearings. Places are measured from its start.</summary>
public sealed class RestingSolution
{
    private readonly RestingBeam _beam;
    private readonly Bearing[] _bearings;
    private readonly int[] _touching;
    private readonly double _factor;
    private readonly double[] _places;
    private readonly double[] _reactions;

    // Of the reactions up to each bearing: their sum, and their moment about it.
    private readonly double[] _sums;
    private readonly double[] _moments;

    internal RestingSolution(RestingBeam beam, Bearing[] bearings, double[] reactions, int[] touching, double factor)
    {
        _beam = beam;
        _bearings = bearings;
        _touching = touching;
        _factor = factor;
        _places = Array.ConvertAll(bearings, bearing => bearing.X);
        _reactions = (double[])reactions.Clone();
        _sums = (double[])reactions.Clone();
        _moments = new double[bearings.Length];
        for (var i = 1; i < bearings.Length; i++)
        {
            _sums[i] += _sums[i - 1];
            _moments[i] = _moments[i - 1] + (_sums[i - 1] * (_places[i] - _places[i - 1]));
        }
    }

    /// <summary>The upward force on a bearing, by its index. It is zero where the beam has lifted.</summary>
    public double Reaction(int bearing) => _reactions[bearing];

    /// <summary>The bending moment, sagging positive.</summary>
    public double Moment(double x)
    {
        var i = RestingBeam.LastUpTo(_places, x);
        var ofReactions = i < 0 ? 0 : _moments[i] + (_sums[i] * (x - _places[i]));
        return ofReactions - (_factor * _beam.MomentBefore(x));
    }

    /// <summary>The shear force, which is the slope of the moment. At a bearing, it is that just after it.</summary>
    public double Shear(double x)
    {
        var i = RestingBeam.LastUpTo(_places, x);
        return (i < 0 ? 0 : _sums[i]) - (_factor * _beam.WeightBefore(x));
    }

    /// <summary>
    /// Where the shear passes through zero between a bearing and the next, if it does. The moment peaks there.
    /// </summary>
    public double? ZeroShearAfter(int bearing)
    {
        var x = _beam.PlaceOfWeight(_sums[bearing] / _factor);
        return bearing + 1 < _places.Length && _places[bearing] <= x && x <= _places[bearing + 1] ? x : null;
    }

    /// <summary>The height of the deflected beam above level 0.</summary>
    public double Height(double x)
    {
        var span = 0;
        while (span < _touching.Length - 2 && _places[_touching[span + 1]] < x)
        {
            span++;
        }

        var (a, levelAtA) = _bearings[_touching[span]];
        var (b, levelAtB) = _bearings[_touching[span + 1]];
        var slopeAtA = (levelAtB - levelAtA - Bending(a, b, b)) / (b - a);
        var bending = x < a ? -Bending(x, a, x) : Bending(a, Math.Min(x, b), x) + Bending(b, x, x);
        return levelAtA + (slopeAtA * (x - a)) + bending;
    }

    /// <summary>The moment of the curvature between two places, about a third.</summary>
    private double Bending(double from, double to, double about) =>
        from < to
            ? _beam.Stations(from, to).Sum(station => station.Share * Moment(station.X) * (about - station.X))
            : 0;
}
