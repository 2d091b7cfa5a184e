using UnitsNet;

namespace CodeRules.En1993.Members;

/// <summary>A leg of an angle.</summary>
public enum AngleLeg
{
    /// <summary>The leg h; or either leg of an equal angle.</summary>
    [Word("long")]
    Longer,

    /// <summary>The leg b.</summary>
    [Word("short")]
    Shorter,
}

/// <summary>How an angle in tension is held by one leg: welded, or by one row of bolts.</summary>
[Inputs]
public sealed partial record AngleConnection
{
    /// <summary>Leg by which an angle in tension is held; long if left out.</summary>
    [Symbol("connected_leg")] public AngleLeg? Leg { get; init; }

    /// <summary>Number of bolts in the one row that holds an angle.</summary>
    [Symbol("n_bolts", Needs = "d_0"), Bounds(Min = 1)] public int? Bolts { get; init; }

    /// <summary>Diameter of their holes.</summary>
    [Symbol("d_0", Needs = "n_bolts"), Positive] public Length? HoleDiameter { get; init; }

    /// <summary>Distance of a single bolt from the edge of the leg.</summary>
    [Symbol("e_2", Needs = "n_bolts"), Positive] public Length? EdgeDistance { get; init; }

    /// <summary>Pitch of two or more bolts.</summary>
    [Symbol("p_1", Needs = "n_bolts"), Positive] public Length? Pitch { get; init; }
}
