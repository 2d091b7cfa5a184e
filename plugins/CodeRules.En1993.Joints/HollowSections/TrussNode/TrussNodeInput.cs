using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1993.Joints;

/// <summary>One node of a plane truss of welded hollow sections, in one combination.</summary>
[Inputs]
public sealed partial record TrussNodeInput : ICheckInput<TrussNodeResult>
{
    /// <summary>The members that meet at the node, with their forces at this end.</summary>
    [Symbol("members"), Bounds(Min = 1, Max = 24)] public required IReadOnlyList<TrussMember> Members { get; init; }

    // The load is no action of its own: the members' forces balance it, and they are verified.

    /// <summary>Load plus reaction on the node, along x.</summary>
    [Symbol("F_x", Default = "0 kN")] public Force? HorizontalLoad { get; init; }

    /// <summary>Load plus reaction on the node, along z: positive upwards.</summary>
    [Symbol("F_z", Default = "0 kN")] public Force? VerticalLoad { get; init; }

    /// <summary>Distance of the braces' meeting point from the chord's axis, away from them. 0 without g.</summary>
    [Symbol("e_0")] public Length? Eccentricity { get; init; }

    /// <summary>Gap between the outer braces on the chord face, negative for an overlap. Give this or e_0.</summary>
    [Symbol("g")] public Length? Gap { get; init; }

    /// <summary>The finish of members that state none. One cold-formed RHS makes all cold-formed.</summary>
    [Symbol("finish")] public Finish? Finish { get; init; }

    /// <summary>Whether cold-formed corners are normalised, tested for welding, or over 5 t from any weld.</summary>
    [Symbol("corners_weldable")] public bool AreCornersWeldable { get; init; }

    /// <summary>Whether the hidden toe of an overlapped brace is welded to the chord.</summary>
    [Symbol("hidden_seam_welded")] public bool IsHiddenSeamWelded { get; init; }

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

        var members = x.members.Unlogged;
        for (var i = 1; i < members.Count && !errors.Any; i++)
        {
            for (var earlier = 0; earlier < i; earlier++)
            {
                if (Math.Cos(members[i].phi.SI - members[earlier].phi.SI) > 1 - 1e-12)
                {
                    errors.Add("members", i, "phi", $"must differ from the direction of {members.KeyOf(earlier)}");
                }
            }
        }
    }
}
