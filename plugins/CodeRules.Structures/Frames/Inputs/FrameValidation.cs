using CodeRules.Statics;
using Symbols = CodeRules.Structures.FrameInput.Symbols;

namespace CodeRules.Structures;

/// <summary>Refuses lists that do not fit together as one structure.</summary>
internal static class FrameValidation
{
    public static void Validate(Symbols x, InputErrors errors)
    {
        if (x.members.Count > FrameInput.MostMembers || x.nodes.Count > FrameInput.MostMembers + 1)
        {
            return;
        }

        var rows = MemberRow.AllOf(x);
        PlaneModel.Validate(
            errors,
            [.. x.nodes.Select(row => row.Node)],
            [.. rows.Select(row => new PlaneMember(row.Id, row.Start, row.End) { IsBar = row.IsBar })],
            [.. x.nodal_loads.Select(row => row.Load)],
            [.. x.member_loads.Select(row => row.Load)]);
        ValidateGroups(x, errors, rows);
        ValidateCases(x, errors);
        ValidateDeflections(x, errors, rows);
    }

    private static void ValidateGroups(Symbols x, InputErrors errors, MemberRow[] rows)
    {
        var groups = new RowIndex(x.groups.Select(row => row.id));
        for (var i = 0; i < rows.Length; i++)
        {
            var row = rows[i];
            if (row.Design.Section is not null || (row.A is not null && (row.IsBar || row.I is not null)))
            {
                continue;
            }

            if (row.Group is { } group && groups.Find(group) is null)
            {
                errors.Add("members", i, "group", groups.Unknown(group, "row of groups, so the member has no section"));
            }
            else
            {
                errors.Add("members", i, "section", "is missing: give it here or in the member's group");
            }
        }

        var idle = groups.Ids.Except(rows.Select(row => row.Group ?? "")).ToList();
        if (idle.Count > 0)
        {
            errors.Warn("groups", $"has rows that no member names: {Lists.Named(idle)}");
        }
    }

    private static void ValidateCases(Symbols x, InputErrors errors)
    {
        var cases = new RowIndex(x.load_cases.Select(row => row.id));
        Loading.Validate(errors, x.load_cases, x.combinations, needsSums: true);
        ValidateCasesOf("nodal_loads", [.. x.nodal_loads.Select(row => row.@case)], cases, errors);
        ValidateCasesOf("member_loads", [.. x.member_loads.Select(row => row.@case)], cases, errors);
        foreach (var i in Enumerable.Range(0, cases.Count).Where(i => x.load_cases[i].self_weight.Unlogged).Skip(1))
        {
            errors.Add("load_cases", i, "self_weight", "is true in an earlier case too, and would count twice");
        }
    }

    private static void ValidateCasesOf(string list, string?[] named, RowIndex cases, InputErrors errors)
    {
        for (var i = 0; i < named.Length; i++)
        {
            if (named[i] is { } id && cases.Find(id) is null)
            {
                errors.Add(list, i, "case", cases.Unknown(id, "row of load_cases"));
            }
            else if (named[i] is null && cases.Count > 0)
            {
                errors.Add(list, i, "case", "is missing: with load_cases, every load names its case");
            }
        }
    }

    private static void ValidateDeflections(Symbols x, InputErrors errors, MemberRow[] rows)
    {
        var nodes = new RowIndex(x.nodes.Select(row => row.Node.id));
        var members = new RowIndex(rows.Select(row => row.Id));
        for (var i = 0; i < x.deflections.Count; i++)
        {
            var row = x.deflections[i];
            if (row.node is { } node && nodes.Find(node) is null)
            {
                errors.Add("deflections", i, "node", nodes.Unknown(node, "node"));
            }

            if (row.member is { } member && members.Find(member) is null)
            {
                errors.Add("deflections", i, "member", members.Unknown(member, "member"));
            }
            else if (row.member is { } bar && rows[members[bar]].IsBar)
            {
                errors.Add(
                    "deflections", i, "member", $"is the bar {Names.Quote(bar)}, which stays straight: name a node");
            }
        }
    }
}
