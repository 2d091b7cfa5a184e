using UnitsNet;

namespace CodeRules.En1993.Plates;

/// <summary>The two ways in which EN 1993-1-5 counts plate buckling.</summary>
public enum GirderMethod
{
    /// <summary>Sections 4 to 7.</summary>
    EffectiveWidth,

    /// <summary>Section 10.</summary>
    ReducedStress,
}

/// <summary>A flange of a girder.</summary>
public enum GirderFlange
{
    /// <summary>The bottom flange.</summary>
    Bottom,

    /// <summary>The top flange.</summary>
    Top,
}

/// <summary>One section of a welded I girder and its web panel, under all their actions.</summary>
[Inputs]
public sealed partial record GirderInput : ICheckInput<GirderResult>
{
    /// <summary>The girder.</summary>
    public required PlateGirder Girder { get; init; }

    /// <summary>
    /// Effective widths (sections 4 to 7), or reduced stresses (section 10) for a plain web without F_Ed.
    /// </summary>
    [Symbol("method", Default = "effective-width")] public GirderMethod? Method { get; init; }

    /// <summary>Design axial force at the gross centroid, tension positive.</summary>
    [Symbol("N_Ed")] public Force? AxialForce { get; init; }

    /// <summary>Design bending moment, sagging positive.</summary>
    [Symbol("M_Ed")] public Torque? BendingMoment { get; init; }

    /// <summary>Design shear force: the greater of those on either side of the transverse force.</summary>
    [Symbol("V_Ed")] public Force? ShearForce { get; init; }

    /// <summary>The end post. Rigid also for an inner panel and at an inner support; never for load type c.</summary>
    [Symbol("end_post", Default = "non-rigid")] public EndPost? EndPost { get; init; }

    /// <summary>Design transverse force, which presses on the web with no stiffener under it.</summary>
    [Symbol("F_Ed", Needs = "s_s"), NonNegative] public Force? TransverseForce { get; init; }

    /// <summary>Length of stiff bearing.</summary>
    [Symbol("s_s"), NonNegative] public Length? BearingLength { get; init; }

    /// <summary>The loaded flange. Type b loads both, and gives the values of this one.</summary>
    [Symbol("force_on", Default = "bottom")] public GirderFlange? ForceOn { get; init; }

    /// <summary>
    /// Load type of Figure 6.1. a: resisted by shear; b: straight through the web; c: at an unstiffened end.
    /// </summary>
    [Symbol("load_type", Default = "a")] public LoadType? LoadType { get; init; }

    /// <summary>Distance from the girder's end to the near edge of the bearing. For type c.</summary>
    [Symbol("c"), NonNegative] public Length? EndDistance { get; init; }

    /// <summary>Generation of the standard, for the transverse force.</summary>
    [Symbol("edition", Default = "2006")] public Edition? Edition { get; init; }

    /// <summary>Which resistance to the force is taken where both values of m_2 hold.</summary>
    [Symbol("m_2_choice", Default = "lower")] public WebTermChoice? WebTermChoice { get; init; }

    /// <summary>Whether to verify the force with shear. Edition 2024 and annex DE always do.</summary>
    [Symbol("force_with_shear", Default = "true")] public bool? ForceWithShear { get; init; }

    static partial void Validate(Symbols x, InputErrors errors) =>
        PatchLoadingInput.ValidateEnd(x.load_type.Value, x.c, errors);
}

/// <summary>The properties and resistances of a girder. The method of reduced stresses gives no resistances.</summary>
[JsonQuantities]
public sealed record GirderResult
{
    /// <summary>The effective section.</summary>
    public EffectiveSectionResult? Section { get; init; }

    /// <summary>The resistance to shear.</summary>
    public ShearBucklingResult? Shear { get; init; }

    /// <summary>The resistance to the transverse force, if s_s is given.</summary>
    public PatchLoadingResult? Force { get; init; }
}
