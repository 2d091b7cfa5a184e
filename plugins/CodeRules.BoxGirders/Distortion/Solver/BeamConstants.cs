namespace CodeRules.BoxGirders;

/// <summary>The constants of the beam's equations, in SI units.</summary>
/// <param name="EI">The warping stiffness E I_D.</param>
/// <param name="K_D">The racking stiffness.</param>
/// <param name="eta">The distortional load per unit torque.</param>
/// <param name="f_TT">The flexibility in torsion.</param>
internal readonly record struct BeamConstants(double EI, double K_D, double eta, double f_TT)
{
    /// <summary>The shear flexibility in distortion. The classical beam has none.</summary>
    public double f_DD { get; init; }

    /// <summary>Its coupling with torsion.</summary>
    public double f_DT { get; init; }

    /// <summary>The torsional stiffness of the deck itself.</summary>
    public double C_t { get; init; }

    public double g_D => eta * f_DD + f_DT;

    public double g_T => eta * f_DT + f_TT;

    /// <summary>The fastest rate of decay. No element may be longer than its inverse.</summary>
    public double Rho => Math.Max(Math.Pow(K_D / EI, 0.25), Math.Max(Math.Sqrt(f_DD * K_D), eta * Math.Sqrt(C_t / EI)));

    /// <summary>
    /// With no foundation the equations are those of bending: gamma is the deflection and B the moment.
    /// </summary>
    public static BeamConstants OfBending(double EI) => new(EI, K_D: 0, eta: 0, f_TT: 1 / EI);
}
