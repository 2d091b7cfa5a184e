namespace CodeRules.En1993.Plates;

/// <summary>The formulas of patch loading that an annex may replace.</summary>
internal static class PatchProvisions
{
    private const string Known = "It can read the inputs, s_s_eff, k_F and the flag stiffener_counted";

    public static readonly Provision CriticalForce =
        new("en1993-1-5/critical-force", "F_cr", kN, $"The critical force (6.5). {Known}.");

    public static readonly Provision WebTerm =
        new("en1993-1-5/web-term", "m_2", Unit.One, $"The web's term m_2 (6.9). {Known}, and m_1.");

    public static readonly Provision ReductionFactor =
        new("en1993-1-5/reduction-factor", "chi_F", Unit.One, $"The reduction factor (6.3). {Known}, and lambda_F.");

    public static readonly Provision ShearTerm = new(
        "en1993-1-5/shear-term", "eta_V", Unit.One,
        "The shear's term in the interaction with the force, which is then always verified. "
        + "It can read the inputs and V_bw_Rd.");
}
