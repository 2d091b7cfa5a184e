namespace CodeRules.Catalogue;

/// <summary>
/// A rectangle or a fillet of a section, seen in bending about one axis: its area, the place of its centroid across
/// that axis, and its own second moment of area.
/// </summary>
internal readonly record struct Piece(Value A, Value At, Value I)
{
    /// <summary>
    /// The size of a rectangle across the axis. A fillet has none: it counts as lumped at its centroid.
    /// </summary>
    private Value? Depth { get; init; }

    public static Piece Rectangle(Value width, Value depth, Value at) =>
        new(width * depth, at, width * Cube(depth) / 12) { Depth = depth };

    public static Piece Fillet(Corner corner, Value at) => new(corner.A, at, corner.I);

    /// <summary>Two equal fillets side by side.</summary>
    public static Piece Fillets(Corner corner, Value at) => new(2 * corner.A, at, 2 * corner.I);

    /// <summary>What the rounding of a corner takes away.</summary>
    public static Piece CutOff(Corner corner, Value at) => new(-corner.A, at, -corner.I);

    public static Value Centroid(Piece[] pieces, Value A) => Sum(pieces.Select(piece => piece.A * piece.At)) / A;

    public static Value SecondMoment(Piece[] pieces, Value centroid) =>
        Sum(pieces.Select(piece => piece.I + piece.A * Square(piece.At - centroid)));

    /// <summary>The integral of the distance from an axis over the area.</summary>
    public static Value PlasticModulus(Piece[] pieces, Value axis) => Sum(pieces.Select(piece => piece.Moment(axis)));

    /// <summary>The axis that halves the area, by bisection between 0 and the section's size.</summary>
    public static Value PlasticAxis(Piece[] pieces, Value size)
    {
        var low = 0.0;
        var high = size.SI;
        var half = pieces.Sum(piece => piece.A.SI) / 2;
        for (var i = 0; i < 52; i++)
        {
            var middle = (low + high) / 2;
            if (AreaBelow(pieces, middle) < half)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return Value.FromSI(high, size.Dimension);
    }

    private static double AreaBelow(Piece[] pieces, double level)
    {
        var area = 0.0;
        foreach (var piece in pieces)
        {
            area += piece.A.SI * ShareBelow(level - piece.At.SI, piece.Depth?.SI);
        }

        return area;
    }

    private static double ShareBelow(double aboveCentroid, double? depth)
    {
        if (depth is not { } size)
        {
            return aboveCentroid >= 0 ? 1 : 0;
        }

        return Math.Min(1, Math.Max(0, 0.5 + aboveCentroid / size));
    }

    /// <summary>A rectangle that the axis cuts has the second term too; for any other it is 0.</summary>
    private Value Moment(Value axis)
    {
        var distance = Abs(At - axis);
        return Depth is { } depth ? A * (distance + Square(Max(depth / 2 - distance, 0)) / depth) : A * distance;
    }
}
