namespace CodeRules.En1998.Seismic;

/// <summary>The ductility class of a dissipative structure.</summary>
public enum DuctilityClass
{
    /// <summary>DCM.</summary>
    [Word("dcm")] Medium,

    /// <summary>DCH.</summary>
    [Word("dch")] High,
}

/// <summary>The state that a building may reach in a non-linear analysis.</summary>
public enum PerformanceLevel
{
    /// <summary>Immediate occupancy.</summary>
    [Word("io")] ImmediateOccupancy,

    /// <summary>Life safety.</summary>
    [Word("ls")] LifeSafety,

    /// <summary>Collapse prevention.</summary>
    [Word("cp")] CollapsePrevention,
}
