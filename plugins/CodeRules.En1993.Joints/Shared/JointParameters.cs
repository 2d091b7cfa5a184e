namespace CodeRules.En1993.Joints;

/// <summary>The nationally determined parameters of EN 1993-1-8. Those for members and cross-sections are EN 1993-1-1's.</summary>
public static class JointParameters
{
    /// <summary>Partial factor for bolts, pins, welds and plates in bearing. A net section takes that of EN 1993-1-1.</summary>
    public static readonly Parameter gamma_M2 = new("en1993-1-8/gamma_M2", 1.25, "Table 2.1", "Partial factor for bolts, pins, welds and bearing");

    /// <summary>Partial factor for slip resistance at the serviceability limit state.</summary>
    public static readonly Parameter gamma_M3_ser = new("en1993-1-8/gamma_M3_ser", 1.1, "EN 1993-1-8, Table 2.1", "Partial factor for slip in service");

    /// <summary>Partial factor for joints in hollow-section lattice girders.</summary>
    public static readonly Parameter gamma_M5 = new("en1993-1-8/gamma_M5", 1.0, "Table 2.1", "Partial factor for joints in hollow-section girders");

    /// <summary>Partial factor for pins at the serviceability limit state.</summary>
    public static readonly Parameter gamma_M6_ser = new("en1993-1-8/gamma_M6_ser", 1.0, "Table 2.1", "Partial factor for pins in service");
}
