using CodeRules.Statics;

namespace CodeRules.Structures;

/// <summary>A node of a structure.</summary>
[Inputs]
public sealed partial record StructureNode
{
    /// <summary>Its name, place and support.</summary>
    public required FrameNode Node { get; init; }

    /// <summary>
    /// Whether it is held sideways, out of the plane, and against twist. Left out, only a rigid support is.
    /// </summary>
    [Symbol("held")] public bool? IsHeld { get; init; }

    /// <summary>Its welded joint.</summary>
    public NodeJoint? Joint { get; init; }
}
