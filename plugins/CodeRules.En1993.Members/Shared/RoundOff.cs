namespace CodeRules.En1993.Members;

/// <summary>
/// An analysis leaves round-off where an action is really zero, and that must not change a class or break a limit.
/// So an action up to a millionth of what the section can carry counts as zero.
/// </summary>
internal static class RoundOff
{
    private const double Share = 1e-6;
    private const string Reference = "5.1.1(2)";

    /// <summary>The greatest axial or shear force that counts as zero.</summary>
    public static Value OfForces(Calc calc, in SteelSection s) =>
        calc.Step("F_zero", Share * s.A * s.f_y, Reference, "Greatest force that is round-off", null, ProjectRule);

    /// <summary>
    /// The greatest moment about each axis that counts as zero. That about z also holds for a torque.
    /// </summary>
    public static Axes OfMoments(Calc calc, in SteelSection s)
    {
        const string AboutY = "Greatest moment about y that is round-off";
        const string AboutZ = "Greatest moment about z that is round-off";
        return new(
            calc.Step("M_y_zero", Share * s.W_el.y * s.f_y, Reference, AboutY, null, ProjectRule),
            calc.Step("M_z_zero", Share * s.W_el.z * s.f_y, Reference, AboutZ, null, ProjectRule));
    }
}
