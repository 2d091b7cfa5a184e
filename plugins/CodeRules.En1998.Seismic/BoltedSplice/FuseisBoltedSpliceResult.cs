using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>The properties of a bolted FUSEIS splice.</summary>
[JsonQuantities]
public sealed record FuseisBoltedSpliceResult
{
    /// <summary>Its resistances, stiffness and backbone.</summary>
    public required FuseisSpliceResult Splice { get; init; }

    /// <summary>Force N_buck at which the flange plate buckles.</summary>
    public required Force PlateBucklingForce { get; init; }

    /// <summary>Shear resistance F_v_Rd of one plane of a bolt, if the bolts are given.</summary>
    public Force? BoltShearResistance { get; init; }
}
