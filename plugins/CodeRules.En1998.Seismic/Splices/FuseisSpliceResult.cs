using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>What the bolted and the welded FUSEIS splice both give. Moments are magnitudes.</summary>
[JsonQuantities]
public sealed record FuseisSpliceResult
{
    /// <summary>Sagging resistance M_Rd_pos.</summary>
    public required Torque SaggingResistance { get; init; }

    /// <summary>Hogging resistance M_Rd_neg.</summary>
    public required Torque HoggingResistance { get; init; }

    /// <summary>Greatest sagging moment M_max_pos, for capacity design.</summary>
    public required Torque GreatestSaggingMoment { get; init; }

    /// <summary>Greatest hogging moment M_max_neg, for capacity design.</summary>
    public required Torque GreatestHoggingMoment { get; init; }

    /// <summary>Shear resistance V_Rd of the web plates.</summary>
    public required Force ShearResistance { get; init; }

    /// <summary>Design shear V_Ed, if the distance between the splices is given.</summary>
    public Force? CapacityShear { get; init; }

    /// <summary>Force N_con_Ed for the flange plate's bolts or welds.</summary>
    public required Force ConnectionForce { get; init; }

    /// <summary>The spring K_ini of the linear model.</summary>
    public required RotationalStiffness Stiffness { get; init; }

    /// <summary>Rotation limit theta_lim.</summary>
    public required Angle RotationLimit { get; init; }

    /// <summary>Overstrength Omega_i, if a design moment is given.</summary>
    public double? Overstrength { get; init; }

    /// <summary>Moment against total rotation, sagging positive.</summary>
    public required Curve<Angle, Torque> Backbone { get; init; }
}
