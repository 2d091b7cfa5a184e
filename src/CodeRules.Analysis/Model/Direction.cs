namespace CodeRules.Analysis;

/// <summary>A way in which a node moves, or is loaded.</summary>
public enum Direction
{
    /// <summary>To the right.</summary>
    X,

    /// <summary>Upwards.</summary>
    Z,

    /// <summary>Anticlockwise.</summary>
    Rotation,
}

/// <summary>One direction of one node.</summary>
/// <param name="Node">The node's index in the model.</param>
/// <param name="Direction">The direction.</param>
public readonly record struct Freedom(int Node, Direction Direction);
