namespace CodeRules.Analysis;

/// <summary>
/// Numbers the unknown displacements, in blocks of three. Only this class knows which unknown belongs to which node.
/// </summary>
internal sealed class Unknowns
{
    private readonly Restraint[] _restraints;
    private readonly bool[] _exists;

    public Unknowns(IReadOnlyList<Node> nodes, IReadOnlyList<Member> members)
    {
        _restraints = new Restraint[3 * nodes.Count];
        _exists = new bool[Count];
        for (var unknown = 0; unknown < Count; unknown++)
        {
            var freedom = FreedomOf(unknown);
            _restraints[unknown] = nodes[freedom.Node].RestraintIn(freedom.Direction);
            _exists[unknown] = !IsRotation(unknown) || _restraints[unknown].Reacts;
        }

        foreach (var member in members)
        {
            _exists[Of(member.Start, Direction.Rotation)] |= member.IsRigidAtStart;
            _exists[Of(member.End, Direction.Rotation)] |= member.IsRigidAtEnd;
        }
    }

    public int Count => _restraints.Length;

    public int Of(int node, Direction direction) => node >= 0 && node < Count / 3
        ? 3 * node + (int)direction
        : throw new ArgumentOutOfRangeException(nameof(node), "The model has no such node.");

    /// <summary>x, z and the rotation of a member's start, and then of its end.</summary>
    public int[] Of(Member member) =>
    [
        Of(member.Start, Direction.X), Of(member.Start, Direction.Z), Of(member.Start, Direction.Rotation),
        Of(member.End, Direction.X), Of(member.End, Direction.Z), Of(member.End, Direction.Rotation),
    ];

    public static Freedom FreedomOf(int unknown) => new(unknown / 3, (Direction)(unknown % 3));

    public static bool IsRotation(int unknown) => FreedomOf(unknown).Direction == Direction.Rotation;

    /// <summary>The length that makes a moment comparable with a force, and a rotation with a translation.</summary>
    public static double Lever(int unknown, double length) => IsRotation(unknown) ? length : 1;

    public Restraint RestraintOf(int unknown) => _restraints[unknown];

    /// <summary>False for the rotation of a node where only hinges meet.</summary>
    public bool Exists(int unknown) => _exists[unknown];

    public bool IsFree(int unknown) => _exists[unknown] && !_restraints[unknown].IsHeld;

    /// <summary>An array with one value for each unknown.</summary>
    public double[] Map(Func<int, double> valueOf)
    {
        var values = new double[Count];
        for (var unknown = 0; unknown < values.Length; unknown++)
        {
            values[unknown] = valueOf(unknown);
        }

        return values;
    }
}
