using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>The properties of a triangular damper.</summary>
[JsonQuantities]
public sealed record TriangularDamperResult
{
    /// <summary>Its resistance, stiffness and curves.</summary>
    public required DamperResult Damper { get; init; }

    /// <summary>Design force N_br_cd of a brace, if its inclination is given.</summary>
    public Force? BraceForce { get; init; }

    /// <summary>Moment M_cd at the clamp, if the plates' height is given.</summary>
    public Torque? ClampMoment { get; init; }

    /// <summary>Stiffness k_sys of the device and its braces in series, if they are given.</summary>
    public ForcePerLength? SystemStiffness { get; init; }
}
