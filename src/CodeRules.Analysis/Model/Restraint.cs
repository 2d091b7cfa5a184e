namespace CodeRules.Analysis;

/// <summary>What ties one direction of a node to the ground. The default is nothing.</summary>
public readonly record struct Restraint
{
    /// <summary>A rigid support.</summary>
    public static Restraint Held => new() { IsHeld = true };

    /// <summary>Whether it is a rigid support.</summary>
    public bool IsHeld { get; private init; }

    /// <summary>The stiffness of its spring, in N/m or N*m/rad; 0 if it is none.</summary>
    public double Stiffness { get; private init; }

    /// <summary>Whether it gives a reaction.</summary>
    public bool Reacts => IsHeld || Stiffness > 0;

    /// <summary>A linear spring. One of stiffness 0 is no spring.</summary>
    /// <param name="stiffness">In N/m or N*m/rad.</param>
    public static Restraint Spring(double stiffness) => stiffness >= 0
        ? new() { Stiffness = stiffness }
        : throw new ArgumentOutOfRangeException(nameof(stiffness), "A spring's stiffness must be 0 or more.");
}
