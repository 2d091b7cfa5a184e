namespace CodeRules.Analysis;

/// <summary>A value at a place on a member.</summary>
/// <param name="X">The distance from the member's start, in m.</param>
/// <param name="Value">The value there.</param>
public readonly record struct Ordinate(double X, double Value);

/// <summary>A force or deflection along a member, exact at every place. Round-off is given as 0.</summary>
public sealed class Curve
{
    private readonly Polynomial _shape;
    private readonly double _length;
    private readonly double _noise;

    internal Curve(Polynomial shape, double length, double noise)
    {
        _shape = shape;
        _length = length;
        _noise = noise;
    }

    /// <summary>The value at the member's start.</summary>
    public double Start => At(0);

    /// <summary>The value at the member's end.</summary>
    public double End => At(_length);

    /// <summary>The ends and every peak or trough, in order. Between two, the curve only rises or falls.</summary>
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
    public bool IsPolygon => _shape.IsStraight;

    /// <summary>The value at a distance from the member's start, from 0 to its length.</summary>
    public double At(double x) => Magnitudes.Cleared(_shape.At(x / _length), _noise);

    internal Curve Slope(double noise) => new(_shape.Derivative(1 / _length), _length, noise);

    /// <summary>The curve with the given end values whose second derivative is this one times a factor.</summary>
    internal Curve IntegratedTwice(double factor, double start, double end, double noise) =>
        new(_shape.IntegratedTwice(factor * _length * _length, start, end), _length, noise);

    private List<Ordinate> FindKeyPoints() =>
        _shape.TurningPoints().ConvertAll(u => new Ordinate(u * _length, Magnitudes.Cleared(_shape.At(u), _noise)));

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
