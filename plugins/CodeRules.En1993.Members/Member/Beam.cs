namespace CodeRules.En1993.Members;

/// <summary>A member as the clauses on buckling see it.</summary>
internal readonly struct Beam
{
    public SteelSection Section { get; init; }

    /// <summary>The class for the member's verifications.</summary>
    public Value Class { get; init; }

    /// <summary>The section moduli for that class.</summary>
    public Axes W { get; init; }

    /// <summary>The class that W_y is for.</summary>
    public Value class_W_y { get; init; }

    public Value A_eff { get; init; }

    public Value W_eff_y { get; init; }

    public Value f_d { get; init; }

    /// <summary>The moments about y.</summary>
    public Diagram Major { get; init; }

    /// <summary>The moments about z.</summary>
    public Diagram Minor { get; init; }

    /// <summary>What M_y compresses along the member.</summary>
    public Sides Compressed { get; init; }

    /// <summary>Whether there is a diagram of M_y, and it spans the length between the lateral restraints.</summary>
    public bool HasUsableDiagram { get; init; }
}
