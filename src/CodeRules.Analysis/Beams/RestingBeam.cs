namespace CodeRules.Analysis;

/// <summary>A prismatic stretch of a <see cref="RestingBeam"/>.</summary>
/// <param name="Length">Its length.</param>
/// <param name="EI">Its bending stiffness.</param>
/// <param name="Weight">Its weight per length, downwards.</param>
public readonly record struct BeamPiece(double Length, double EI, double Weight);

/// <summary>A rigid point that can push a <see cref="RestingBeam"/> up, and cannot pull it down.</summary>
/// <param name="X">Its distance from the beam's start.</param>
/// <param name="Level">Its height above the straight, unloaded beam.</param>
public readonly record struct Bearing(double X, double Level = 0);

/// <summary>
/// A straight beam under its own weight, which can be laid on any row of bearings. It needs no node at a bearing, so
/// one may stand as near to an end or to a change of section as it likes.
/// </summary>
public sealed class RestingBeam
{
    private readonly BeamPiece[] _pieces;

    // At the start of each piece, and at the end: the place, the weight so far, and that weight's moment about it.
    private readonly double[] _starts;
    private readonly double[] _weights;
    private readonly double[] _moments;

    /// <summary>A beam of these pieces, from its start to its end.</summary>
    /// <exception cref="ArgumentException">There is no piece, or one has no length, no stiffness or a negative
    /// weight.</exception>
    public RestingBeam(IEnumerable<BeamPiece> pieces)
    {
        _pieces = [.. pieces];
        if (_pieces.Length == 0 || !_pieces.All(piece => piece is { Length: > 0, EI: > 0, Weight: >= 0 }))
        {
            throw new ArgumentException(
                "A beam needs pieces with a length, a stiffness and no negative weight.", nameof(pieces));
        }

        _starts = new double[_pieces.Length + 1];
        _weights = new double[_pieces.Length + 1];
        _moments = new double[_pieces.Length + 1];
        for (var i = 0; i < _pieces.Length; i++)
        {
            var (length, _, weight) = _pieces[i];
            _starts[i + 1] = _starts[i] + length;
            _weights[i + 1] = _weights[i] + (weight * length);
            _moments[i + 1] = _moments[i] + (_weights[i] * length) + (weight * length * length / 2);
        }
    }

    /// <summary>Its whole length.</summary>
    public double Length => _starts[_pieces.Length];

    /// <summary>Its whole weight.</summary>
    public double Weight => _weights[_pieces.Length];

    /// <summary>The moment about a place of the weight between the start and that place.</summary>
    public double MomentBefore(double x)
    {
        var i = PieceAt(x);
        var d = x - _starts[i];
        return _moments[i] + (_weights[i] * d) + (_pieces[i].Weight * d * d / 2);
    }

    /// <summary>The moment about a place of the weight between that place and the end.</summary>
    public double MomentAfter(double x) => MomentBefore(x) - _moments[_pieces.Length] + (Weight * (Length - x));

    /// <summary>
    /// Lays the beam on bearings. Each ends with a reaction and no gap, or with a gap and no reaction.
    /// </summary>
    /// <param name="bearings">Two or more, under the beam, in the order of their places.</param>
    /// <param name="factor">A factor on the weights. The levels are not factored.</param>
    /// <exception cref="ArgumentException">The bearings are out of order, or the beam tips over them.</exception>
    public RestingSolution RestOn(IReadOnlyList<Bearing> bearings, double factor = 1)
    {
        var isOrdered = bearings.Count >= 2 && bearings[0].X >= 0 && bearings[bearings.Count - 1].X <= Length;
        for (var i = 1; i < bearings.Count; i++)
        {
            isOrdered &= bearings[i].X > bearings[i - 1].X;
        }

        var centre = Length - (_moments[_pieces.Length] / Weight);
        if (!isOrdered || !(bearings[0].X <= centre && centre <= bearings[bearings.Count - 1].X))
        {
            throw new ArgumentException(
                "The bearings must be in order, under the beam and around its centre.", nameof(bearings));
        }

        return Contact.Settle(this, [.. bearings], factor);
    }

    /// <summary>The index of the last value that is not above x, or -1.</summary>
    internal static int LastUpTo(double[] ascending, double x)
    {
        var found = Array.BinarySearch(ascending, x);
        return found >= 0 ? found : ~found - 1;
    }

    internal double WeightBefore(double x)
    {
        var i = PieceAt(x);
        return _weights[i] + (_pieces[i].Weight * (Math.Max(0, Math.Min(x, Length)) - _starts[i]));
    }

    /// <summary>The place before which the beam has this weight.</summary>
    internal double PlaceOfWeight(double weight)
    {
        var i = Math.Max(0, Math.Min(LastUpTo(_weights, weight), _pieces.Length - 1));
        return _starts[i] + (_pieces[i].Weight > 0 ? (weight - _weights[i]) / _pieces[i].Weight : 0);
    }

    /// <summary>
    /// Simpson's points and weights for the integral of a function over EI: exact for a cubic in each piece.
    /// </summary>
    internal IEnumerable<(double X, double Share)> Stations(double from, double to)
    {
        for (var i = PieceAt(from); i < _pieces.Length && _starts[i] < to; i++)
        {
            var start = Math.Max(from, _starts[i]);
            var end = Math.Min(to, _starts[i + 1]);
            var share = (end - start) / (6 * _pieces[i].EI);
            yield return (start, share);
            yield return ((start + end) / 2, 4 * share);
            yield return (end, share);
        }
    }

    private int PieceAt(double x) => Math.Max(0, Math.Min(LastUpTo(_starts, x), _pieces.Length - 1));
}
