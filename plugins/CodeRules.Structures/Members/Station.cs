namespace CodeRules.Structures;

/// <summary>The forces that act together at one place of a member, in N and m. Tension is positive.</summary>
internal readonly record struct Station(double x)
{
    public double N { get; init; }

    public double V_y { get; init; }

    public double V_z { get; init; }

    public double T { get; init; }

    public double M_y { get; init; }

    public double M_z { get; init; }

    public double Moment(Axis axis) => axis == Axis.Y ? M_y : M_z;

    /// <summary>The shear that goes with the moment about an axis.</summary>
    public double Shear(Axis axis) => axis == Axis.Y ? V_z : V_y;
}

/// <summary>An axis of a section.</summary>
internal enum Axis
{
    /// <summary>The major axis.</summary>
    Y,

    /// <summary>The minor axis.</summary>
    Z,
}

/// <summary>The least and the greatest of some values.</summary>
internal readonly record struct Extent(double Least, double Greatest)
{
    public static Extent None { get; } = new(double.PositiveInfinity, double.NegativeInfinity);

    public bool IsEmpty => Least > Greatest;

    public Extent With(double value) => new(Math.Min(Least, value), Math.Max(Greatest, value));
}
