namespace CodeRules.Statics;

/// <summary>A plane frame or truss with one load case. x points right and z up; moments and rotations are positive anticlockwise.</summary>
[Inputs]
public sealed partial record PlaneFrameInput : ICheckInput<PlaneFrameResult>
{
    /// <summary>Nodes, with their supports and springs.</summary>
    [Symbol("nodes"), Bounds(Min = 2)] public required IReadOnlyList<FrameNode> Nodes { get; init; }

    /// <summary>Members.</summary>
    [Symbol("members"), Bounds(Min = 1)] public required IReadOnlyList<FrameMember> Members { get; init; }

    /// <summary>Loads on nodes.</summary>
    [Symbol("nodal_loads")] public IReadOnlyList<NodalLoad>? NodalLoads { get; init; }

    /// <summary>Loads on beams: over the whole length, over a part of it, or at a point.</summary>
    [Symbol("member_loads")] public IReadOnlyList<MemberLoad>? MemberLoads { get; init; }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        var members = x.members.Select(row => new PlaneMember(row.id, row.start, row.end)
        {
            IsBar = row.type.Value == MemberType.Bar,
        });
        PlaneModel.Validate(errors, x.nodes, [.. members], x.nodal_loads, x.member_loads);
    }
}
