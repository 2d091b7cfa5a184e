using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>The properties of a modified brace.</summary>
[JsonQuantities]
public sealed record ModifiedBraceResult
{
    /// <summary>Resistance in tension, N_pl_Rd.</summary>
    public required Force TensionResistance { get; init; }

    /// <summary>Buckling resistance N_b_Rd.</summary>
    public required Force BucklingResistance { get; init; }

    /// <summary>Non-dimensional slenderness lambda_bar.</summary>
    public required double Slenderness { get; init; }

    /// <summary>Overstrength Omega, if an action is given.</summary>
    public double? Overstrength { get; init; }

    /// <summary>Factor k_cd on the seismic effects in columns and beams, if an overstrength is known.</summary>
    public double? CapacityFactor { get; init; }

    /// <summary>Vertical force V_UNB on the splitting beam.</summary>
    public required Force VerticalUnbalancedForce { get; init; }

    /// <summary>Horizontal force H_UNB on the splitting beam.</summary>
    public required Force HorizontalUnbalancedForce { get; init; }

    /// <summary>Design force N_con_Ed of the connections.</summary>
    public required Force ConnectionForce { get; init; }

    /// <summary>Force against deformation for a pushover, tension positive.</summary>
    public required Curve<Length, Force> Backbone { get; init; }

    /// <summary>The same for a time history.</summary>
    public required Curve<Length, Force> TimeHistoryBackbone { get; init; }
}
