using UnitsNet;

namespace CodeRules.Statics;

/// <summary>What a support holds.</summary>
public enum Support
{
    /// <summary>Nothing.</summary>
    Free,

    /// <summary>Both translations and the rotation.</summary>
    Fixed,

    /// <summary>Both translations.</summary>
    Pinned,

    /// <summary>The translation along z: it rolls along x.</summary>
    RollerX,

    /// <summary>The translation along x: it rolls along z.</summary>
    RollerZ,

    /// <summary>The translation along z and the rotation: it slides along x.</summary>
    SliderX,

    /// <summary>The translation along x and the rotation: it slides along z.</summary>
    SliderZ,
}

/// <summary>A node of a plane frame.</summary>
[Inputs(Shared = true)]
public sealed partial record FrameNode
{
    /// <summary>Its name.</summary>
    [Symbol("id")] public required string Id { get; init; }

    /// <summary>Coordinate to the right.</summary>
    [Symbol("x", Unit = "m")] public required Length X { get; init; }

    /// <summary>Coordinate upwards.</summary>
    [Symbol("z", Unit = "m")] public required Length Z { get; init; }

    /// <summary>Its support. A roller or slider is named by the axis along which it moves; a slider holds the rotation.</summary>
    [Symbol("support", Default = "free")] public Support? Support { get; init; }

    /// <summary>Stiffness of a spring along x.</summary>
    [Symbol("k_x"), NonNegative] public ForcePerLength? HorizontalSpring { get; init; }

    /// <summary>Stiffness of a spring along z.</summary>
    [Symbol("k_z"), NonNegative] public ForcePerLength? VerticalSpring { get; init; }

    /// <summary>Stiffness of a spring against rotation.</summary>
    [Symbol("k_phi"), NonNegative] public RotationalStiffness? RotationalSpring { get; init; }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        Spring("k_x", x.k_x, Direction.X);
        Spring("k_z", x.k_z, Direction.Z);
        Spring("k_phi", x.k_phi, Direction.Rotation);

        void Spring(string name, Value? stiffness, Direction direction)
        {
            if (stiffness is { } k && (k > 0).Unlogged && NamedNode.Holds(x.support.Value, direction))
            {
                errors.Add(name, $"acts in a direction that the support '{x.support}' holds already: leave one of them out");
            }
        }
    }
}
