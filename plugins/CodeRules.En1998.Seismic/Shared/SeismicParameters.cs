namespace CodeRules.En1998.Seismic;

/// <summary>The parameters that several checks use. Those of one check stand beside it, and the partial factors come from EN 1993-1-1.</summary>
internal static class SeismicParameters
{
    public static readonly Parameter gamma_ov = new("en1998/gamma_ov", 1.25, "EN 1998-1, 6.2(3)", "Overstrength factor of the material");

    /// <summary>Each system supplies its own recommended value.</summary>
    public static readonly Parameter q_max = new("en1998/q_max", null, "EN 1998-1, 6.3.2 and 4.2.3.1(7)", "Greatest behaviour factor of the system");

    public static readonly Parameter E_a = new("en1998/E_a", 210000, "EN 1993-1-1, 3.2.6", "Modulus of elasticity of steel, bars included", MPa);
}
