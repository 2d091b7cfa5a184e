using UnitsNet;

namespace CodeRules.En1993.Members;

/// <summary>
/// What the buckling of a member depends on besides its section, strength and lengths. All of it is optional.
/// </summary>
[Inputs]
public sealed partial record BucklingInput
{
    /// <summary>Modulus of elasticity.</summary>
    [Symbol("E", Default = "210000 MPa"), Positive] public Pressure? ElasticModulus { get; init; }

    /// <summary>Shear modulus.</summary>
    [Symbol("G", Default = "81000 MPa"), Positive] public Pressure? ShearModulus { get; init; }

    /// <summary>Whether the steel is S460, which has its own buckling curves.</summary>
    [Symbol("s460", Default = "false")] public bool? IsS460 { get; init; }

    /// <summary>Buckling curve about the major axis, instead of that of Table 6.2.</summary>
    [Symbol("curve_y")] public BucklingCurve? MajorCurve { get; init; }

    /// <summary>Buckling curve about the minor axis, instead of that of Table 6.2.</summary>
    [Symbol("curve_z")] public BucklingCurve? MinorCurve { get; init; }

    /// <summary>Buckling length for torsional buckling. It counts for open sections only.</summary>
    [Symbol("L_cr_T"), Positive] public Length? TorsionalLength { get; init; }

    /// <summary>
    /// Buckling length of an angle about its minor principal axis; the greater of the other two if left out.
    /// </summary>
    [Symbol("L_cr_v"), Positive] public Length? PrincipalLength { get; init; }
}
