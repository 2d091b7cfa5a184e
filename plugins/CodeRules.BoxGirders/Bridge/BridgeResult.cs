using UnitsNet;

namespace CodeRules.BoxGirders;

/// <summary>The frames of a box-girder bridge, and its design effects under permanent load and traffic.</summary>
[JsonQuantities]
public sealed record BridgeResult
{
    /// <summary>The extremes of the whole bridge.</summary>
    public required BridgeEffects Greatest { get; init; }

    /// <summary>The spans, from the left.</summary>
    public required IReadOnlyList<BridgeSpanResult> Spans { get; init; }

    /// <summary>The intermediate frames from the left, each with the size of its design force.</summary>
    public required IReadOnlyList<FrameForce> Frames { get; init; }

    /// <summary>The values at the sections that were asked for, in their order.</summary>
    public required IReadOnlyList<BridgeStation> Sections { get; init; }

    /// <summary>
    /// The envelopes from left to right, with both sides of every support, frame and change of section.
    /// </summary>
    public required IReadOnlyList<BridgeStation> Envelope { get; init; }
}

/// <summary>One span of a bridge.</summary>
/// <param name="Id">Its name.</param>
/// <param name="FrameCount">Its number of intermediate frames, given or found.</param>
/// <param name="Utilisation">The greatest of its verifications.</param>
/// <param name="Greatest">Its extremes.</param>
[JsonQuantities]
public sealed record BridgeSpanResult(string Id, int FrameCount, double Utilisation, BridgeEffects Greatest);

/// <summary>The envelopes at one section.</summary>
/// <param name="Position">From the left end of the bridge.</param>
/// <param name="Effects">The values there.</param>
[JsonQuantities]
public sealed record BridgeStation(Length Position, BridgeEffects Effects);

/// <summary>Design effects, each under its own worst traffic. All but the two moments are sizes.</summary>
[JsonQuantities]
public sealed record BridgeEffects
{
    /// <summary>M_max, sagging positive.</summary>
    public required Torque GreatestMoment { get; init; }

    /// <summary>M_min, sagging positive.</summary>
    public required Torque LeastMoment { get; init; }

    /// <summary>Vertical shear V_max.</summary>
    public required Force Shear { get; init; }

    /// <summary>Torque T_max.</summary>
    public required Torque Torque { get; init; }

    /// <summary>Distortion angle gamma_max.</summary>
    public required Angle DistortionAngle { get; init; }

    /// <summary>Warping stress sigma_w_b at a bottom corner.</summary>
    public required Pressure BottomWarpingStress { get; init; }

    /// <summary>sigma_x_b: bending with warping at a bottom corner.</summary>
    public required Pressure BottomStress { get; init; }

    /// <summary>sigma_x_t: bending with warping in the steel at the top.</summary>
    public required Pressure TopStress { get; init; }

    /// <summary>Transverse bending stress sigma_tr.</summary>
    public required Pressure TransverseStress { get; init; }

    /// <summary>Shear stress tau_w in a web.</summary>
    public required Pressure WebShearStress { get; init; }

    /// <summary>Range Delta_sigma_tr of the transverse stress under fatigue load model 3.</summary>
    public required Pressure TransverseStressRange { get; init; }
}
