namespace CodeRules.En1993.Plates;

/// <summary>The texts that the formulas were read or confirmed in.</summary>
internal static class PlateSources
{
    public const string Ceranic =
        "A. Ceranic, Influence of longitudinal stiffeners on behavior and ultimate resistance of plate girders subjected to patch loading, "
            + "PhD thesis, Belgrade, 2022";

    public const string Transcription = "An unofficial transcription of EN 1993-1-5:2006 + AC:2009";
    public const string Commentary =
        "B. Johansson et al., Commentary and worked examples to EN 1993-1-5, EUR 22898, 2007";
    public const string Metku = "K. Mela, metku library, module en1993_1_5";
    public const string SteelBuildings = "Steel Buildings in Europe, Multi-storey, Parts 8 and 10";
    public const string Tekla = "Tekla Structural Designer 2025 reference guide, Shear capacity (Beams: EC3)";
    public const string CourseNotes = "CE202 course notes, Plate girders (EN 1993-1-5), examples PG-1 and PG-2";
    public const string EurocodeDesign = "eurocodedesign library, test values of its effective width method";
    public const string AdvisoryDesk = "SCI Advisory Desk notes AD 378 and AD 537";
}
