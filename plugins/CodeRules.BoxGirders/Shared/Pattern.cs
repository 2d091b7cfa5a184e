namespace CodeRules.BoxGirders;

/// <summary>An antisymmetric quantity that is linear along each wall: its values at the right overhang's tip, top corner and bottom corner.</summary>
internal readonly record struct Pattern(Value Tip, Value Top, Value Bottom)
{
    /// <summary>The integral of the product of two patterns over the area of the section, wall by wall.</summary>
    public static Value Integral(Calc calc, Walls s, Pattern f, Pattern g, string name, string description, Unit? unit = null)
    {
        var x = s.Given;
        var deck = calc.Step(name + "_deck", (s.t_e * x.b_t / 3 + 2 * x.A_tf) * f.Top * g.Top, null, "Share of the deck between the webs", unit);
        var tips = calc.Step(name + "_tips", 2 * s.t_e * x.b_o * Linear(f.Tip, f.Top, g.Tip, g.Top), null, "Share of the overhangs", unit);
        var webs = calc.Step(name + "_webs", 2 * s.A_w * Linear(f.Top, f.Bottom, g.Top, g.Bottom), null, "Share of the webs", unit);
        var bottom = calc.Step(name + "_bottom", s.A_b * f.Bottom * g.Bottom / 3, null, "Share of the bottom flange", unit);
        return calc.Step(name, deck + tips + webs + bottom, null, description, unit);
    }

    private static Value Linear(Value a_1, Value a_2, Value b_1, Value b_2) => (2 * a_1 * b_1 + a_1 * b_2 + a_2 * b_1 + 2 * a_2 * b_2) / 6;
}

/// <summary>The torque-free shear flow of a warping pattern, for a unit rate of change of the bimoment.</summary>
/// <param name="p">The flows p_0 to p_5: deck's centre, deck's corner, top of the web, mid-web, bottom corner, bottom flange's centre.</param>
/// <param name="p_o">At the root of the overhang.</param>
/// <param name="p_m">In the middle of the overhang.</param>
/// <param name="p_L">Between the deck and one web.</param>
internal sealed record WarpingFlow(Value[] p, Value p_o, Value p_m, Value p_L)
{
    public static readonly string[] Places =
        ["the centre of the deck", "the deck's corner", "the top of the web", "mid-web", "the bottom corner", "the centre of the bottom flange"];

    private static readonly (string Name, string Description)[] _flows = [.. Places.Select((place, i) => ($"p_{i}", $"Unit flow at {place}"))];

    public static WarpingFlow Of(Calc calc, Walls s, Pattern w, Value I)
    {
        var x = s.Given;
        calc.Clause("", "Shear flow of warping", Evidence.Derived);
        var S_0 = Moment("S_0", 0 * m4, "Sectorial moment at the centre of the deck");
        var S_1 = Moment("S_1", s.t_e * x.b_t * w.Top / 4, "At the deck's corner");
        var S_o = Moment("S_o", s.t_e * x.b_o * (w.Top + w.Tip) / 2, "At the root of the overhang");
        var S_m = Moment("S_m", s.t_e * x.b_o * (w.Top + 3 * w.Tip) / 8, "In the middle of the overhang");
        var S_2 = Moment("S_2", S_1 + S_o + x.A_tf * w.Top, "At the top of the web");
        var S_3 = Moment("S_3", S_2 + s.A_w * (3 * w.Top + w.Bottom) / 8, "At mid-web");
        var S_4 = Moment("S_4", S_2 + s.A_w * (w.Top + w.Bottom) / 2, "At the bottom corner");
        var S_5 = Moment("S_5", S_4 + s.A_b * w.Bottom / 4, "At the centre of the bottom flange");
        var S_c = Moment("S_c", (x.b_t * (S_2 + 4 * S_3 + S_4) / 6 + x.b_b * (S_4 + 2 * S_5) / 3) / (x.b_t + x.b_b), "Constant that leaves no torque");
        Value[] S = [S_0, S_1, S_2, S_3, S_4, S_5];
        return new(
            [.. S.Select((S_i, i) => calc.Step(_flows[i].Name, (S_c - S_i) / I, null, _flows[i].Description))],
            calc.Step("p_o", S_o / I, null, "Unit flow at the root of the overhang"),
            calc.Step("p_m", S_m / I, null, "Unit flow in the middle of the overhang"),
            calc.Step("p_L", (S_c - S_1 - S_o) / I, null, "Unit flow between the deck and one web"));

        Value Moment(string name, Value formula, string description) => calc.Step(name, formula, null, description, m4);
    }
}
