namespace CodeRules.Drawings;

/// <summary>A point or a direction on the page.</summary>
internal readonly record struct Vector(double X, double Y)
{
    public double Length => Math.Sqrt(X * X + Y * Y);

    public bool IsFinite => Finite(X) && Finite(Y);

    public Vector Unit => Length > 0 ? this * (1 / Length) : new(1, 0);

    /// <summary>A quarter turn anticlockwise, as seen on the page.</summary>
    public Vector Left => new(Y, -X);

    public double Degrees => Math.Atan2(-Y, X) * 180 / Math.PI;

    public static Vector operator +(Vector a, Vector b) => new(a.X + b.X, a.Y + b.Y);

    public static Vector operator -(Vector a, Vector b) => new(a.X - b.X, a.Y - b.Y);

    public static Vector operator *(Vector a, double factor) => new(a.X * factor, a.Y * factor);

    public static bool Finite(double value) => !double.IsNaN(value) && !double.IsInfinity(value);

    public static Vector At(double degrees) => new(Math.Cos(degrees * Math.PI / 180), -Math.Sin(degrees * Math.PI / 180));

    public static Vector Towards(Side side) => side switch
    {
        Side.Right => At(0),
        Side.AboveRight => At(45),
        Side.Above => At(90),
        Side.AboveLeft => At(135),
        Side.Left => At(180),
        Side.BelowLeft => At(225),
        Side.Below => At(270),
        Side.BelowRight => At(315),
        _ => default,
    };

    public static Vector[] Arc(Vector centre, double radius, double from, double to)
    {
        var steps = Math.Abs(to - from) <= 720 ? (int)Math.Ceiling(Math.Abs(to - from) / (radius < 5 ? 30 : 7.5)) + 1 : 96;
        return [.. Enumerable.Range(0, steps + 1).Select(i => centre + At(from + (to - from) * i / steps) * radius)];
    }

    public static Vector[] Box(Vector a, Vector b) => [a, new(b.X, a.Y), b, new(a.X, b.Y)];
}
