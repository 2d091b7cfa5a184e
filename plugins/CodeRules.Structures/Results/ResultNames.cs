namespace CodeRules.Structures;

/// <summary>
/// The ids under which results are logged. Where two clash, the later of member, node, group, deflection and load
/// case takes its kind as a prefix.
/// </summary>
internal sealed class ResultNames
{
    private const string Node = "node";
    private const string Group = "group";
    private const string Deflection = "deflection";
    private const string Case = "case";

    private readonly HashSet<string> _taken;
    private readonly Dictionary<(string Kind, string Id), string> _names = [];

    private ResultNames(IEnumerable<string> members) => _taken = new(members, StringComparer.Ordinal);

    public static ResultNames Of(
        IReadOnlyList<DesignedMember> members, IEnumerable<string> nodes, IEnumerable<string> deflections,
        IEnumerable<string> cases)
    {
        var names = new ResultNames(members.Select(member => member.Id));
        names.Add(Node, nodes);
        names.Add(Group, members.Select(member => member.Group).OfType<string>());
        names.Add(Deflection, deflections);
        names.Add(Case, cases);
        return names;
    }

    public string OfNode(string id) => _names[(Node, id)];

    public string OfGroup(string id) => _names[(Group, id)];

    public string OfDeflection(string id) => _names[(Deflection, id)];

    public string OfCase(string id) => _names[(Case, id)];

    private void Add(string kind, IEnumerable<string> ids)
    {
        foreach (var id in ids.Distinct())
        {
            var name = id;
            while (!_taken.Add(name))
            {
                name = $"{kind}-{name}";
            }

            _names[(kind, id)] = name;
        }
    }
}
