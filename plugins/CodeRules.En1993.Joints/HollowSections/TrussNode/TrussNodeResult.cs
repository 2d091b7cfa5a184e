using UnitsNet;

namespace CodeRules.En1993.Joints;

/// <summary>The kinds of joint at a node of a truss.</summary>
public enum TrussJointType
{
    /// <summary>A straight chord with no brace.</summary>
    None,

    /// <summary>A kink in the chord, with no brace.</summary>
    Knee,

    /// <summary>One brace, balanced by shear in the chord.</summary>
    Ty,

    /// <summary>A brace whose force passes through the chord, or two braces in line.</summary>
    X,

    /// <summary>Two braces on one face, with a gap.</summary>
    [Word("k-gap")] KGap,

    /// <summary>Two braces on one face that overlap.</summary>
    [Word("k-overlap")] KOverlap,

    /// <summary>Three braces on one face.</summary>
    Kt,

    /// <summary>A joint for which there is no rule.</summary>
    Unsupported,
}

/// <summary>How the forces of the braces on one face add up across the chord.</summary>
public enum BraceTransfer
{
    /// <summary>Tension and compression differ by 20% at most.</summary>
    Balanced,

    /// <summary>Two or more braces carry force, and all pull or all push.</summary>
    SameSign,

    /// <summary>Any other case.</summary>
    Unbalanced,
}

/// <summary>What a node of a truss is, and what it adds to its members.</summary>
[JsonQuantities]
public sealed record TrussNodeResult
{
    /// <summary>The kind of joint.</summary>
    public required TrussJointType JointType { get; init; }

    /// <summary>The angle by which the chord turns.</summary>
    public Angle Kink { get; init; }

    /// <summary>How the braces balance; null unless two or three stand on one face.</summary>
    public BraceTransfer? Transfer { get; init; }

    /// <summary>The gap g between the outer braces; null unless two or three stand on one face.</summary>
    public Length? Gap { get; init; }

    /// <summary>The eccentricity e_0; null unless two or three braces stand on one face.</summary>
    public Length? Eccentricity { get; init; }

    /// <summary>The moment M_e due to the eccentricity.</summary>
    public Torque EccentricityMoment { get; init; }

    /// <summary>
    /// Each member's share of that moment, in the order of the members: never negative, and zero where it has none.
    /// The member's check adds it, unfavourably.
    /// </summary>
    public required IReadOnlyList<Torque> MomentShares { get; init; }

    /// <summary>
    /// The T or Y joints on an RHS chord that were verified here, for a research model to take: one for a single
    /// brace, two for braces in line, else none.
    /// </summary>
    public IReadOnlyList<RhsJointTyInput> TyJoints { get; init; } = [];
}
