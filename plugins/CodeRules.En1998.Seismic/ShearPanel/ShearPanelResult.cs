using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>The properties of a shear panel.</summary>
[JsonQuantities]
public sealed record ShearPanelResult
{
    /// <summary>Angle alpha of the tension field from the vertical.</summary>
    public required Angle FieldAngle { get; init; }

    /// <summary>Shear resistance V_Rd.</summary>
    public required Force ShearResistance { get; init; }

    /// <summary>Plastic shear V_y of the strip model.</summary>
    public required Force YieldShear { get; init; }

    /// <summary>Overstrength Omega_i, if the design shear is given.</summary>
    public double? Overstrength { get; init; }

    /// <summary>Net load w_yb across the upper beam.</summary>
    public required ForcePerLength BeamLoad { get; init; }

    /// <summary>Load w_xc across a post.</summary>
    public required ForcePerLength PostLoad { get; init; }

    /// <summary>Force f_con_Ed on the connection of the worse edge.</summary>
    public required ForcePerLength EdgeForce { get; init; }

    /// <summary>Area A_strip of a strip.</summary>
    public required Area StripArea { get; init; }

    /// <summary>Force against plastic elongation of the longest strip.</summary>
    public required Curve<Length, Force> StripBackbone { get; init; }
}
