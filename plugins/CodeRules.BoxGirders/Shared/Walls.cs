using static CodeRules.Evidence;

namespace CodeRules.BoxGirders;

/// <summary>The geometry of the section and its equivalent steel walls.</summary>
internal sealed class Walls
{
    public Walls(Calc calc, BoxSection.Symbols x)
    {
        Given = x;
        Geometry(calc, x);
        Range(calc, x);
        EquivalentDeck(calc, x);
        Properties(calc, x);
    }

    public BoxSection.Symbols Given { get; }
    public bool IsComposite { get; private set; }
    public bool IsCracked { get; private set; }
    public Value c { get; private set; }
    public Value d { get; private set; }
    public Value b_d { get; private set; }
    public Value A_0 { get; private set; }
    public Value nu { get; private set; }
    public Value nu_t { get; private set; }
    public Value G { get; private set; }
    public Value n { get; private set; }
    public Value n_G { get; private set; }
    public Value t_s { get; private set; }
    public Value t_G { get; private set; }
    public Value t_e { get; private set; }
    public Value A_t { get; private set; }
    public Value A_w { get; private set; }
    public Value A_b { get; private set; }
    public Value z_G { get; private set; }
    public Value I_y { get; private set; }
    public Value sum_st { get; private set; }
    public Value I_T { get; private set; }

    /// <summary>
    /// The constants of bending, with the area at the level of the deck as one stage of loading has it.
    /// </summary>
    public static (Value z_G, Value I_y) Bending(
        Calc calc, Value h, Value top, Value A_w, Value A_b, string suffix = "", string stage = "")
    {
        var A = calc.Step("A" + suffix, top + 2 * A_w + A_b, null, "Area of the section" + stage);
        var z_G = calc.Step("z_G" + suffix, h * (A_w + A_b) / A, null, "Centroid below the deck" + stage);
        var aboutCentroid = Square(h) * (A_b + 2 * A_w / 3) - A * Square(z_G);
        return (z_G, calc.Step("I_y" + suffix, aboutCentroid, null, "Second moment of area" + stage, m4));
    }

    private void Geometry(Calc calc, BoxSection.Symbols x)
    {
        calc.Clause("", "Geometry", Derived);
        c = calc.Step("c", (x.b_t - x.b_b) / 2, null, "Horizontal run of a web");
        d = calc.Step("d", Sqrt(Square(x.h) + Square(c)), null, "Length of a web");
        b_d = calc.Step("b_d", x.b_t + 2 * x.b_o, null, "Width of the deck");
        A_0 = calc.Step("A_0", x.h * (x.b_t + x.b_b) / 2, null, "Enclosed area", m2);
    }

    private void Range(Calc calc, BoxSection.Symbols x)
    {
        Limit("taper", (x.b_b / x.b_t).Within(0.5, 1), "Ratio of the widths");
        Limit("web-slope", c <= 0.6 * x.h, "Slope of the webs");
        Limit("overhang", x.b_o <= 0.6 * x.b_t, "Overhang of the deck");
        Limit("aspect", (x.b_t / x.h).Within(0.5, 4), "Ratio of width to depth");
        Limit("thin-deck", x.t_t <= x.b_t / 10, "Thickness of the deck");
        Limit("thin-web", x.t_w <= d / 10, "Thickness of the webs");
        Limit("thin-bottom", x.t_b <= x.b_b / 10, "Thickness of the bottom flange");

        void Limit(string id, Condition holds, string description) => calc.Limit(id, holds, null, description, BoxInfo.UseShells);
    }

    private void EquivalentDeck(Calc calc, BoxSection.Symbols x)
    {
        calc.Clause("", "Equivalent steel deck", Derived);
        nu = calc.Step("nu", 0.3, null, "Poisson's ratio of steel");
        G = calc.Step("G", x.E / (2 * (1 + nu)), null, "Shear modulus of steel");
        IsComposite = calc.Which(x.deck) == Deck.Concrete;
        if (!IsComposite && calc.IsGiven("n") && x.n is { } given && calc.Holds(given > 1))
        {
            calc.Warn("n is not used, because the deck is of steel. For a slab, give deck: concrete.");
        }

        if (!IsComposite && calc.IsGiven("cracked") && calc.Holds(x.cracked))
        {
            calc.Unused("with a steel deck", "cracked");
        }

        IsCracked = IsComposite && calc.Holds(x.cracked);
        n = IsComposite ? x.n!.Value : calc.Step("n", 1, null, "Modular ratio of a steel deck");
        nu_t = calc.Step("nu_t", IsComposite ? 0.2 : nu, null, "Poisson's ratio of the deck");
        n_G = calc.Step("n_G", n * (1 + nu_t) / (1 + nu), "EN 1994-2, 5.4.2.2(11)", "Modular ratio in shear", evidence: Recalled);
        t_s = IsCracked
            ? calc.Step("t_s", x.t_t / 2, "EN 1994-2, 5.4.2.3(6)", "Thickness of the cracked slab in shear", evidence: Recalled)
            : calc.Step("t_s", x.t_t, null, "Thickness of the deck in shear");
        t_G = calc.Step("t_G", t_s / n_G, null, "Equivalent thickness in shear");
        A_t = calc.Step("A_t", IsCracked ? x.A_st : b_d * x.t_t / n + x.A_st, "(6)", "Equivalent area of the deck", evidence: Source | Derived);
        t_e = calc.Step("t_e", A_t / b_d, null, "Equivalent thickness along the span");
    }

    private void Properties(Calc calc, BoxSection.Symbols x)
    {
        calc.Clause("", "Constants of bending and torsion", Derived);
        A_w = calc.Step("A_w", d * x.t_w + x.A_sw, null, "Area of one web");
        A_b = calc.Step("A_b", x.b_b * x.t_b + x.A_sb, null, "Area of the bottom flange");
        (z_G, I_y) = Bending(calc, x.h, A_t + 2 * x.A_tf, A_w, A_b);
        sum_st = calc.Step("sum_st", x.b_t / t_G + 2 * d / x.t_w + x.b_b / x.t_b, null, "Sum of length over thickness round the cell");
        I_T = calc.Step("I_T", 4 * Square(A_0) / sum_st, null, "Torsion constant", m4);
    }
}
