namespace CodeRules.En1993.Members;

/// <summary>The nationally determined parameters of EN 1993-1-1 that other rule sets use too.</summary>
public static class SteelParameters
{
    /// <summary>The partial factor for cross-sections.</summary>
    public static readonly Parameter gamma_M0 =
        new("en1993-1-1/gamma_M0", 1.0, "EN 1993-1-1, 6.1", "Partial factor for cross-sections")
        {
            ForBridges = 1.0,
        };

    /// <summary>The partial factor for the instability of members.</summary>
    public static readonly Parameter gamma_M1 =
        new("en1993-1-1/gamma_M1", 1.0, "EN 1993-1-1, 6.1", "Partial factor for instability")
        {
            ForBridges = 1.1,
        };

    /// <summary>
    /// The partial factor for the fracture of a net section. That of bolts, pins and welds is another.
    /// </summary>
    public static readonly Parameter gamma_M2 =
        new("en1993-1-1/gamma_M2", 1.25, "EN 1993-1-1, 6.1", "Partial factor for the fracture of a net section")
        {
            ForBridges = 1.25,
        };

    /// <summary>The least ratio of tensile strength to yield strength, where a net section must be ductile.</summary>
    public static readonly Parameter fu_fy_min = new(
        "en1993-1-1/fu_fy_min", 1.10, "EN 1993-1-1, 3.2.2(1)", "Least ratio of tensile strength to yield strength");

    /// <summary>The factor for strain hardening in a sheared web.</summary>
    public static readonly Parameter eta = new(
        "en1993-1-5/eta", 1.2, "EN 1993-1-5, 5.1(2)", "Factor for strain hardening in shear");

    /// <summary>What takes the place of <see cref="eta"/> for steel above 460 MPa.</summary>
    public static readonly Parameter eta_high = new(
        "en1993-1-5/eta_high", 1.0, "EN 1993-1-5, 5.1(2)", "Factor for strain hardening in shear, above 460 MPa");
}
