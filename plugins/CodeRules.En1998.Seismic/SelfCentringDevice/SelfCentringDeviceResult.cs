using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>The properties of a self-centring device.</summary>
[JsonQuantities]
public sealed record SelfCentringDeviceResult
{
    /// <summary>Stiffness k_el of the shut device.</summary>
    public required ForcePerLength ElasticStiffness { get; init; }

    /// <summary>Stiffness k_pe of the open device.</summary>
    public required ForcePerLength PostElasticStiffness { get; init; }

    /// <summary>Prestress F_y of the cables.</summary>
    public required Force Prestress { get; init; }

    /// <summary>Force F_u at which the cables yield, without the fuses.</summary>
    public required Force UltimateForce { get; init; }

    /// <summary>Displacement d_u at which the cables yield.</summary>
    public required Length DisplacementCapacity { get; init; }

    /// <summary>Yield force of the fuses over the prestress, beta.</summary>
    public required double FuseRatio { get; init; }

    /// <summary>Secant stiffness k_eff at the amplitude.</summary>
    public required ForcePerLength EffectiveStiffness { get; init; }

    /// <summary>Equivalent viscous damping xi_eff, if the device closes again.</summary>
    public double? EffectiveDamping { get; init; }

    /// <summary>Displacement d_res that remains after static unloading.</summary>
    public required Length ResidualDisplacement { get; init; }

    /// <summary>Force F_cd for the skeleton, the connections and the members.</summary>
    public required Force CapacityForce { get; init; }

    /// <summary>One cycle at the amplitude, if the device closes again.</summary>
    public Curve<Length, Force>? Loop { get; init; }

    /// <summary>The non-linear elastic link of a model with two links in parallel.</summary>
    public required Curve<Length, Force> ElasticLink { get; init; }

    /// <summary>The elastic-perfectly plastic link of that model.</summary>
    public required Curve<Length, Force> PlasticLink { get; init; }
}
