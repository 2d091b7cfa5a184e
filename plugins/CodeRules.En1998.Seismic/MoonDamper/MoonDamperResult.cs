using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>The properties of a moon damper.</summary>
[JsonQuantities]
public sealed record MoonDamperResult
{
    /// <summary>Its resistance, stiffness and curves.</summary>
    public required DamperResult Damper { get; init; }

    /// <summary>Column force N_col_cd from this storey.</summary>
    public required Force ColumnForce { get; init; }

    /// <summary>Vertical force V_unb on the beam.</summary>
    public required Force UnbalancedForce { get; init; }

    /// <summary>Its moment M_unb, if the beam's span is given.</summary>
    public Torque? UnbalancedMoment { get; init; }

    /// <summary>Stiffness k_sys of the device and its brace in series, if that is given.</summary>
    public ForcePerLength? SystemStiffness { get; init; }
}
