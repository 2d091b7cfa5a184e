namespace CodeRules.En1993.Plates;

/// <summary>The ids of what one check leaves out and the whole girder verifies.</summary>
internal static class Gaps
{
    public const string StiffenerTorsion = "stiffener-torsion";
    public const string BendingWithShear = "bending-shear";
}
