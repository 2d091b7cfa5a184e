namespace CodeRules.Analysis;

/// <summary>Loads that act together on one frame, in N and m. Loads on the same node or member add up.</summary>
/// <param name="model">The frame.</param>
public sealed class LoadCase(FrameModel model)
{
    private readonly double[] _onNodes = new double[model.Unknowns.Count];
    private readonly SpanLoads[] _onMembers = SpanLoads.NoneOn(model.Members.Count);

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
        return Add(member, SpanLoads.None with { Start = start * unit, End = end * unit });
    }

    /// <summary>Adds a load on a stretch of a beam, linear from one end of the stretch to the other.</summary>
    /// <param name="member">The beam.</param>
    /// <param name="heading">Where a positive load points.</param>
    /// <param name="from">Where it starts, along the beam, and its intensity there.</param>
    /// <param name="to">Where it ends, and its intensity there.</param>
    /// <returns>This load case.</returns>
    /// <exception cref="ArgumentException">The member is a bar, or the stretch is empty or not on it.</exception>
    public LoadCase AddPartial(int member, Heading heading, Ordinate from, Ordinate to)
    {
        var unit = UnitLoad(member, heading);
        var isOnMember = from.X >= 0 && from.X < to.X && to.X <= Model.AxisOf(member).Length;
        if (!isOnMember)
        {
            throw new ArgumentException("A partial load must lie on its member, and end after it starts.", nameof(to));
        }

        return Add(member, SpanLoads.None with { Partial = [new(from.X, to.X, from.Value * unit, to.Value * unit)] });
    }

    /// <summary>Adds a force between the ends of a beam.</summary>
    /// <param name="member">The beam.</param>
    /// <param name="heading">Where a positive force points. It cannot be projected.</param>
    /// <param name="x">The distance from the beam's start.</param>
    /// <param name="size">The force.</param>
    /// <returns>This load case.</returns>
    /// <exception cref="ArgumentException">The member is a bar, or the force is projected or not within it.</exception>
    public LoadCase AddPoint(int member, Heading heading, double x, double size)
    {
        var unit = UnitLoad(member, heading);
        if (heading is Heading.XProjected or Heading.ZProjected)
        {
            throw new ArgumentException("A force has no length to project.", nameof(heading));
        }

        var isWithin = x > 0 && x < Model.AxisOf(member).Length;
        if (!isWithin)
        {
            throw new ArgumentException("A force must lie between the ends of its member.", nameof(x));
        }

        return Add(member, SpanLoads.None with { Points = [new(x, size * unit)] });
    }

    /// <summary>Adds all the loads of another case, times a factor.</summary>
    /// <returns>This load case.</returns>
    /// <exception cref="ArgumentException">The loads are those of another model.</exception>
    public LoadCase AddCase(double factor, LoadCase other)
    {
        if (other.Model != Model)
        {
            throw new ArgumentException("The loads are those of another model.", nameof(other));
        }

        for (var unknown = 0; unknown < _onNodes.Length; unknown++)
        {
            _onNodes[unknown] += factor * other._onNodes[unknown];
        }

        for (var member = 0; member < _onMembers.Length; member++)
        {
            _onMembers[member] = _onMembers[member].Plus(factor, other._onMembers[member]);
        }

        return this;
    }

    /// <summary>The sum of the forces or moments that were added on a node.</summary>
    public double OnNode(int node, Direction direction) => _onNodes[Model.Unknowns.Of(node, direction)];

    internal double[] CopyOfNodalLoads() => [.. _onNodes];

    internal SpanLoads[] CopyOfSpanLoads() => [.. _onMembers];

    internal LoadCase Add(int member, SpanLoads loads)
    {
        _onMembers[member] = _onMembers[member].Plus(1, loads);
        return this;
    }

    private Local UnitLoad(int member, Heading heading) => Model.Members[member].IsBeam
        ? Local.Unit(heading, Model.AxisOf(member))
        : throw new ArgumentException("A bar takes no load: use a beam with two hinges.", nameof(member));
}
