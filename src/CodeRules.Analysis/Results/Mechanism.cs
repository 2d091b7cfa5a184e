namespace CodeRules.Analysis;

/// <summary>A movement of a frame that strains nothing.</summary>
public sealed class Mechanism
{
    private readonly Unknowns _unknowns;
    private readonly double[] _movement;

    internal Mechanism(Unknowns unknowns, double[] movement, int[] moving)
    {
        _unknowns = unknowns;
        _movement = movement;
        Freedoms = Array.ConvertAll(moving, Unknowns.FreedomOf);
    }

    /// <summary>
    /// Each translation above 1 % of the greatest, the greatest first. Or the rotations of the nodes where a moment
    /// acts and only hinges meet.
    /// </summary>
    public IReadOnlyList<Freedom> Freedoms { get; }

    /// <summary>How far a node moves, to any scale.</summary>
    public double Movement(int node, Direction direction) => _movement[_unknowns.Of(node, direction)];
}
