namespace CodeRules.BoxGirders;

/// <summary>What a load does, in SI units: at a point, or per unit length.</summary>
internal readonly record struct Effect(double Vertical, double Distortion, double Torque)
{
    public static Effect operator +(Effect a, Effect b) => new(a.Vertical + b.Vertical, a.Distortion + b.Distortion, a.Torque + b.Torque);

    public static Effect operator -(Effect a) => new(-a.Vertical, -a.Distortion, -a.Torque);
}

/// <summary>A place on the span where something changes, in SI units.</summary>
/// <param name="X">Its distance from the left end.</param>
/// <param name="Point">The point load there.</param>
/// <param name="Line">The line load that starts there. After <see cref="Merge"/>, the whole line load up to the next point.</param>
/// <param name="Frame">The number of the frame there, from 1; 0 if there is none.</param>
/// <param name="K">The frame's stiffness; infinite if it is rigid.</param>
internal readonly record struct KeyPoint(double X, Effect Point = default, Effect Line = default, int Frame = 0, double K = 0)
{
    /// <summary>The points in order from one end to the other, both ends included, with those at one place joined.</summary>
    public static List<KeyPoint> Merge(double L, IEnumerable<KeyPoint> points)
    {
        List<KeyPoint> merged = [new(0)];
        var end = new KeyPoint(L);
        foreach (var point in points.OrderBy(point => point.X))
        {
            var last = merged[^1];
            if (L - point.X <= SingleSpan.Resolution * L)
            {
                end = end.With(point);
            }
            else if (point.X - last.X <= SingleSpan.Resolution * L)
            {
                merged[^1] = last.With(point);
            }
            else
            {
                merged.Add(point with { Line = last.Line + point.Line });
            }
        }

        merged.Add(end);
        return merged;
    }

    private KeyPoint With(KeyPoint other) => new(X, Point + other.Point, Line + other.Line, Frame + other.Frame, K + other.K);
}
