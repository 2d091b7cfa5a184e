using CodeRules.Analysis;

namespace CodeRules.Structures;

/// <summary>One end of a member.</summary>
/// <param name="Member">The member's index.</param>
/// <param name="IsStart">Whether it is the start.</param>
/// <param name="Node">The node at this end.</param>
/// <param name="FarNode">The node at the other end.</param>
/// <param name="X">With <paramref name="Z"/>, the unit vector from the node along the member.</param>
/// <param name="Z">Its upward part.</param>
internal sealed record MemberEnd(int Member, bool IsStart, int Node, int FarNode, double X, double Z);

/// <summary>A chain of members that continue each other.</summary>
/// <param name="Members">Their indices.</param>
/// <param name="Ends">The two nodes at which it ends; none if it is a closed ring.</param>
/// <param name="Inner">The nodes that it passes through.</param>
/// <param name="Length">The sum of the members' lengths.</param>
internal sealed record MemberRun(
    IReadOnlyList<int> Members, IReadOnlyList<int> Ends, IReadOnlyList<int> Inner, double Length);

/// <summary>Which members meet at each node, and which of them continue each other.</summary>
internal sealed class Topology
{
    private static readonly double _straightEnough = Math.Cos(30 * Math.PI / 180);

    private readonly FrameModel _model;
    private readonly MemberEnd[] _ends;
    private readonly MemberEnd[][] _atNodes;

    public Topology(FrameModel model)
    {
        _model = model;
        _ends = [.. model.Members.SelectMany((member, i) => EndsOf(member, i, model.AxisOf(i)))];
        var byNode = _ends.ToLookup(end => end.Node);
        _atNodes = [.. model.Nodes.Select((_, node) => byNode[node].ToArray())];
    }

    /// <summary>The ends at a node, in the order of the members.</summary>
    public IReadOnlyList<MemberEnd> At(int node) => _atNodes[node];

    public bool IsSupport(int node) => _model.Nodes[node].AlongX.Reacts || _model.Nodes[node].AlongZ.Reacts;

    /// <summary>Whether the node is a support that is more than springs.</summary>
    public bool IsRigid(int node) => _model.Nodes[node].AlongX.IsHeld || _model.Nodes[node].AlongZ.IsHeld;

    /// <summary>Whether a member leads to no support but through the node at this end.</summary>
    public bool IsBracket(MemberEnd end)
    {
        HashSet<int> seen = [end.Node, end.FarNode];
        var waiting = new Queue<int>([end.FarNode]);
        while (waiting.Count > 0)
        {
            var node = waiting.Dequeue();
            if (IsSupport(node))
            {
                return false;
            }

            foreach (var next in _atNodes[node].Where(next => seen.Add(next.FarNode)))
            {
                waiting.Enqueue(next.FarNode);
            }
        }

        return true;
    }

    /// <summary>The run of each member.</summary>
    /// <param name="stops">Whether a run stops between two ends that continue each other.</param>
    public MemberRun[] Runs(Func<MemberEnd, MemberEnd, bool> stops)
    {
        var runs = new MemberRun[_model.Members.Count];
        for (var first = 0; first < runs.Length; first++)
        {
            if (runs[first] is null)
            {
                var run = RunOf(first, stops);
                foreach (var member in run.Members)
                {
                    runs[member] = run;
                }
            }
        }

        return runs;
    }

    private static MemberEnd[] EndsOf(Member member, int index, MemberAxis axis) =>
    [
        new(index, IsStart: true, member.Start, member.End, axis.Cos, axis.Sin),
        new(index, IsStart: false, member.End, member.Start, -axis.Cos, -axis.Sin),
    ];

    /// <summary>The cosine of the angle by which the way turns from one member into another.</summary>
    private static double Straightness(MemberEnd one, MemberEnd other) => -(one.X * other.X + one.Z * other.Z);

    private MemberRun RunOf(int first, Func<MemberEnd, MemberEnd, bool> stops)
    {
        List<int> members = [first];
        List<int> inner = [];
        List<int> ends = [];
        foreach (var outset in (MemberEnd[])[_ends[2 * first], _ends[2 * first + 1]])
        {
            var end = outset;
            while (Continuation(end) is { } next && !stops(end, next))
            {
                inner.Add(end.Node);
                if (next.Member == first)
                {
                    return Closed([]);
                }

                members.Add(next.Member);
                end = _ends[2 * next.Member + (next.IsStart ? 1 : 0)];
            }

            ends.Add(end.Node);
        }

        return Closed(ends);

        MemberRun Closed(List<int> at) => new(members, at, inner, members.Sum(member => _model.AxisOf(member).Length));
    }

    /// <summary>
    /// Two members continue each other if each is the other's straightest neighbour, and they hardly turn.
    /// </summary>
    private MemberEnd? Continuation(MemberEnd end)
    {
        if (_atNodes[end.Node].Length == 1)
        {
            return null;
        }

        var next = Straightest(end);
        var isStraight = !Tolerance.AtMost(Straightness(end, next), _straightEnough);
        return isStraight && Straightest(next) == end ? next : null;
    }

    private MemberEnd Straightest(MemberEnd end) =>
        _atNodes[end.Node].Where(other => other != end).FirstGreatest(other => Straightness(end, other));
}
