using UnitsNet;

namespace CodeRules.Structures;

/// <summary>The forces at one place of a member. Of the sign conventions, only that of N matters.</summary>
[Inputs]
public sealed partial record ForceRow
{
    /// <summary>The member's id.</summary>
    [Symbol("member")] public required string Member { get; init; }

    /// <summary>The combination that gives these forces. Give this, case or load.</summary>
    [Symbol("combination")] public string? Combination { get; init; }

    /// <summary>The load case that gives these forces.</summary>
    [Symbol("case")] public string? Case { get; init; }

    /// <summary>A name that is a load case if load_cases lists it, and else a combination.</summary>
    [Symbol("load")] public string? Load { get; init; }

    /// <summary>Parts the diagrams of one name. max and min are bounds, and mode is left out.</summary>
    [Symbol("step")] public string? Step { get; init; }

    /// <summary>Distance from the member's start. Give this or x_rel.</summary>
    [Symbol("x", Unit = "m")] public Length? Place { get; init; }

    /// <summary>That distance over the member's length.</summary>
    [Symbol("x_rel"), Bounds(Min = 0, Max = 1)] public double? RelativePlace { get; init; }

    /// <summary>Axial force; tension is positive.</summary>
    [Symbol("N", Action = true)] public Force? AxialForce { get; init; }

    /// <summary>Shear that goes with M_z.</summary>
    [Symbol("V_y", Action = true)] public Force? MinorShear { get; init; }

    /// <summary>Shear that goes with M_y.</summary>
    [Symbol("V_z", Action = true)] public Force? MajorShear { get; init; }

    /// <summary>Torque.</summary>
    [Symbol("T", Action = true)] public Torque? Torque { get; init; }

    /// <summary>Moment about the major axis.</summary>
    [Symbol("M_y", Action = true)] public Torque? MajorMoment { get; init; }

    /// <summary>Moment about the minor axis.</summary>
    [Symbol("M_z", Action = true)] public Torque? MinorMoment { get; init; }
}
