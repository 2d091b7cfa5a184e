namespace CodeRules.Analysis;

/// <summary>
/// A plane frame or truss without loads, in N and m. x points right and z up. Nodes and members are known by their
/// index. It never changes, so threads may share it.
/// </summary>
public sealed class FrameModel
{
    private readonly MemberAxis[] _axes;

    /// <summary>Joins members at nodes.</summary>
    /// <exception cref="ArgumentException">
    /// There is no member, or one has an unknown node, no length or a negative stiffness.
    /// </exception>
    public FrameModel(IEnumerable<Node> nodes, IEnumerable<Member> members)
    {
        Nodes = [.. nodes];
        Members = [.. members];
        if (FirstFault(Nodes, Members) is { } fault)
        {
            throw new ArgumentException(fault, nameof(members));
        }

        _axes = [.. Members.Select(member => MemberAxis.Between(Nodes[member.Start], Nodes[member.End]))];
        Width = Nodes.Max(node => node.X) - Nodes.Min(node => node.X);
        Height = Nodes.Max(node => node.Z) - Nodes.Min(node => node.Z);
        MeanLength = _axes.Average(axis => axis.Length);
        Unknowns = new(Nodes, Members);
    }

    /// <summary>The nodes, in the order given.</summary>
    public IReadOnlyList<Node> Nodes { get; }

    /// <summary>The members, in the order given.</summary>
    public IReadOnlyList<Member> Members { get; }

    /// <summary>Its extent along x.</summary>
    public double Width { get; }

    /// <summary>Its extent along z.</summary>
    public double Height { get; }

    internal double Size => Math.Max(Width, Height);

    internal double MeanLength { get; }

    internal Unknowns Unknowns { get; }

    /// <summary>The length and direction of a member.</summary>
    public MemberAxis AxisOf(int member) => _axes[member];

    /// <summary>False where only hinges and bars meet and nothing resists the node's rotation: it has none.</summary>
    public bool HasRotation(int node) => Unknowns.Exists(Unknowns.Of(node, Direction.Rotation));

    private static string? FirstFault(IReadOnlyList<Node> nodes, IReadOnlyList<Member> members)
    {
        for (var i = 0; i < members.Count; i++)
        {
            if (FaultOf(members[i], nodes) is { } fault)
            {
                return FormattableString.Invariant($"The member at index {i} {fault}.");
            }
        }

        return members.Count == 0 ? "A frame needs a member." : null;
    }

    private static string? FaultOf(Member member, IReadOnlyList<Node> nodes)
    {
        if (Math.Min(member.Start, member.End) < 0 || Math.Max(member.Start, member.End) >= nodes.Count)
        {
            return "starts or ends at a node that the model lacks";
        }

        var start = nodes[member.Start];
        var end = nodes[member.End];
        if (start.X == end.X && start.Z == end.Z)
        {
            return "has no length";
        }

        return member.EA < 0 || member.EI < 0 ? "has a negative stiffness" : null;
    }
}
