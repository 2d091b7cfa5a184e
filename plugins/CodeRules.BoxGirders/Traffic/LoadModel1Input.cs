using UnitsNet;

namespace CodeRules.BoxGirders;

/// <summary>What the traffic is placed for.</summary>
public enum TrafficPlacing
{
    /// <summary>The greatest torque about the girder's axis.</summary>
    Torque,

    /// <summary>The greatest vertical load.</summary>
    Vertical,
}

/// <summary>A kerb, seen from the left end of the bridge.</summary>
public enum Kerb
{
    /// <summary>The right one.</summary>
    Right,

    /// <summary>The left one.</summary>
    Left,
}

/// <summary>One carriageway with its footways. y runs to the right from the girder's axis.</summary>
[Inputs]
public sealed partial record Carriageway
{
    /// <summary>Width between the kerbs.</summary>
    [Symbol("w", Unit = "m"), Bounds(Min = 3, Max = 100)] public required Length Width { get; init; }

    /// <summary>Distance of the carriageway's centre to the right of the girder's axis.</summary>
    [Symbol("e_w", Unit = "m", Default = "0 m")] public Length? Eccentricity { get; init; }

    /// <summary>Width of the loaded footway directly outside the left kerb.</summary>
    [Symbol("b_f_left", Unit = "m", Default = "0 m"), NonNegative] public Length? LeftFootway { get; init; }

    /// <summary>Width of the loaded footway directly outside the right kerb.</summary>
    [Symbol("b_f_right", Unit = "m", Default = "0 m"), NonNegative] public Length? RightFootway { get; init; }
}

/// <summary>A carriageway that is to be divided into notional lanes and loaded with load model 1.</summary>
[Inputs]
public sealed partial record LoadModel1Input : ICheckInput<LoadModel1Result>
{
    /// <summary>The carriageway and its footways.</summary>
    public required Carriageway Carriageway { get; init; }

    /// <summary>What the loads are placed for: the greatest torque about the axis, or vertical load.</summary>
    [Symbol("placing", Default = "torque")] public TrafficPlacing? Placing { get; init; }

    /// <summary>The kerb at which lane 1 lies.</summary>
    [Symbol("side", Default = "right")] public Kerb? Side { get; init; }
}

/// <summary>The lanes and their characteristic loads. A torque is positive when the right side goes down.</summary>
[JsonQuantities]
public sealed record LoadModel1Result
{
    /// <summary>The notional lanes, from lane 1.</summary>
    public required IReadOnlyList<NotionalLane> Lanes { get; init; }

    /// <summary>Width w_lane of a lane.</summary>
    public required Length LaneWidth { get; init; }

    /// <summary>Width w_rest of the remaining area.</summary>
    public required Length RemainingWidth { get; init; }

    /// <summary>F_k: both axles of all tandems that act.</summary>
    public required Force TandemLoad { get; init; }

    /// <summary>Their torque T_k.</summary>
    public required Torque TandemTorque { get; init; }

    /// <summary>q_k: all pressures that act, per unit length.</summary>
    public required ForcePerLength LineLoad { get; init; }

    /// <summary>Their torque m_T_k.</summary>
    public required TorquePerLength LineTorque { get; init; }
}

/// <summary>One lane with its loads as they act.</summary>
/// <param name="Centre">e_lane, to the right of the axis.</param>
/// <param name="AxleLoad">F_axle, one of the tandem's two axles.</param>
/// <param name="LineLoad">q_lane, its pressure per unit length.</param>
[JsonQuantities]
public sealed record NotionalLane(Length Centre, Force AxleLoad, ForcePerLength LineLoad);
