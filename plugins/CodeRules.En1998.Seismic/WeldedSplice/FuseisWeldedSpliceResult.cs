using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>The properties of a welded FUSEIS splice.</summary>
[JsonQuantities]
public sealed record FuseisWeldedSpliceResult
{
    /// <summary>Its resistances, stiffness and backbone.</summary>
    public required FuseisSpliceResult Splice { get; init; }

    /// <summary>Rotation theta_u at the ultimate strain of the flange plate.</summary>
    public required Angle UltimateRotation { get; init; }
}
