using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>What the analysis asks of a FUSEIS link, and what its joints to the columns resist.</summary>
[Inputs]
public sealed partial record LinkActions
{
    /// <summary>Moment at a hinge in the seismic design situation, with second-order effects.</summary>
    [Symbol("M_Ed")] public Torque? Moment { get; init; }

    /// <summary>Axial force in the seismic design situation.</summary>
    [Symbol("N_Ed")] public Force? AxialForce { get; init; }

    /// <summary>Moment resistance of the joint to the column.</summary>
    [Symbol("M_j_Rd"), Positive] public Torque? JointMomentResistance { get; init; }

    /// <summary>Shear resistance of the joint to the column.</summary>
    [Symbol("V_j_Rd"), Positive] public Force? JointShearResistance { get; init; }

    /// <summary>Plastic rotation of a hinge, from a non-linear analysis.</summary>
    [Symbol("theta_pl_Ed", Unit = "rad")] public Angle? PlasticRotation { get; init; }

    /// <summary>Level at which theta_pl_Ed is verified: immediate occupancy, life safety or collapse prevention.</summary>
    [Symbol("performance_level", Default = "ls")] public PerformanceLevel? PerformanceLevel { get; init; }
}
