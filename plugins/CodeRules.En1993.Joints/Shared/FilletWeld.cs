using static CodeRules.En1993.Joints.JointParameters;

namespace CodeRules.En1993.Joints;

/// <summary>
/// The strength of a fillet weld (4.5), as formulas for a step of any check that lists <see cref="gamma_M2"/>.
/// In each, f_u and beta_w are those of the weaker part.
/// </summary>
public static class FilletWeld
{
    /// <summary>The least throat (4.5.2(2)).</summary>
    public static Value LeastThroat => 3 * mm;

    /// <summary>The design shear strength f_vw_d (4.4).</summary>
    public static Value ShearStrength(Calc calc, Value f_u, Value beta_w) => f_u / (Sqrt(3) * beta_w * calc.Parameter(gamma_M2));

    /// <summary>The throat of a single fillet that is as strong as a wall of thickness t and yield strength f_y pulling across it (4.5.3.2).</summary>
    public static Value FullStrengthThroat(Calc calc, Value t, Value f_y, Value f_u, Value beta_w, Value gamma_M0) =>
        Sqrt(2) * beta_w * (calc.Parameter(gamma_M2) / gamma_M0) * (f_y / f_u) * t;
}
