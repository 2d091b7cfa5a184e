using UnitsNet;

namespace CodeRules.En1993.Members;

/// <summary>The part that a member plays in a truss, which sets its buckling length (BB.1).</summary>
public enum TrussRole
{
    /// <summary>None: the buckling length is the system length.</summary>
    None,

    /// <summary>A chord: 0.9 for a hollow section; for an I section, 0.9 in the plane of the truss.</summary>
    Chord,

    /// <summary>
    /// A hollow brace that is welded all round to hollow chords, with ends neither cropped nor flattened: 0.75.
    /// An open section that is welded or has two bolts or more at each end: 0.9 in the plane of the truss;
    /// such an angle takes the effective slendernesses of BB.1.2.
    /// </summary>
    Brace,

    /// <summary>A hollow brace in an overlap joint: 1.0.</summary>
    LappedBrace,

    /// <summary>A square brace by CIDECT's rule, which is not in the standard: 0.5 to 0.75.</summary>
    BraceCidect,
}

/// <summary>An axis of a section.</summary>
public enum SectionAxis
{
    /// <summary>The major axis, across the web.</summary>
    Y,

    /// <summary>The minor axis, along the web.</summary>
    Z,
}

/// <summary>A uniform steel member in compression alone.</summary>
[Inputs]
public sealed partial record FlexuralBucklingInput : ICheckInput<FlexuralBucklingResult>
{
    /// <summary>The section.</summary>
    public required SectionInput Section { get; init; }

    /// <summary>Steel grade. A name such as S355 fills f_y for the thickest part, and s460.</summary>
    [Symbol("grade", Catalogue = Catalogues.Grade)] public string? Grade { get; init; }

    /// <summary>Yield strength.</summary>
    [Symbol("f_y", Required = true), Positive] public Pressure? YieldStrength { get; init; }

    /// <summary>Design axial force, compression positive.</summary>
    [Symbol("N_c_Ed", Default = "0 kN"), NonNegative] public Force? Compression { get; init; }

    /// <summary>System length for buckling about the major axis.</summary>
    [Symbol("L"), Positive] public Length? Length { get; init; }

    /// <summary>System length for buckling about the minor axis.</summary>
    [Symbol("L_z", Default = "L"), Positive] public Length? MinorLength { get; init; }

    /// <summary>Buckling length about the major axis. It is used as it is; if left out, it follows from L.</summary>
    [Symbol("L_cr_y"), Positive] public Length? MajorBucklingLength { get; init; }

    /// <summary>Buckling length about the minor axis. It is used as it is; if left out, it follows from L_z.</summary>
    [Symbol("L_cr_z"), Positive] public Length? MinorBucklingLength { get; init; }

    /// <summary>Part that it plays in a truss. It sets the ratio of buckling length to system length.</summary>
    [Symbol("truss_role", Default = "none")] public TrussRole? TrussRole { get; init; }

    /// <summary>
    /// Axis about which an open section buckles in the plane of its truss. y: the web lies in that plane.
    /// </summary>
    [Symbol("in_plane_axis", Default = "y")] public SectionAxis? InPlaneAxis { get; init; }

    /// <summary>Width of the chord. For brace-cidect.</summary>
    [Symbol("b_0"), Positive] public Length? ChordWidth { get; init; }

    /// <summary>Moduli, curves and torsional buckling.</summary>
    public BucklingInput? Buckling { get; init; }

    static partial void Fill(InputFiller inputs) => Steel.Fill(inputs, "f_y, s460");

    static partial void Validate(Symbols x, InputErrors errors)
    {
        if ((x.L_cr_y ?? x.L) is null || (x.L_cr_z ?? x.L_z) is null)
        {
            errors.Add("L", "is missing: give the system length, or both buckling lengths L_cr_y and L_cr_z");
        }

        Steel.Validate(errors, x.f_y, x.Buckling.s460);
        var role = x.truss_role.Value;
        var shape = x.Section.shape.Value;
        var isHollow = shape is SectionShape.Rhs or SectionShape.Chs;
        if (role != Members.TrussRole.None && shape is SectionShape.Round or SectionShape.Flat && !errors.Any)
        {
            errors.Add("truss_role", "is not for solid bars: give the buckling lengths instead");
        }

        if (role == Members.TrussRole.LappedBrace && !isHollow && !errors.Any)
        {
            errors.Add("truss_role", "lapped-brace is for hollow sections only: give the buckling lengths");
        }

        if (role == Members.TrussRole.BraceCidect)
        {
            var isSquare = x.Section.shape.Is(SectionShape.Rhs) & x.Section.h.OrZero().Is(x.Section.b.OrZero());
            errors.Unless(isSquare, "truss_role", "brace-cidect is for square hollow sections only");
            if (x.b_0 is null)
            {
                errors.Add("b_0", "is missing: brace-cidect needs the width of the chord");
            }
        }
    }
}

/// <summary>The buckling resistance of a member in compression.</summary>
[JsonQuantities]
public sealed record FlexuralBucklingResult
{
    /// <summary>Buckling resistance N_b_Rd: the least of all modes.</summary>
    public required Force Resistance { get; init; }

    /// <summary>Resistance of the section N_c_Rd.</summary>
    public required Force SectionResistance { get; init; }

    /// <summary>Non-dimensional slendernesses lambda_y and lambda_z; of an angle brace, the effective ones.</summary>
    public required (double Major, double Minor) Slenderness { get; init; }

    /// <summary>Reduction factors chi_y and chi_z.</summary>
    public required (double Major, double Minor) ReductionFactor { get; init; }
}
