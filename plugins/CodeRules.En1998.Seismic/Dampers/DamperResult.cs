using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>What the triangular and the moon damper both give, for the whole device.</summary>
[JsonQuantities]
public sealed record DamperResult
{
    /// <summary>Design resistance F_Rd.</summary>
    public required Force Resistance { get; init; }

    /// <summary>Yield force F_y_dev.</summary>
    public required Force YieldForce { get; init; }

    /// <summary>Initial stiffness k_1_dev, for the linear model.</summary>
    public required ForcePerLength Stiffness { get; init; }

    /// <summary>Displacement capacity s_u.</summary>
    public required Length DisplacementCapacity { get; init; }

    /// <summary>Secant stiffness k_eff at the amplitude.</summary>
    public required ForcePerLength EffectiveStiffness { get; init; }

    /// <summary>Equivalent viscous damping xi_eff at the amplitude.</summary>
    public required double EffectiveDamping { get; init; }

    /// <summary>The whole number n_req of elements that the seismic force needs, if it is given.</summary>
    public double? ElementsNeeded { get; init; }

    /// <summary>Overstrength Omega, if the seismic force is given.</summary>
    public double? Overstrength { get; init; }

    /// <summary>The source's factor k_cd on the seismic effects in columns and beams, if an overstrength is known.</summary>
    public double? CapacityFactor { get; init; }

    /// <summary>Greatest force F_cd that the device delivers.</summary>
    public required Force CapacityForce { get; init; }

    /// <summary>Force against displacement, tension positive.</summary>
    public required Curve<Length, Force> Backbone { get; init; }

    /// <summary>One cycle at the amplitude, with the mean post-elastic stiffness.</summary>
    public required Curve<Length, Force> Loop { get; init; }
}
