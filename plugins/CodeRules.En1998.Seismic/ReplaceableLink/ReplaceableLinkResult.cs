using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>The class of a link by its length (EN 1998-1, 6.8.2).</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1720", Justification = "Short and long are the words of the standard.")]
public enum LinkClass
{
    /// <summary>It yields in shear.</summary>
    Short,

    /// <summary>It yields in shear and bending.</summary>
    Intermediate,

    /// <summary>It yields in bending.</summary>
    Long,
}

/// <summary>The properties of a link of an eccentrically braced frame.</summary>
[JsonQuantities]
public sealed record ReplaceableLinkResult
{
    /// <summary>Its class by length.</summary>
    public required LinkClass Class { get; init; }

    /// <summary>Shear resistance V_Rd.</summary>
    public required Force ShearResistance { get; init; }

    /// <summary>Moment resistance M_Rd.</summary>
    public required Torque MomentResistance { get; init; }

    /// <summary>Plastic rotation capacity theta_pR.</summary>
    public required Angle RotationCapacity { get; init; }

    /// <summary>Shear force per transverse displacement, K_1.</summary>
    public required ForcePerLength Stiffness { get; init; }

    /// <summary>Overstrength Omega_i, if an action is given.</summary>
    public double? Overstrength { get; init; }

    /// <summary>Design shear V_j_Ed of its connection.</summary>
    public required Force JointShear { get; init; }

    /// <summary>Design moment M_j_Ed of its connection.</summary>
    public required Torque JointMoment { get; init; }

    /// <summary>Shear against rotation, for a replaceable link.</summary>
    public Curve<Angle, Force>? Backbone { get; init; }
}
