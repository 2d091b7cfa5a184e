namespace CodeRules.En1993.Plates;

/// <summary>The nationally determined parameters of EN 1993-1-5.</summary>
internal static class PlateParameters
{
    public static readonly Parameter gamma_M0 = new("en1993-1-5/gamma_M0", 1.0, "EN 1993-1-1, 6.1", "Partial factor for cross-sections");
    public static readonly Parameter gamma_M1 = new("en1993-1-5/gamma_M1", 1.0, "EN 1993-1-1, 6.1", "Partial factor for instability");
    public static readonly Parameter alpha_F0 = new("en1993-1-5/alpha_F0", 0.75, "2024, clause 8", "Imperfection factor for patch loading");
    public static readonly Parameter lambda_F0 = new("en1993-1-5/lambda_F0", 0.5, "2024, clause 8", "Plateau length for patch loading");
}
