using UnitsNet;

namespace CodeRules.BoxGirders;

/// <summary>The distortion of one span.</summary>
[JsonQuantities]
public sealed record DistortionResult
{
    /// <summary>Distortional warping constant I_D.</summary>
    public required WarpingMomentOfInertia WarpingConstant { get; init; }

    /// <summary>Racking stiffness K_D of the section, per unit length and radian.</summary>
    public required Force RackingStiffness { get; init; }

    /// <summary>Decay length L_D.</summary>
    public required Length DecayLength { get; init; }

    /// <summary>The greatest effects; null without a load.</summary>
    public DistortionEffects? Greatest { get; init; }

    /// <summary>The force on each intermediate frame, in the order in which they were given; empty without a load.</summary>
    public IReadOnlyList<FrameForce> Frames { get; init; } = [];

    /// <summary>The values along the span, from left to right and on both sides of every jump; empty without a load.</summary>
    public IReadOnlyList<DistortionStation> Stations { get; init; } = [];
}

/// <summary>The greatest effects of distortion on a span, all as magnitudes.</summary>
public sealed record DistortionEffects
{
    /// <summary>Distortion angle gamma_max.</summary>
    public required Angle DistortionAngle { get; init; }

    /// <summary>Nominal warping stress sigma_w_b at a bottom corner.</summary>
    public required Pressure BottomWarpingStress { get; init; }

    /// <summary>Nominal warping stress sigma_w_o at the deck's edge, in steel units.</summary>
    public required Pressure DeckWarpingStress { get; init; }

    /// <summary>Transverse bending stress sigma_tr in the steel.</summary>
    public required Pressure TransverseStress { get; init; }

    /// <summary>Shear v_L_max between the deck and one web, torsion included.</summary>
    public required ForcePerLength LongitudinalShear { get; init; }

    /// <summary>Force R_max on an intermediate frame; null if there is none.</summary>
    public Torque? FrameForce { get; init; }
}

/// <summary>The distortional force on one frame.</summary>
/// <param name="Position">From the left end.</param>
/// <param name="Force">R, which is its stiffness times the distortion angle there.</param>
public readonly record struct FrameForce(Length Position, Torque Force);

/// <summary>The signed values at one section.</summary>
/// <param name="Position">From the left end.</param>
/// <param name="DistortionAngle">gamma, positive when the bottom right corner closes.</param>
/// <param name="Twist">theta, positive when the right side goes down.</param>
/// <param name="Bimoment">B in N·m², for which UnitsNet has no quantity.</param>
/// <param name="DistortionalShear">V.</param>
/// <param name="Torque">T.</param>
/// <param name="BottomWarpingStress">At the bottom right corner, positive in tension.</param>
/// <param name="LongitudinalShear">Between the deck and one web, positive in the sense of a positive torque.</param>
public readonly record struct DistortionStation(
    Length Position, Angle DistortionAngle, Angle Twist, double Bimoment, Torque DistortionalShear, Torque Torque,
    Pressure BottomWarpingStress, ForcePerLength LongitudinalShear);
