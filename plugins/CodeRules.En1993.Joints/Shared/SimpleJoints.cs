namespace CodeRules.En1993.Joints;

/// <summary>What the checks of bolts, pins and welds say alike.</summary>
internal static class SimpleJoints
{
    public const string Standard = "EN 1993-1-8", Edition = "2005 + AC:2009", SteelRange = "Plates with a yield strength up to 460 MPa";

    public const string Transcription = "An unofficial transcription of EN 1993-1-8";

    /// <summary>
    /// An action up to this share of what the joint can carry is the round-off of an analysis, and counts as zero.
    /// </summary>
    public const double RoundOff = 1e-6;

    public static void LimitSteel(Calc calc, Value f_y) =>
        calc.Limit("steel-strength", f_y <= 460 * MPa, "1.1(1)", "Yield strength of the plates");
}
