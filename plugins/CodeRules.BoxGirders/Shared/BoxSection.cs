using UnitsNet;

namespace CodeRules.BoxGirders;

/// <summary>What the deck of a box is made of.</summary>
public enum Deck
{
    /// <summary>A steel plate.</summary>
    Steel,

    /// <summary>A concrete slab that acts with the steel trough.</summary>
    Concrete,
}

/// <summary>A single-cell box that is symmetric about its vertical axis, measured between the centre-lines of its walls.</summary>
[Inputs]
public sealed partial record BoxSection
{
    /// <summary>Distance between the webs' centre-lines at the mid-plane of the deck.</summary>
    [Symbol("b_t"), Positive] public required Length TopWidth { get; init; }

    /// <summary>Distance between the webs' centre-lines at the mid-plane of the bottom flange.</summary>
    [Symbol("b_b", Default = "b_t"), Positive] public Length? BottomWidth { get; init; }

    /// <summary>Vertical distance between the mid-planes of the deck and the bottom flange.</summary>
    [Symbol("h"), Positive] public required Length Depth { get; init; }

    /// <summary>Overhang of the deck on each side, from the web's centre-line.</summary>
    [Symbol("b_o", Default = "0 mm"), NonNegative] public Length? Overhang { get; init; }

    /// <summary>Thickness of the deck plate or slab.</summary>
    [Symbol("t_t"), Positive] public required Length DeckThickness { get; init; }

    /// <summary>Thickness of one web.</summary>
    [Symbol("t_w"), Positive] public required Length WebThickness { get; init; }

    /// <summary>Thickness of the bottom flange.</summary>
    [Symbol("t_b"), Positive] public required Length BottomThickness { get; init; }

    /// <summary>Material of the deck.</summary>
    [Symbol("deck", Default = "steel")] public Deck? Deck { get; init; }

    /// <summary>Strength class of a concrete deck. It fills deck, and n for short-term loads.</summary>
    [Symbol("concrete")] public ConcreteClass? ConcreteClass { get; init; }

    /// <summary>Modular ratio E/E_c for the duration of the load. Needed for a concrete deck.</summary>
    [Symbol("n"), Bounds(Min = 1)] public double? ModularRatio { get; init; }

    /// <summary>Whether a concrete deck is in tension.</summary>
    [Symbol("cracked")] public bool Cracked { get; init; }

    /// <summary>Area of one steel top flange, lumped at the top corner.</summary>
    [Symbol("A_tf", Default = "0 mm^2"), NonNegative] public Area? TopFlangeArea { get; init; }

    /// <summary>Area of all longitudinal stiffeners or reinforcement of the deck.</summary>
    [Symbol("A_st", Default = "0 mm^2"), NonNegative] public Area? DeckStiffenerArea { get; init; }

    /// <summary>Area of the longitudinal stiffeners of one web.</summary>
    [Symbol("A_sw", Default = "0 mm^2"), NonNegative] public Area? WebStiffenerArea { get; init; }

    /// <summary>Area of the longitudinal stiffeners of the bottom flange.</summary>
    [Symbol("A_sb", Default = "0 mm^2"), NonNegative] public Area? BottomStiffenerArea { get; init; }

    /// <summary>The deck's close transverse stiffeners.</summary>
    [Part("{0}_t")] public StiffenedWall? StiffenedDeck { get; init; }

    /// <summary>A web's close transverse stiffeners.</summary>
    [Part("{0}_w")] public StiffenedWall? StiffenedWeb { get; init; }

    /// <summary>The bottom flange's close transverse stiffeners.</summary>
    [Part("{0}_b")] public StiffenedWall? StiffenedBottom { get; init; }

    /// <summary>Modulus of elasticity of the steel.</summary>
    [Symbol("E", Default = "210000 MPa"), Positive] public Pressure? ElasticModulus { get; init; }

    static partial void Fill(InputFiller inputs) => Concrete.Fill(inputs);

    static partial void Validate(Symbols x, InputErrors errors)
    {
        if (x.deck.Value != BoxGirders.Deck.Concrete)
        {
            return;
        }

        if (x.n is null)
        {
            errors.Add("n", "is missing: a concrete deck needs its modular ratio, or its strength class as concrete");
        }

        errors.Unless(!x.cracked | x.A_st > 0, "A_st", "must be greater than 0: a cracked slab acts through its reinforcement alone");
    }
}

/// <summary>A wall with closely spaced transverse stiffeners that carry moment round the corners.</summary>
[Inputs]
public sealed partial record StiffenedWall
{
    /// <summary>
    /// Transverse second moment per unit length, in steel units, of a wall (t: deck, w: web, b: bottom) whose stiffeners carry moment round the corners.
    /// </summary>
    [Symbol("I_tr", Unit = "mm^4/mm", Group = "transverse"), Positive] public Volume? SecondMomentPerLength { get; init; }

    /// <summary>Least transverse section modulus per unit length of that stiffened wall.</summary>
    [Symbol("W_tr", Unit = "mm^3/mm", Group = "transverse"), Positive] public Area? ModulusPerLength { get; init; }
}
