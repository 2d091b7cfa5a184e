namespace CodeRules.Statics;

/// <summary>Refuses lists that do not fit together as one structure.</summary>
internal sealed class Connections(PlaneFrameInput.Symbols x, InputErrors errors)
{
    private readonly Dictionary<string, int> _nodes = Ids.Index(x.nodes.Select(node => node.id));
    private readonly Dictionary<string, int> _members = Ids.Index(x.members.Select(member => member.id));

    // Each suggestion reads a whole list.
    private int _suggestionsLeft = 10;

    public void Validate()
    {
        ValidateMembers();
        for (var i = 0; i < x.nodal_loads.Count; i++)
        {
            Find("nodal_loads", i, "node", x.nodal_loads[i].node, _nodes);
        }

        for (var i = 0; i < x.member_loads.Count; i++)
        {
            if (Find("member_loads", i, "member", x.member_loads[i].member, _members) is { } found && x.members[found].type.Value == MemberType.Bar)
            {
                errors.Add("member_loads", i, "member", $"is the bar {Names.Quote(x.members[found].id)}, which takes no load: use a beam with two hinges");
            }
        }
    }

    private void ValidateMembers()
    {
        var used = new HashSet<string>(StringComparer.Ordinal);
        for (var i = 0; i < x.members.Count; i++)
        {
            var member = x.members[i];
            used.Add(member.start);
            used.Add(member.end);
            if ((Find("members", i, "start", member.start, _nodes), Find("members", i, "end", member.end, _nodes)) is ({ } start, { } end)
                && (x.nodes[start].x.Is(x.nodes[end].x) & x.nodes[start].z.Is(x.nodes[end].z)).Unlogged)
            {
                errors.Add("members", i, "end", $"is where the member starts, at {Names.Quote(member.start)}: it has no length");
            }
        }

        for (var i = 0; i < x.nodes.Count; i++)
        {
            if (!used.Contains(x.nodes[i].id))
            {
                errors.Add("nodes", i, "id", "is the start or end of no member: join the node or leave it out");
            }
        }
    }

    private int? Find(string list, int row, string field, string id, Dictionary<string, int> known)
    {
        if (known.TryGetValue(id, out var found))
        {
            return found;
        }

        var suggestion = _suggestionsLeft-- > 0 ? Names.Suggest(known.Keys, id).TrimEnd('.') : "";
        errors.Add(list, row, field, $"is {Names.Quote(id)}, which is no {(known == _nodes ? "node" : "member")}{suggestion}");
        return null;
    }
}
