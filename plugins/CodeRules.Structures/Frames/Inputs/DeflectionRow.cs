using UnitsNet;

namespace CodeRules.Structures;

/// <summary>The way in which a node's movement is measured.</summary>
public enum DeflectionDirection
{
    /// <summary>Downwards.</summary>
    Z,

    /// <summary>To the right.</summary>
    X,
}

/// <summary>A deflection to verify: that of a beam from its chord, or the movement of a node.</summary>
[Inputs]
public sealed partial record DeflectionRow
{
    /// <summary>Its name.</summary>
    [Symbol("id")] public required string Id { get; init; }

    /// <summary>The beam whose deflection from its chord counts.</summary>
    [Symbol("member")] public string? Member { get; init; }

    /// <summary>The node whose movement counts, instead of a member.</summary>
    [Symbol("node")] public string? Node { get; init; }

    /// <summary>For a node: z for its sag, x for its sway.</summary>
    [Symbol("direction", Default = "z", Needs = "node")] public DeflectionDirection? Direction { get; init; }

    /// <summary>Length that the limits refer to. Left out, the member's.</summary>
    [Symbol("L", Unit = "m"), Positive] public Length? Length { get; init; }

    /// <summary>L over the limit of the total deflection. Left out, the parameter of that name.</summary>
    [Symbol("limit_max"), Positive] public double? TotalLimit { get; init; }

    /// <summary>L over the limit of the variable deflection. Left out, the parameter of that name.</summary>
    [Symbol("limit_Q"), Positive] public double? VariableLimit { get; init; }

    /// <summary>Precamber.</summary>
    [Symbol("w_c"), NonNegative] public Length? Precamber { get; init; }

    /// <summary>The combinations under which it is verified.</summary>
    [Symbol("type", Default = "characteristic")] public CombinationType? Type { get; init; }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        if (x.member is null && x.node is null)
        {
            errors.Add("member", "is missing: give a member, or a node with L");
        }
        else if (x.member is not null && x.node is not null)
        {
            errors.Add("node", "cannot be given with member: give each deflection its own row");
        }
        else if (x.node is not null && x.L is null)
        {
            errors.Add("L", "is missing: the limits of a node's movement refer to a span or a height");
        }
    }
}
