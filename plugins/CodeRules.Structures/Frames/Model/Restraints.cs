namespace CodeRules.Structures;

/// <summary>What holds each member against buckling: its runs in the plane and out of it.</summary>
internal sealed class Restraints
{
    private readonly Topology _topology;
    private readonly bool[] _isHeld;
    private readonly HashSet<int> _onChords;

    /// <param name="topology">The structure.</param>
    /// <param name="isHeld">By node: whether it is held sideways and against twist.</param>
    public Restraints(Topology topology, bool[] isHeld)
    {
        _topology = topology;
        _isHeld = isHeld;
        InPlane = topology.Runs(StopsInPlane);
        OutOfPlane = topology.Runs((end, _) => isHeld[end.Node]);
        _onChords = BraceEnds([.. OutOfPlane.Distinct()]);
    }

    /// <summary>By member: the run of its system length L_y.</summary>
    public MemberRun[] InPlane { get; }

    /// <summary>By member: the run of its system length L_z.</summary>
    public MemberRun[] OutOfPlane { get; }

    /// <summary>The nodes that are not held, where braces rely on a chord that passes through.</summary>
    public IEnumerable<int> OnChords => _onChords.OrderBy(node => node);

    public SystemLengths LengthsOf(int member) =>
        new(InPlane[member].Length, OutOfPlane[member].Length, IsCantileverOutOfPlane(member));

    public bool IsCantileverInPlane(int member) =>
        InPlane[member].Ends.Any(node => IsTip(node) && !_topology.IsSupport(node));

    public bool IsCantileverOutOfPlane(int member) =>
        OutOfPlane[member].Ends.Any(node => IsTip(node) && !_isHeld[node]);

    /// <summary>Whether something is said to hold both ends of the member's run sideways.</summary>
    public bool IsHeldSideways(int member) =>
        OutOfPlane[member].Ends is { Count: > 0 } ends && ends.All(node => _isHeld[node] || _onChords.Contains(node));

    private bool IsTip(int node) => _topology.At(node).Count == 1;

    private bool StopsInPlane(MemberEnd end, MemberEnd next) =>
        _topology.IsSupport(end.Node)
        || _topology.At(end.Node).Any(further => further != end && further != next && !_topology.IsBracket(further));

    private HashSet<int> BraceEnds(MemberRun[] runs)
    {
        var ending = runs.SelectMany(run => run.Ends).ToLookup(node => node);
        var chords = runs.Where(run => run.Ends.Count > 0 && run.Ends.All(node => _isHeld[node]));
        return [.. chords.SelectMany(run => run.Inner).Where(node => ending[node].Count() >= 2)];
    }
}
