namespace CodeRules.En1993.Members;

/// <summary>A span between forks and its moments about y, in SI units.</summary>
internal readonly struct ForkedSpan
{
    public double L { get; init; }

    public double EI_z { get; init; }

    public double GI_t { get; init; }

    public double EI_w { get; init; }

    public double M_1 { get; init; }

    public double M_2 { get; init; }

    /// <summary>The moment at mid-length from the load between the ends.</summary>
    public double M_0 { get; init; }

    public SpanLoad Load { get; init; }

    /// <summary>The height of that load above the shear centre.</summary>
    public double z_g { get; init; }

    /// <summary>The monosymmetry constant; 0 for a section that is symmetric about y.</summary>
    public double z_j { get; init; }
}
