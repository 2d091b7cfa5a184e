namespace CodeRules.Statics;

/// <summary>The lists of a valid input as a model for the analysis, and the ids by which its parts are known.</summary>
internal sealed class Frame
{
    private static readonly Direction[] _directions = [Direction.X, Direction.Z, Direction.Rotation];
    private static readonly string[] _displacements = ["u_x", "u_z", "phi"];

    private readonly Dictionary<string, int> _nodes;
    private readonly Dictionary<string, int> _members;

    public Frame(Rows<FrameNode.Symbols> nodes, Rows<FrameMember.Symbols> members)
        : this(nodes.Unlogged, [.. members.Unlogged.Select(PlaneMember.Of)])
    {
    }

    public Frame(IEnumerable<FrameNode.Symbols> nodes, IReadOnlyList<PlaneMember> members)
    {
        Nodes = [.. nodes.Select(NamedNode.Of)];
        _nodes = Ids.Index(Nodes.Select(node => node.Id));
        Model = new(Nodes.Select(node => node.Node), members.Select(ToMember));
        Members = [.. members.Select(Named)];
        _members = Ids.Index(Members.Select(member => member.Id));
    }

    public FrameModel Model { get; }

    public NamedNode[] Nodes { get; }

    public NamedMember[] Members { get; }

    /// <summary>The three directions of each node in turn.</summary>
    public IEnumerable<Freedom> Freedoms =>
        Nodes.SelectMany(_ => _directions, (node, direction) => new Freedom(node.Index, direction));

    /// <inheritdoc cref="Statics.Strokes.Of"/>
    public List<List<int>> Strokes => field ??= Statics.Strokes.Of(this);

    public int NodeOf(string id) => _nodes[id];

    public NamedMember MemberOf(string id) => Members[_members[id]];

    public Restraint RestraintOf(Freedom freedom) => Model.Nodes[freedom.Node].RestraintIn(freedom.Direction);

    /// <summary>False for the rotation of a node where only hinges meet.</summary>
    public bool Exists(Freedom freedom) => freedom.Direction != Direction.Rotation || Model.HasRotation(freedom.Node);

    public string NameOf(Freedom freedom) => $"{_displacements[(int)freedom.Direction]}.{Nodes[freedom.Node].Id}";

    private NamedMember Named(PlaneMember row, int i) => new(i, row.Id, Model.Members[i], Model.AxisOf(i));

    private Member ToMember(PlaneMember row)
    {
        if (row.IsBar)
        {
            return Member.Bar(NodeOf(row.Start), NodeOf(row.End), row.EA);
        }

        return Member.Beam(NodeOf(row.Start), NodeOf(row.End), row.EA, row.EI) with
        {
            HingeAtStart = row.HingeAtStart,
            HingeAtEnd = row.HingeAtEnd,
        };
    }
}
