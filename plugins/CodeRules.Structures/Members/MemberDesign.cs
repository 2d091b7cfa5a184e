using UnitsNet;

namespace CodeRules.Structures;

/// <summary>What a member of a structure is made of, and how it is held. Its group fills what it leaves out.</summary>
[Inputs]
public sealed partial record MemberDesign
{
    /// <summary>Section: a name of the catalogue, or one of your own.</summary>
    [Symbol("section", Catalogue = Catalogues.Section)] public string? Section { get; init; }

    /// <summary>Steel grade.</summary>
    [Symbol("grade", Catalogue = Catalogues.Grade)] public string? Grade { get; init; }

    /// <summary>False leaves the member unverified.</summary>
    [Symbol("verify")] public bool? IsVerified { get; init; }

    /// <summary>Buckling length about the major axis. Left out, k_cr times the system length.</summary>
    [Symbol("L_cr_y", Unit = "m"), Positive] public Length? MajorBucklingLength { get; init; }

    /// <summary>Buckling length about the minor axis. Left out, k_cr times the system length.</summary>
    [Symbol("L_cr_z", Unit = "m"), Positive] public Length? MinorBucklingLength { get; init; }

    /// <summary>
    /// Factor on both system lengths; 1 if left out. Welded tubes may take 0.9 as chords, 0.75 as braces.
    /// </summary>
    [Symbol("k_cr"), Positive, Usual(Min = 0.5, Max = 5)] public double? LengthFactor { get; init; }

    /// <summary>
    /// Length between restraints against lateral-torsional buckling. Left out, the greater of L_cr_z and the system
    /// length about z.
    /// </summary>
    [Symbol("L_LT", Unit = "m"), Positive] public Length? UnrestrainedLength { get; init; }

    /// <summary>Whether it is held all along against lateral-torsional buckling.</summary>
    [Symbol("restrained")] public bool? IsRestrained { get; init; }

    /// <summary>Whether it is held all along against twist. Left out, as restrained.</summary>
    [Symbol("twist_restrained")] public bool? IsTwistRestrained { get; init; }

    /// <summary>Whether the loads on a channel pass through its shear centre.</summary>
    [Symbol("no_torsion")] public bool? HasNoTorsion { get; init; }

    /// <summary>Height of the load above the shear centre. Left out, half the depth.</summary>
    [Symbol("z_g"), NonNegative] public Length? LoadHeight { get; init; }

    static partial void Fill(InputFiller inputs)
    {
        if (inputs.FindSection("section", out var error) is null && error is not null)
        {
            inputs.Refuse("section", error);
        }

        SteelKinds.RefuseUnknownGrade(inputs);
    }
}
