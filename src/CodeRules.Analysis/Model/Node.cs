namespace CodeRules.Analysis;

/// <summary>A node, with what ties it to the ground.</summary>
/// <param name="X">Coordinate to the right, in m.</param>
/// <param name="Z">Coordinate upwards, in m.</param>
public sealed record Node(double X, double Z)
{
    /// <summary>What resists its movement along x.</summary>
    public Restraint AlongX { get; init; }

    /// <summary>What resists its movement along z.</summary>
    public Restraint AlongZ { get; init; }

    /// <summary>What resists its rotation.</summary>
    public Restraint Rotation { get; init; }

    /// <summary>What resists its movement in a direction.</summary>
    public Restraint RestraintIn(Direction direction) => direction switch
    {
        Direction.X => AlongX,
        Direction.Z => AlongZ,
        _ => Rotation,
    };
}
