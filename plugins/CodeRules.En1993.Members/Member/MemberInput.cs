using System.ComponentModel;
using UnitsNet;

namespace CodeRules.En1993.Members;

/// <summary>The curves for lateral-torsional buckling.</summary>
public enum LtbMethod
{
    /// <summary>Those for rolled and equivalent welded sections, 6.3.2.3.</summary>
    Rolled,

    /// <summary>The general case, 6.3.2.2.</summary>
    General,
}

/// <summary>A uniform steel member in compression and bending, with forks at the ends of L_LT.</summary>
[Inputs]
public sealed partial record MemberInput : ICheckInput<MemberResult>
{
    /// <summary>The section.</summary>
    public required SectionInput Section { get; init; }

    /// <summary>Steel grade. A name such as S355 fills f_y for the thickest part, and s460.</summary>
    [Symbol("grade", Catalogue = Catalogues.Grade)] public string? Grade { get; init; }

    /// <summary>Yield strength.</summary>
    [Symbol("f_y", Required = true), Positive] public Pressure? YieldStrength { get; init; }

    /// <summary>Length that the diagram of M_y spans.</summary>
    [Symbol("L"), Positive] public required Length Length { get; init; }

    /// <summary>Buckling length about the major axis.</summary>
    [Symbol("L_cr_y", Default = "L"), Positive] public Length? MajorBucklingLength { get; init; }

    /// <summary>Buckling length about the minor axis.</summary>
    [Symbol("L_cr_z", Default = "L"), Positive] public Length? MinorBucklingLength { get; init; }

    /// <summary>Length between restraints against lateral-torsional buckling.</summary>
    [Symbol("L_LT", Default = "L"), Positive] public Length? UnrestrainedLength { get; init; }

    /// <summary>Design axial force, tension positive.</summary>
    [Symbol("N_Ed", Default = "0 kN")] public Force? AxialForce { get; init; }

    /// <summary>Design shear force along the web.</summary>
    [Symbol("V_z_Ed", Default = "0 kN")] public Force? MajorShear { get; init; }

    /// <summary>Design shear force along the flanges.</summary>
    [Symbol("V_y_Ed", Default = "0 kN")] public Force? MinorShear { get; init; }

    /// <summary>The moments about the major axis.</summary>
    public MajorMoments? MajorMoments { get; init; }

    /// <summary>The moments about the minor axis.</summary>
    public MinorMoments? MinorMoments { get; init; }

    /// <summary>
    /// Height of the load above the shear centre; positive destabilises. If left out: on top of the section with a load
    /// between the ends or with C_2, else 0.
    /// </summary>
    [Symbol("z_g")] public Length? LoadHeight { get; init; }

    /// <summary>Whether it is held all along against lateral-torsional buckling.</summary>
    [Symbol("restrained")] public bool IsRestrained { get; init; }

    /// <summary>Whether it is held all along against twist, and so also against lateral-torsional buckling.</summary>
    [Symbol("twist_restrained", Default = "restrained")] public bool? IsTwistRestrained { get; init; }

    /// <summary>Whether the loads on a channel pass through its shear centre.</summary>
    [Symbol("no_torsion")] public bool HasNoTorsion { get; init; }

    /// <summary>
    /// Curves for lateral-torsional buckling. rolled: 6.3.2.3; general: 6.3.2.2. If left out, a welded section of
    /// class 4 takes general.
    /// </summary>
    [Symbol("ltb_method", Default = "rolled")] public LtbMethod? Method { get; init; }

    /// <summary>
    /// Whether it buckles about the major axis in a sway mode. If left out, L_cr_y above L implies one.
    /// </summary>
    [Symbol("sway_y", Default = "false")] public bool? MajorSway { get; init; }

    /// <summary>
    /// Whether it buckles about the minor axis in a sway mode. If left out, L_cr_z above L implies one.
    /// </summary>
    [Symbol("sway_z", Default = "false")] public bool? MinorSway { get; init; }

    /// <summary>Moduli, curves and torsional buckling. L_cr_T is L_LT if left out.</summary>
    public BucklingInput? Buckling { get; init; }

    /// <summary>Elastic critical moment, from elsewhere. A cantilever needs it, with k_c = 1.</summary>
    [Symbol("M_cr"), Positive] public Torque? CriticalMoment { get; init; }

    /// <summary>Factor of the critical moment for the shape of the diagram.</summary>
    [Symbol("C_1"), Positive] public double? DiagramFactor { get; init; }

    /// <summary>Factor of the critical moment for the height of the load.</summary>
    [Symbol("C_2"), NonNegative] public double? LoadHeightFactor { get; init; }

    /// <summary>Correction factor of Table 6.6.</summary>
    [Symbol("k_c"), Bounds(Min = 0.6, Max = 1)] public double? CorrectionFactor { get; init; }

    /// <summary>Equivalent uniform moment factor about the major axis.</summary>
    [Symbol("C_my"), Bounds(Min = 0.4, Max = 1)] public double? MajorMomentFactor { get; init; }

    /// <summary>Equivalent uniform moment factor about the minor axis.</summary>
    [Symbol("C_mz"), Bounds(Min = 0.4, Max = 1)] public double? MinorMomentFactor { get; init; }

    /// <summary>Equivalent uniform moment factor for lateral-torsional buckling.</summary>
    [Symbol("C_mLT"), Bounds(Min = 0.4, Max = 1)] public double? TorsionalMomentFactor { get; init; }

    /// <summary><see cref="MajorSway"/>, as a plain flag, whose false leaves it out.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool SwaysAboutMajor { get => MajorSway == true; init => MajorSway = value ? true : null; }

    /// <summary><see cref="MinorSway"/>, as a plain flag, whose false leaves it out.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool SwaysAboutMinor { get => MinorSway == true; init => MinorSway = value ? true : null; }

    static partial void Fill(InputFiller inputs) => Steel.Fill(inputs, "f_y, s460");

    static partial void Validate(Symbols x, InputErrors errors)
    {
        Steel.Validate(errors, x.f_y, x.Buckling.s460);
        AsymmetricMember.Validate(x, errors);
    }
}

/// <summary>The buckling resistances of a member.</summary>
[JsonQuantities]
public sealed record MemberResult
{
    /// <summary>Class under the given actions; 3 for a solid bar.</summary>
    public required int Class { get; init; }

    /// <summary>Buckling resistance to compression alone N_b_Rd, unless its effective section is not covered.</summary>
    public Force? CompressionResistance { get; init; }

    /// <summary>
    /// Buckling resistance to bending about the major axis alone M_b_Rd, likewise. An angle has none.
    /// </summary>
    public Torque? BendingResistance { get; init; }

    /// <summary>Elastic critical moment M_cr, if the member can buckle by twisting.</summary>
    public Torque? CriticalMoment { get; init; }
}
