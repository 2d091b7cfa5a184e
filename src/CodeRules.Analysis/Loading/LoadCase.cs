namespace CodeRules.Analysis;

/// <summary>Loads that act together on one frame, in N and m. Loads on the same node or member add up.</summary>
/// <param name="model">The frame.</param>
public sealed class LoadCase(FrameModel model)
{
    private readonly double[] _onNodes = new double[model.Unknowns.Count];
    private readonly SpanLoads[] _onMembers = new SpanLoads[model.Members.Count];

    /// <summary>The frame.</summary>
    public FrameModel Model { get; } = model;

    /// <summary>Adds a force or a moment on a node. A weight is negative.</summary>
    /// <returns>This load case.</returns>
    public LoadCase AddNodal(int node, Direction direction, double size)
    {
        _onNodes[Model.Unknowns.Of(node, direction)] += size;
        return this;
    }

    /// <summary>Adds a load over the whole length of a beam, linear from its start to its end.</summary>
    /// <returns>This load case.</returns>
    /// <exception cref="ArgumentException">The member is a bar.</exception>
    public LoadCase AddDistributed(int member, Heading heading, double start, double end)
    {
        var unit = UnitLoad(member, heading);
        _onMembers[member] = _onMembers[member].Plus(1, new(start * unit, end * unit));
        return this;
    }

    /// <summary>The sum of the forces or moments that were added on a node.</summary>
    public double OnNode(int node, Direction direction) => _onNodes[Model.Unknowns.Of(node, direction)];

    internal double[] CopyOfNodalLoads() => [.. _onNodes];

    internal SpanLoads[] CopyOfSpanLoads() => [.. _onMembers];

    private Local UnitLoad(int member, Heading heading) => Model.Members[member].IsBeam
        ? Local.Unit(heading, Model.AxisOf(member))
        : throw new ArgumentException("A bar takes no load: use a beam with two hinges.", nameof(member));
}
