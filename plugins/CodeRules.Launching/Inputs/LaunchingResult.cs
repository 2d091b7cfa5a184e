using UnitsNet;

namespace CodeRules.Launching;

/// <summary>The extremes of a launching. If the girder tips over, both lists are empty.</summary>
[JsonQuantities]
public sealed record LaunchingResult
{
    /// <summary>The first position at which the girder is out of balance, if there is one.</summary>
    public Length? TipsOverAt { get; init; }

    /// <summary>The segments, from the front to the rear.</summary>
    public IReadOnlyList<SegmentResult> Segments { get; init; } = [];

    /// <summary>The supports that come under the beam, in the order of x.</summary>
    public IReadOnlyList<SupportResult> Supports { get; init; } = [];
}

/// <summary>The design extremes of one segment over a launching.</summary>
[JsonQuantities]
public sealed record SegmentResult
{
    /// <summary>Its name.</summary>
    public required string Id { get; init; }

    /// <summary>Greatest moment M_max, sagging positive.</summary>
    public required Torque GreatestMoment { get; init; }

    /// <summary>Least moment M_min.</summary>
    public required Torque LeastMoment { get; init; }

    /// <summary>Greatest shear force V_max.</summary>
    public required Force GreatestShear { get; init; }

    /// <summary>Its greatest utilisation.</summary>
    public required double Utilisation { get; init; }

    /// <summary>The position at which it has that.</summary>
    public required Length Stage { get; init; }
}

/// <summary>The extremes at one support over a launching.</summary>
[JsonQuantities]
public sealed record SupportResult
{
    /// <summary>Its name.</summary>
    public required string Id { get; init; }

    /// <summary>Greatest design reaction R_max.</summary>
    public required Force GreatestReaction { get; init; }

    /// <summary>Least characteristic reaction R_min. It is zero if the beam lifts off.</summary>
    public required Force LeastReaction { get; init; }

    /// <summary>Least design moment M_min over it.</summary>
    public required Torque LeastMoment { get; init; }

    /// <summary>Greatest utilisation of the girder over it; null if only the nose reaches it.</summary>
    public double? Utilisation { get; init; }

    /// <summary>The position at which it has that.</summary>
    public Length? Stage { get; init; }

    /// <summary>The lift w_tip that the arriving tip needs, if it arrives.</summary>
    public Length? TipLift { get; init; }
}
