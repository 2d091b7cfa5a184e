namespace CodeRules.Statics;

/// <summary>A valid structure with its loads, in SI units. Arrays over the unknowns hold x, z and phi of each node in turn.</summary>
internal sealed class Frame
{
    private readonly Dictionary<string, int> _nodes, _members;
    private readonly bool[] _hasRigidJoint;
    private List<List<int>>? _strokes;

    public Frame(PlaneFrameInput.Symbols x)
    {
        var nodes = x.nodes.Unlogged;
        Nodes = [.. nodes.Select(row => new Node(row.id, row.x.SI, row.z.SI, row.support.Value))];
        _nodes = Ids.Index(Nodes.Select(node => node.Id));
        Members = [.. x.members.Unlogged.Select(row => new Member(row, _nodes[row.start], _nodes[row.end], Nodes))];
        _members = Ids.Index(Members.Select(member => member.Id));
        Springs = [.. nodes.SelectMany(row => Sizes(row.k_x, row.k_z, row.k_phi))];
        (NodalLoads, _hasRigidJoint) = (new double[Springs.Length], new bool[Nodes.Length]);
        foreach (var member in Members)
        {
            _hasRigidJoint[member.Start] |= member.IsRigidAtStart;
            _hasRigidJoint[member.End] |= member.IsRigidAtEnd;
        }

        (Width, Height) = (Nodes.Max(node => node.X) - Nodes.Min(node => node.X), Nodes.Max(node => node.Z) - Nodes.Min(node => node.Z));
        MeanLength = Members.Average(member => member.Length);
        Plan = new(Neighbours(), [.. Enumerable.Range(0, Nodes.Length).Select(IsSupported)]);
        AddLoads(x);
    }

    public Node[] Nodes { get; }

    public Member[] Members { get; }

    /// <summary>The stiffness of the spring on each unknown, or 0.</summary>
    public double[] Springs { get; }

    public double[] NodalLoads { get; }

    public Elimination Plan { get; }

    public double Width { get; }

    public double Height { get; }

    public double Size => Math.Max(Width, Height);

    public double MeanLength { get; }

    public int Unknowns => Springs.Length;

    /// <inheritdoc cref="Statics.Strokes.Of"/>
    public List<List<int>> Strokes => _strokes ??= Statics.Strokes.Of(this);

    public static bool IsRotation(int unknown) => unknown % 3 == Node.Turning;

    public int NodeOf(string id) => _nodes[id];

    public Member MemberOf(string id) => Members[_members[id]];

    public bool IsHeld(int unknown) => Node.Holds(Nodes[unknown / 3].Support, unknown % 3);

    public bool Reacts(int unknown) => IsHeld(unknown) || Springs[unknown] > 0;

    public bool IsSupported(int node) => Reacts(3 * node) || Reacts(3 * node + 1) || Reacts(3 * node + 2);

    /// <summary>False for the rotation of a node where only hinges meet.</summary>
    public bool Exists(int unknown) => !IsRotation(unknown) || _hasRigidJoint[unknown / 3] || Reacts(unknown);

    public bool IsFree(int unknown) => Exists(unknown) && !IsHeld(unknown);

    public string NameOf(int unknown) => $"{Node.Displacements[unknown % 3]}.{Nodes[unknown / 3].Id}";

    private static double[] Sizes(params Value?[] values) => Array.ConvertAll(values, value => value.GetValueOrDefault().SI);

    private void AddLoads(PlaneFrameInput.Symbols x)
    {
        foreach (var load in x.nodal_loads.Unlogged)
        {
            var at = 3 * NodeOf(load.node);
            NodalLoads[at + Node.AlongX] += load.F_x.SI;
            NodalLoads[at + Node.AlongZ] += load.F_z.SI;
            NodalLoads[at + Node.Turning] += load.M.SI;
        }

        foreach (var load in x.member_loads.Unlogged)
        {
            MemberOf(load.member).AddLoad(load.direction.Value, load.q.SI, load.q_end.SI);
        }
    }

    private int[][] Neighbours()
    {
        var lists = Array.ConvertAll(Nodes, _ => new List<int>());
        foreach (var member in Members)
        {
            lists[member.Start].Add(member.End);
            lists[member.End].Add(member.Start);
        }

        return Array.ConvertAll(lists, list => list.Distinct().OrderBy(node => node).ToArray());
    }
}
