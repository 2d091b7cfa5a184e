namespace CodeRules.En1993.Joints;

/// <summary>The ways in which a lap joint can fail.</summary>
internal static class LapFailure
{
    public static readonly Criterion BoltGroup = new("bolt-group", "3.7(1)", "Bolts in shear and bearing");
    public static readonly Criterion GrossSection = new("gross-section", "EN 1993-1-1, 6.2", "Gross section");
    public static readonly Criterion NetSection = new("net-section", "EN 1993-1-1, 6.2.3", "Net section");
    public static readonly Criterion BlockTearing = new("block-tearing", "3.10.2", "Block tearing");
    public static readonly Criterion PlateBuckling = new("plate-buckling", "Table 3.3, note 2", "Buckling between the bolts");
}
