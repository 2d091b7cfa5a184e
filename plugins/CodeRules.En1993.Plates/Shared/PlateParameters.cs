namespace CodeRules.En1993.Plates;

/// <summary>The nationally determined parameters of EN 1993-1-5.</summary>
internal static class PlateParameters
{
    public static readonly Parameter gamma_M0 =
        new("en1993-1-5/gamma_M0", 1.0, "EN 1993-1-1, 6.1", "Partial factor for cross-sections")
        {
            ForBridges = 1.0,
        };
    public static readonly Parameter gamma_M1 =
        new("en1993-1-5/gamma_M1", 1.0, "EN 1993-1-1, 6.1", "Partial factor for instability")
        {
            ForBridges = 1.1,
        };
    public static readonly Parameter eta = new("en1993-1-5/eta", 1.2, "5.1(2)", "Factor on the shear resistance, for steel up to 460 MPa");
    public static readonly Parameter eta_high = new("en1993-1-5/eta_high", 1.0, "5.1(2)", "Factor on the shear resistance, for steel above 460 MPa");
    public static readonly Parameter phi_h =
        new("en1993-1-5/phi_h", 2, "4.3(6)", "Greatest ratio f_yf/f_yw of a hybrid girder");

    public static readonly Parameter theta =
        new("en1993-1-5/theta", 6, "9.2.1(9)", "Margin of an open stiffener against torsional buckling");

    public static readonly Parameter k_rotation = new("en1993-1-5/k_rotation", 0.3, "8(1)", "Factor k where plastic rotation is used");
    public static readonly Parameter k_plastic = new("en1993-1-5/k_plastic", 0.4, "8(1)", "Factor k where the plastic moment is used");
    public static readonly Parameter k_elastic = new("en1993-1-5/k_elastic", 0.55, "8(1)", "Factor k where the elastic moment is used");
    public static readonly Parameter alpha_F0 = new("en1993-1-5/alpha_F0", 0.75, "2024, clause 8", "Imperfection factor for patch loading");
    public static readonly Parameter lambda_F0 = new("en1993-1-5/lambda_F0", 0.5, "2024, clause 8", "Plateau length for patch loading");
}
