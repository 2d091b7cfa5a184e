using CodeRules.Statics;

namespace CodeRules.Structures;

/// <summary>Forces and a moment on a node, in one load case.</summary>
[Inputs]
public sealed partial record CaseNodalLoad
{
    /// <summary>Its load case.</summary>
    [Symbol("case")] public string? Case { get; init; }

    /// <summary>The load.</summary>
    public required NodalLoad Load { get; init; }
}

/// <summary>A load on a beam, in one load case.</summary>
[Inputs]
public sealed partial record CaseMemberLoad
{
    /// <summary>Its load case.</summary>
    [Symbol("case")] public string? Case { get; init; }

    /// <summary>The load.</summary>
    public required MemberLoad Load { get; init; }
}
