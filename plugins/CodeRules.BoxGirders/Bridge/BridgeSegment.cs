using UnitsNet;

namespace CodeRules.BoxGirders;

/// <summary>A stretch of a bridge with its own plates, steel or load. What it leaves out is the bridge's.</summary>
[Inputs]
public sealed partial record BridgeSegment
{
    /// <summary>Its name.</summary>
    [Symbol("id")] public required string Id { get; init; }

    /// <summary>Where it starts, from the left end of the bridge.</summary>
    [Symbol("x_1", Unit = "m")] public required Length Start { get; init; }

    /// <summary>Where it ends.</summary>
    [Symbol("x_2", Unit = "m")] public required Length End { get; init; }

    /// <summary>Thickness of the deck plate or slab.</summary>
    [Symbol("t_t"), Positive] public Length? DeckThickness { get; init; }

    /// <summary>Thickness of one web.</summary>
    [Symbol("t_w"), Positive] public Length? WebThickness { get; init; }

    /// <summary>Thickness of the bottom flange.</summary>
    [Symbol("t_b"), Positive] public Length? BottomThickness { get; init; }

    /// <summary>Whether a concrete deck is in tension, as it is over a pier.</summary>
    [Symbol("cracked")] public bool? Cracked { get; init; }

    /// <summary>Area of one steel top flange.</summary>
    [Symbol("A_tf"), NonNegative] public Area? TopFlangeArea { get; init; }

    /// <summary>Area of all longitudinal stiffeners or reinforcement of the deck.</summary>
    [Symbol("A_st"), NonNegative] public Area? DeckStiffenerArea { get; init; }

    /// <summary>Area of the longitudinal stiffeners of one web.</summary>
    [Symbol("A_sw"), NonNegative] public Area? WebStiffenerArea { get; init; }

    /// <summary>Area of the longitudinal stiffeners of the bottom flange.</summary>
    [Symbol("A_sb"), NonNegative] public Area? BottomStiffenerArea { get; init; }

    /// <summary>The deck's close transverse stiffeners.</summary>
    [Part("{0}_t")] public StiffenedWall? StiffenedDeck { get; init; }

    /// <summary>A web's close transverse stiffeners.</summary>
    [Part("{0}_w")] public StiffenedWall? StiffenedWeb { get; init; }

    /// <summary>The bottom flange's close transverse stiffeners.</summary>
    [Part("{0}_b")] public StiffenedWall? StiffenedBottom { get; init; }

    /// <summary>Yield strength of the steel.</summary>
    [Symbol("f_y"), Positive] public Pressure? YieldStrength { get; init; }

    /// <summary>Characteristic permanent load on the finished section, instead of the bridge's.</summary>
    [Symbol("g_k", Action = true), Positive] public ForcePerLength? PermanentLoad { get; init; }

    /// <summary>Its eccentricity, positive to the right.</summary>
    [Symbol("e_g")] public Length? PermanentLoadEccentricity { get; init; }

    /// <summary>Permanent load on the steel alone, instead of the bridge's.</summary>
    [Symbol("g_a", Action = true), NonNegative] public ForcePerLength? LoadOnSteel { get; init; }
}
