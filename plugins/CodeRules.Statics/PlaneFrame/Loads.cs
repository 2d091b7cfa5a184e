using UnitsNet;

namespace CodeRules.Statics;

/// <summary>Where a positive load on a member points, and the length that it is measured on.</summary>
public enum LoadDirection
{
    /// <summary>Upwards, per length of the member.</summary>
    Z,

    /// <summary>To the right, per length of the member.</summary>
    X,

    /// <summary>Upwards, per horizontal length.</summary>
    [Word("z-projected")] ZProjected,

    /// <summary>To the right, per vertical length.</summary>
    [Word("x-projected")] XProjected,

    /// <summary>Across the member, to the left of the way from its start to its end.</summary>
    Normal,

    /// <summary>Along the member, towards its end.</summary>
    Axial,
}

/// <summary>Forces and a moment on a node.</summary>
[Inputs(Shared = true)]
public sealed partial record NodalLoad
{
    /// <summary>The loaded node.</summary>
    [Symbol("node")] public required string Node { get; init; }

    /// <summary>Force to the right.</summary>
    [Symbol("F_x", Default = "0 kN")] public Force? HorizontalForce { get; init; }

    /// <summary>Force upwards. A weight is negative.</summary>
    [Symbol("F_z", Default = "0 kN")] public Force? VerticalForce { get; init; }

    /// <summary>Moment, anticlockwise.</summary>
    [Symbol("M", Default = "0 kN*m")] public Torque? Moment { get; init; }
}
