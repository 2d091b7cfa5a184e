namespace CodeRules.Structures;

/// <summary>
/// The fields of a <see cref="MemberDesign"/> in plain numbers, with the defaults of its group filled in.
/// </summary>
internal sealed record MemberSettings
{
    public string? Section { get; init; }

    public string? Grade { get; init; }

    public bool IsVerified { get; init; } = true;

    public double? L_cr_y { get; init; }

    public double? L_cr_z { get; init; }

    public double k_cr { get; init; } = 1;

    public double? L_LT { get; init; }

    public bool IsRestrained { get; init; }

    public bool? IsTwistRestrained { get; init; }

    public bool HasNoTorsion { get; init; }

    public double? z_g { get; init; }

    /// <summary>
    /// These settings, with what an unlogged row gives in their place: first a group's, then a member's.
    /// </summary>
    public MemberSettings With(MemberDesign.Symbols row) => new()
    {
        Section = row.section ?? Section,
        Grade = row.grade ?? Grade,
        IsVerified = row.verify?.Unlogged ?? IsVerified,
        L_cr_y = row.L_cr_y?.SI ?? L_cr_y,
        L_cr_z = row.L_cr_z?.SI ?? L_cr_z,
        k_cr = row.k_cr?.SI ?? k_cr,
        L_LT = row.L_LT?.SI ?? L_LT,
        IsRestrained = row.restrained?.Unlogged ?? IsRestrained,
        IsTwistRestrained = row.twist_restrained?.Unlogged ?? IsTwistRestrained,
        HasNoTorsion = row.no_torsion?.Unlogged ?? HasNoTorsion,
        z_g = row.z_g?.SI ?? z_g,
    };
}
