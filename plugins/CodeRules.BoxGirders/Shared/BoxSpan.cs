using UnitsNet;

namespace CodeRules.BoxGirders;

/// <summary>Whether the section can warp at an end of the span.</summary>
public enum EndWarping
{
    /// <summary>It can: an end support.</summary>
    Free,

    /// <summary>It cannot: a built-in end, or a pier with the next span loaded alike.</summary>
    Restrained,
}

/// <summary>One straight span between rigid support diaphragms that are held against twist.</summary>
[Inputs]
public sealed partial record BoxSpan
{
    /// <summary>Span between the support diaphragms.</summary>
    [Symbol("L", Unit = "m"), Positive] public required Length Length { get; init; }

    /// <summary>Warping at the left end. free: an end support; restrained: built in, or a pier with the next span loaded alike.</summary>
    [Symbol("end_left", Default = "free")] public EndWarping? LeftEnd { get; init; }

    /// <summary>Warping at the right end.</summary>
    [Symbol("end_right", Default = "free")] public EndWarping? RightEnd { get; init; }
}
