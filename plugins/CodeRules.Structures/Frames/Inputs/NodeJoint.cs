using CodeRules.En1993.Joints;
using UnitsNet;

namespace CodeRules.Structures;

/// <summary>Whether joints are verified.</summary>
public enum JointKind
{
    /// <summary>They are not.</summary>
    None,

    /// <summary>As welded joints of hollow sections.</summary>
    Welded,
}

/// <summary>The welded joint at a node of a structure. All of it is optional.</summary>
[Inputs]
public sealed partial record NodeJoint
{
    /// <summary>Whether its joint is verified. Left out, as the structure's joints.</summary>
    [Symbol("joint")] public JointKind? Kind { get; init; }

    /// <summary>Distance of the braces' meeting point from the chord's axis, away from them.</summary>
    [Symbol("e_0")] public Length? Eccentricity { get; init; }

    /// <summary>
    /// Gap between the outer braces, negative for an overlap. Without this and e_0, the structure's g.
    /// </summary>
    [Symbol("g")] public Length? Gap { get; init; }

    /// <summary>Hot-finished or cold-formed. Left out, cold if any of its members is.</summary>
    [Symbol("finish")] public Finish? Finish { get; init; }

    /// <summary>Whether cold-formed corners may be welded. Left out, as for the structure.</summary>
    [Symbol("corners_weldable")] public bool? AreCornersWeldable { get; init; }

    /// <summary>Whether the hidden toe of an overlapped brace is welded. Left out, as for the structure.</summary>
    [Symbol("hidden_seam_welded")] public bool? IsHiddenSeamWelded { get; init; }

    /// <summary>Whether the chord has assured through-thickness properties.</summary>
    [Symbol("through_thickness")] public bool HasThroughThicknessProperties { get; init; }

    /// <summary>Thickness of the division plate where the chord has a kink.</summary>
    [Symbol("t_p"), Positive] public Length? DivisionPlateThickness { get; init; }

    /// <summary>How the cleat that brings in the load stands on the chord.</summary>
    [Symbol("orientation", Group = "cleat")] public PlateOrientation? CleatOrientation { get; init; }

    /// <summary>Length of the cleat's weld on the chord.</summary>
    [Symbol("l_c", Group = "cleat"), Positive] public Length? CleatLength { get; init; }

    /// <summary>Thickness of the cleat.</summary>
    [Symbol("t_c", Group = "cleat"), Positive] public Length? CleatThickness { get; init; }

    /// <summary>Yield strength of the cleat.</summary>
    [Symbol("f_yc", Group = "cleat"), Positive, Usual(Min = 30, Max = 2500)]
    public Pressure? CleatYieldStrength { get; init; }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        if (x is { g: not null, e_0: not null })
        {
            errors.Add("e_0", "must not be given with g: each follows from the other");
        }
    }
}
