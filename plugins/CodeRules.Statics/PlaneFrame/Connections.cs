namespace CodeRules.Statics;

/// <summary>Refuses lists that do not fit together as one structure.</summary>
internal sealed class Connections(
    InputErrors errors,
    IReadOnlyList<FrameNode.Symbols> nodes,
    IReadOnlyList<PlaneMember> members,
    IReadOnlyList<NodalLoad.Symbols> nodalLoads,
    IReadOnlyList<MemberLoad.Symbols> memberLoads)
{
    private readonly Dictionary<string, int> _nodes = Ids.Index(nodes.Select(node => node.id));
    private readonly Dictionary<string, int> _members = Ids.Index(members.Select(member => member.Id));

    // Each suggestion reads a whole list.
    private int _suggestionsLeft = 10;

    public void Validate()
    {
        ValidateMembers();
        for (var i = 0; i < nodalLoads.Count; i++)
        {
            Find("nodal_loads", i, "node", nodalLoads[i].node, _nodes);
        }

        // A length can be measured only if nothing is wrong with the nodes and members.
        var canMeasure = !errors.Any;
        for (var i = 0; i < memberLoads.Count; i++)
        {
            if (Find("member_loads", i, "member", memberLoads[i].member, _members) is not { } found)
            {
                continue;
            }

            var member = members[found];
            if (member.IsBar)
            {
                var text = $"is the bar {Names.Quote(member.Id)}, which takes no load: use a beam with two hinges";
                errors.Add("member_loads", i, "member", text);
            }
            else if (canMeasure)
            {
                ValidatePlace(i, member);
            }
        }
    }

    private void ValidatePlace(int row, PlaneMember member)
    {
        var load = memberLoads[row];
        if (load is { x: null, x_1: null, x_2: null })
        {
            return;
        }

        var a = nodes[_nodes[member.Start]];
        var b = nodes[_nodes[member.End]];
        var L = Sqrt(Square(b.x - a.x) + Square(b.z - a.z));
        if (load.x is { } place && (place >= L).Unlogged)
        {
            Refuse("x", $"must be less than {Length()}: put a force at a node into nodal_loads");
        }

        if (load.x_2 is { } to && (to > L).Unlogged)
        {
            Refuse("x_2", $"must be at most {Length()}: leave it out for a load up to the end");
        }

        if (load.x_1 is { } from && (from >= Min(L, load.x_2)).Unlogged)
        {
            Refuse("x_1", load.x_2 is null ? $"must be less than {Length()}" : "must be less than x_2");
        }

        string Length() => $"the length of {Names.Quote(member.Id)}, {Numbers.Format(L.SI, 7)} m";

        void Refuse(string field, string text) => errors.Add("member_loads", row, field, text);
    }

    private void ValidateMembers()
    {
        var used = new HashSet<string>(StringComparer.Ordinal);
        for (var i = 0; i < members.Count; i++)
        {
            var member = members[i];
            used.Add(member.Start);
            used.Add(member.End);
            var first = Find("members", i, "start", member.Start, _nodes);
            var last = Find("members", i, "end", member.End, _nodes);
            if (first is { } start && last is { } end
                && (nodes[start].x.Is(nodes[end].x) & nodes[start].z.Is(nodes[end].z)).Unlogged)
            {
                var text = $"is where the member starts, at {Names.Quote(member.Start)}: it has no length";
                errors.Add("members", i, "end", text);
            }
        }

        for (var i = 0; i < nodes.Count; i++)
        {
            if (!used.Contains(nodes[i].id))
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
